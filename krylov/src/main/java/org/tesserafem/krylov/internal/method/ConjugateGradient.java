package org.tesserafem.krylov.internal.method;

import java.util.Arrays;
import org.tesserafem.krylov.internal.system.Operator;
import org.tesserafem.krylov.internal.system.Preconditioner;
import org.tesserafem.linalg.internal.Vectors;

/** The method of Hestenes and Stiefel, preconditioned, with two reductions an iteration. */
public final class ConjugateGradient implements KrylovMethod {
  private final Operator matrix;
  private final Preconditioner preconditioner;
  private final double energyTolerance;
  private final double[] p;
  private final double[] q;
  private Lanczos longest = new Lanczos();

  public ConjugateGradient(Operator matrix, Preconditioner preconditioner) {
    this.matrix = matrix;
    this.preconditioner = preconditioner;
    energyTolerance = EnergyRule.toleranceOf(preconditioner);
    p = matrix.newVector();
    q = matrix.newVector();
  }

  @Override
  public StopReason reduce(double[] r, double norm, double[] x, Progress progress) {
    int n = matrix.length();
    double[][] left = {p, r, q, r};
    double[][] right = {q, q, q, r};
    Lanczos lanczos = new Lanczos();
    Arrays.fill(p, 0);
    double previous = Double.POSITIVE_INFINITY;
    while (true) {
      preconditioner.apply(r, q);
      double rho = matrix.dot(r, q);
      if (!(rho > 0)) {
        return Double.isNaN(rho) ? StopReason.DIVERGED : StopReason.INDEFINITE_PRECONDITIONER;
      }
      if (progress.settlesAt(rho, energyTolerance)) {
        return StopReason.CONVERGED;
      }
      double beta = rho / previous;
      previous = rho;
      Vectors.combine(n, 1, q, beta, p);
      matrix.multiply(p, q);
      double[] sums = matrix.dots(left, right);
      if (!(sums[0] > 0)) {
        return Double.isNaN(sums[0]) ? StopReason.DIVERGED : StopReason.INDEFINITE_MATRIX;
      }
      double alpha = rho / sums[0];
      Vectors.add(n, alpha, p, x);
      Vectors.add(n, -alpha, q, r);
      lanczos.add(alpha, beta);
      longest = lanczos.size() > longest.size() ? lanczos : longest;
      // Expanding the new residual's square saves a reduction, unless the terms cancel.
      double square = sums[3] - alpha * (2 * sums[1] - alpha * sums[2]);
      StopReason stop =
          progress.step(Math.sqrt(square > 1e-8 * sums[3] ? square : matrix.dot(r, r)));
      if (stop != null) {
        return stop;
      }
    }
  }

  @Override
  public double[] eigenvalueRange() {
    return longest.size() == 0
        ? new double[0]
        : new double[] {longest.smallest(), longest.largest()};
  }
}
