package org.tesserafem.krylov.internal.system;

import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tesserafem.cluster.internal.Communicator;
import org.tesserafem.linalg.internal.BlockMatrix;
import org.tesserafem.linalg.internal.Vectors;
import org.tesserafem.partition.internal.ExchangePlan;

/**
 * A system in the layout chosen for it: what methods and preconditioners are built on.
 *
 * <p>The matrix is the given one times {@link #scale}, which brings its entries within the range of
 * single precision and makes a negative diagonal positive.
 */
public final class DistributedSystem {
  private static final int SAFE_EXPONENT = 40;

  /** Below this cell Peclet number, stabilised matrices are close to M-matrices. */
  private static final double MILD_PECLET = 3;

  private final ExchangePlan plan;
  private final boolean symmetric;
  private final Hints hints;
  private final Fields fields;
  private final int blockSize;
  private final Operator operator;
  private final double[] diagonal;
  private final long unknowns;
  private final double peclet;
  private final double scale;
  private final boolean zeroOnDiagonal;
  private final boolean positiveDiagonal;
  private final @Nullable BlockMatrix unassembled;
  private @Nullable RowMatrix rows;

  /** Collective: takes over the system's matrix. */
  public DistributedSystem(LocalSystem system, boolean rowLayout) {
    this(system, rowLayout, false);
  }

  /** Collective: likewise, and in the row layout can keep a copy for {@link #unassembled}. */
  public DistributedSystem(LocalSystem system, boolean rowLayout, boolean keepUnassembled) {
    plan = system.plan();
    symmetric = system.symmetric();
    hints = system.hints();
    fields = system.fields();
    BlockMatrix local = system.matrix();
    blockSize = local.blockSize();
    int area = blockSize * blockSize;
    unassembled = !rowLayout ? local : keepUnassembled ? local.copy() : null;
    if (rowLayout) {
      rows = RowExchange.assemble(local, Halo.of(plan));
      operator = rows;
      local = rows.local();
      diagonal = Diagonal.of(local);
    } else {
      operator = new ElementMatrix(plan, local);
      diagonal = Diagonal.of(local);
      plan.sum(diagonal, area);
    }
    unknowns = (long) communicator().sum(operator.ownedLength());
    double[] survey = survey(diagonal, blockSize, plan.ownedCount());
    survey[3] = hints.peclet();
    communicator().max(survey);
    peclet = survey[3];
    zeroOnDiagonal = survey[2] > 0;
    positiveDiagonal = !zeroOnDiagonal && (survey[0] == 0 || survey[1] == 0);
    double largest = Math.max(survey[0], survey[1]);
    int exponent = largest > 0 && Double.isFinite(largest) ? Math.getExponent(largest) : 0;
    double sign = survey[0] == 0 && survey[1] > 0 ? -1 : 1;
    scale = Math.abs(exponent) > SAFE_EXPONENT ? Math.scalb(sign, -exponent) : sign;
    if (scale != 1) {
      Vectors.scale(local.blockCount() * area, scale, local.values());
      Vectors.scale(diagonal.length, scale, diagonal);
      if (rowLayout && unassembled != null) {
        Vectors.scale(unassembled.blockCount() * area, scale, unassembled.values());
      }
    }
  }

  /** Returns the largest positive entry, the largest negative one's size, and 1 for a zero. */
  private static double[] survey(double[] blocks, int size, int count) {
    double high = 0;
    double low = 0;
    double zero = 0;
    for (int c = 0; c < size; c++) {
      for (int i = 0; i < count; i++) {
        double entry = blocks[(i * size + c) * size + c];
        high = entry > high ? entry : high;
        low = entry < low ? entry : low;
        zero = entry == 0 ? 1 : zero;
      }
    }
    return new double[] {high, Math.abs(low), zero, 0};
  }

  public Communicator communicator() {
    return plan.communicator();
  }

  public ExchangePlan plan() {
    return plan;
  }

  public Operator operator() {
    return operator;
  }

  public boolean symmetric() {
    return symmetric;
  }

  public Hints hints() {
    return hints;
  }

  public Fields fields() {
    return fields;
  }

  public int blockSize() {
    return blockSize;
  }

  /** Returns the count of unknowns in all subdomains. */
  public long unknowns() {
    return unknowns;
  }

  /** Tells whether the lack of symmetry is known to come from convection that the mesh resolves. */
  public boolean isMildlyConvective() {
    return !symmetric && peclet > 0 && peclet < MILD_PECLET;
  }

  public boolean isStronglyConvective() {
    return !symmetric && peclet >= MILD_PECLET;
  }

  /** Returns the power of two, of either sign, that the matrix was multiplied by. */
  public double scale() {
    return scale;
  }

  public boolean hasZeroOnDiagonal() {
    return zeroOnDiagonal;
  }

  public boolean hasPositiveDiagonal() {
    return positiveDiagonal;
  }

  public String layout() {
    return operator instanceof RowMatrix ? "row" : "element";
  }

  /** Returns the assembled diagonal blocks of the nodes in the operator's vectors; not a copy. */
  public double[] diagonal() {
    return diagonal;
  }

  /** Returns this subdomain's share of the matrix, on the plan's nodes; not a copy. */
  public BlockMatrix unassembled() {
    return Objects.requireNonNull(unassembled, "the row layout was made without a copy");
  }

  /** Collective: returns the assembled rows, which in the element layout are a second copy. */
  public RowMatrix rows() {
    if (rows == null) {
      rows = RowExchange.assemble(unassembled().copy(), Halo.of(plan));
    }
    return rows;
  }

  /** Makes a preconditioner for the vectors of {@link #rows} serve those of the operator. */
  public Preconditioner fromRows(Preconditioner onRows) {
    if (operator instanceof RowMatrix) {
      return onRows;
    }
    RowMatrix matrix = rows();
    double[] residual = matrix.newVector();
    double[] correction = matrix.newVector();
    return new Preconditioner() {
      @Override
      public void apply(double[] r, double[] z) {
        System.arraycopy(r, 0, residual, 0, operator.ownedLength());
        onRows.apply(residual, correction);
        matrix.halo().update(correction, blockSize);
        System.arraycopy(correction, 0, z, 0, operator.length());
      }

      @Override
      public String describe() {
        return onRows.describe();
      }

      @Override
      public Map<String, Double> figures() {
        return onRows.figures();
      }
    };
  }

  /** Collective: gives the plan's nodes in one of the operator's vectors their owners' values. */
  public void makeConsistent(double[] vector) {
    if (operator instanceof RowMatrix matrix) {
      matrix.halo().update(vector, blockSize);
    }
  }
}
