package org.tesserafem.krylov.internal.condense;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.tesserafem.cluster.internal.Communicator;
import org.tesserafem.krylov.internal.direct.SparseFactorization;
import org.tesserafem.krylov.internal.system.Operator;
import org.tesserafem.linalg.internal.BlockMatrix;
import org.tesserafem.linalg.internal.SparseProduct;
import org.tesserafem.linalg.internal.Vectors;
import org.tesserafem.partition.internal.ExchangePlan;

/**
 * A subdomain's factored interior, and with it the Schur complement as an operator that is never
 * formed. The operator's vectors are consistent, and hold the interface unknowns alone.
 */
final class Interior implements Operator {
  private final BlockMatrix matrix;
  private final ExchangePlan border;
  private final @Nullable SparseFactorization factors;
  private final int innerNodes;
  private final int inner;
  private final int outer;
  private final double[] field;
  private final double[] forces;

  /** Takes null for the factors of an empty interior. */
  Interior(Substructure part, @Nullable SparseFactorization factors) {
    this.factors = factors;
    matrix = part.matrix();
    border = part.interfacePlan();
    innerNodes = part.plan().interiorCount();
    inner = part.interiorLength();
    outer = part.interfaceLength();
    field = new double[inner + outer];
    forces = new double[inner + outer];
  }

  long factorEntries() {
    return factors == null ? 0 : factors.entries();
  }

  /** Collective: sets g to the load on the interface that stands for the whole consistent load. */
  void condense(double[] load, double[] g) {
    if (outer > 0) {
      solve(load);
      Arrays.fill(field, inner, inner + outer, 0);
    }
    sumInterfaceForces(g);
    for (int i = 0; i < outer; i++) {
      g[i] = load[inner + i] - g[i];
    }
  }

  /** Returns the interface values with the interior that balances the load; not a copy. */
  double[] recover(double[] load, double[] values) {
    impose(values);
    Vectors.combine(inner, 1, load, -1, forces);
    solve(forces);
    return field;
  }

  @Override
  public void multiply(double[] x, double[] y) {
    if (outer > 0) {
      impose(x);
      Vectors.scale(inner, -1, forces);
      solve(forces);
    }
    sumInterfaceForces(y);
  }

  /** Moves the interface, holds the interior, and finds the forces on the interior. */
  private void impose(double[] values) {
    Arrays.fill(field, 0, inner, 0);
    System.arraycopy(values, 0, field, inner, outer);
    SparseProduct.multiply(matrix, field, forces, 0, innerNodes);
  }

  private void solve(double[] load) {
    if (factors != null) {
      factors.solve(load, field);
    }
  }

  private void sumInterfaceForces(double[] y) {
    SparseProduct.multiply(matrix, field, forces, innerNodes, matrix.rowCount());
    System.arraycopy(forces, inner, y, 0, outer);
    border.sum(y, matrix.blockSize());
  }

  /** Takes the terms of the last product, that of the interface rows with the extension of x. */
  @Override
  public void multiplyMagnitudes(double[] x, double[] y) {
    multiply(x, y);
    SparseProduct.multiplyMagnitudes(matrix, field, forces);
    System.arraycopy(forces, inner, y, 0, outer);
    border.sum(y, matrix.blockSize());
  }

  @Override
  public Communicator communicator() {
    return border.communicator();
  }

  @Override
  public int ownedLength() {
    return border.ownedCount() * matrix.blockSize();
  }

  @Override
  public int length() {
    return outer;
  }

  @Override
  public double[] newVector() {
    return new double[outer];
  }
}
