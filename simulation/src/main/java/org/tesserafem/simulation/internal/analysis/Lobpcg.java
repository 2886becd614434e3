package org.tesserafem.simulation.internal.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.tesserafem.assembly.internal.quadrature.Points;
import org.tesserafem.krylov.internal.solve.LinearSolver;
import org.tesserafem.krylov.internal.system.AdditiveVector;
import org.tesserafem.krylov.internal.system.ConsistentVector;
import org.tesserafem.linalg.internal.BlockMatrix;
import org.tesserafem.linalg.internal.SparseProduct;
import org.tesserafem.linalg.internal.Vectors;

/**
 * Knyazev's locally optimal block preconditioned conjugate gradients, for the lowest eigenpairs of
 * {@code A x = lambda M x}. The whole basis is kept M-orthonormal, as Hetmaniuk and Lehoucq advise,
 * so that it stays sound at tight tolerances. A block method finds every copy of a repeated value.
 */
final class Lobpcg {
  /** A vector that orthogonalising leaves this short adds nothing to the basis. */
  private static final double DEPENDENT = 1e-10;

  /** How many roundings of the product A x a residual may always have. */
  private static final double ROUNDINGS = 20;

  /** A basis vector with its products; all three are consistent, and zero at fixed unknowns. */
  private record Column(double[] x, double[] ax, double[] mx) {}

  private final Context context;
  private final BlockMatrix stiffness;
  private final BlockMatrix mass;
  private final LinearSolver solver;
  private final int owned;
  private final List<Column> basis = new ArrayList<>();
  private double[] values = new double[0];

  Lobpcg(Context context, BlockMatrix stiffness, BlockMatrix mass, LinearSolver solver) {
    this.context = context;
    this.stiffness = stiffness;
    this.mass = mass;
    this.solver = solver;
    owned = context.domain().ownedUnknowns();
  }

  /** Collective: adds a direction to the basis, unless the basis has it already. */
  void offer(double[] direction) {
    double[] x = direction.clone();
    context.zeroFixed(x);
    double before = context.norm(x);
    for (int pass = 0; pass < 2; pass++) {
      double[] overlaps = new double[basis.size()];
      Arrays.setAll(overlaps, k -> -Vectors.dot(owned, basis.get(k).mx, x));
      context.domain().communicator().sum(overlaps);
      Vectors.addAll(x.length, overlaps.length, overlaps, vectors(), x);
    }
    if (context.norm(x) > DEPENDENT * before) {
      Column column = column(x);
      double length =
          Math.sqrt(context.domain().communicator().sum(Vectors.dot(owned, x, column.mx)));
      if (length > 0) {
        for (double[] part : List.of(x, column.ax, column.mx)) {
          Vectors.scale(part.length, 1 / length, part);
        }
        basis.add(column);
      }
    }
  }

  /** Collective: returns the preconditioner's image of a consistent vector. */
  double[] precondition(double[] whole) {
    double[] share = Arrays.copyOf(Arrays.copyOf(whole, owned), whole.length);
    double[] image = context.newVector();
    solver.precondition(new AdditiveVector(share), new ConsistentVector(image));
    return image;
  }

  int size() {
    return basis.size();
  }

  double value(int index) {
    return values[index];
  }

  /** Returns an eigenvector of unit modal mass. */
  double[] vector(int index) {
    return basis.get(index).x;
  }

  /**
   * Collective: iterates on as many vectors as were offered, until the lowest {@code wanted} have
   * converged or the limit is reached. Returns the largest relative residual of those at each
   * iteration, counting as 0 what is down to rounding.
   */
  double[] iterate(int wanted, double tolerance, int limit) {
    int block = basis.size();
    DoubleStream.Builder history = DoubleStream.builder();
    for (int iteration = 0; ; iteration++) {
      rayleighRitz(block);
      double worst = 0;
      List<double[]> residuals = new ArrayList<>();
      for (int k = 0; k < block; k++) {
        double[] residual = basis.get(k).ax.clone();
        Points.addScaled(residual, -values[k], basis.get(k).mx);
        double size = relativeSize(residual, basis.get(k), tolerance);
        worst = k < wanted ? Math.max(worst, size) : worst;
        if (size > tolerance) {
          residuals.add(residual);
        }
      }
      history.add(worst);
      context.phases().iteration(iteration, worst);
      if (!(worst > tolerance) || iteration >= limit) {
        return history.build().toArray();
      }
      residuals.forEach(residual -> offer(precondition(residual)));
    }
  }

  private double relativeSize(double[] residual, Column column, double tolerance) {
    double norm = context.norm(residual);
    double size = norm / context.norm(column.ax);
    if (size > tolerance && size < Math.sqrt(tolerance) * 10) {
      double[] magnitudes = context.newVector();
      SparseProduct.multiplyMagnitudes(stiffness, column.x, magnitudes);
      if (norm <= ROUNDINGS * Math.ulp(1.0) * context.normOfShares(magnitudes)) {
        return 0;
      }
    }
    return size;
  }

  /**
   * Replaces the basis by the lowest Ritz vectors, followed by the directions in which they moved.
   */
  private void rayleighRitz(int block) {
    int n = basis.size();
    double[] products = new double[n * n];
    Arrays.setAll(
        products,
        k -> k % n > k / n ? 0 : Vectors.dot(owned, basis.get(k / n).x, basis.get(k % n).ax));
    context.domain().communicator().sum(products);
    double scale = Vectors.largest(products.length, products);
    double[][] projected = new double[n][n];
    for (int k = 0; k < products.length; k++) {
      projected[k / n][k % n] =
          products[Math.max(k / n, k % n) * n + Math.min(k / n, k % n)] / scale;
    }
    EigenDecomposition eigen = new EigenDecomposition(MatrixUtils.createRealMatrix(projected));
    List<double[]> kept = new ArrayList<>();
    for (int k = 0; k < block; k++) {
      kept.add(eigen.getEigenvector(n - 1 - k).toArray());
    }
    for (int k = 0; k < block; k++) {
      double[] move = kept.get(k).clone();
      Arrays.fill(move, 0, block, 0);
      addOrthonormal(kept, move);
    }
    double[][] old = vectors();
    basis.clear();
    for (double[] weights : kept) {
      double[] x = context.newVector();
      Vectors.addAll(x.length, n, weights, old, x);
      basis.add(column(x));
    }
    double[] quotients = new double[2 * block];
    Arrays.setAll(
        quotients,
        k ->
            Vectors.dot(
                owned, vector(k / 2), k % 2 == 0 ? basis.get(k / 2).ax : basis.get(k / 2).mx));
    context.domain().communicator().sum(quotients);
    values =
        IntStream.range(0, block)
            .mapToDouble(k -> quotients[2 * k] / quotients[2 * k + 1])
            .toArray();
  }

  private static void addOrthonormal(List<double[]> set, double[] vector) {
    double before = Points.norm(vector);
    for (int pass = 0; pass < 2; pass++) {
      set.forEach(other -> Points.addScaled(vector, -Points.dot(vector, other), other));
    }
    double after = Points.norm(vector);
    if (after > DEPENDENT * before) {
      Vectors.scale(vector.length, 1 / after, vector);
      set.add(vector);
    }
  }

  private double[][] vectors() {
    return basis.stream().map(Column::x).toArray(double[][]::new);
  }

  private Column column(double[] x) {
    return new Column(x, times(stiffness, x), times(mass, x));
  }

  /** Collective: returns the whole product, on the free unknowns. */
  double[] times(BlockMatrix matrix, double[] x) {
    double[] product = Matrices.times(matrix, x);
    context.domain().sum(product);
    context.zeroFixed(product);
    return product;
  }
}
