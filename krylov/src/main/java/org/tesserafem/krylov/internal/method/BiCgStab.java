package org.tesserafem.krylov.internal.method;

import org.jspecify.annotations.Nullable;
import org.tesserafem.krylov.internal.system.Operator;
import org.tesserafem.krylov.internal.system.Preconditioner;
import org.tesserafem.linalg.internal.Vectors;

/** Van der Vorst's method, preconditioned from the right. An iteration takes two products. */
public final class BiCgStab implements KrylovMethod {
  private final Operator matrix;
  private final Preconditioner preconditioner;
  private final double[] shadow;
  private final double[] p;
  private final double[] v;
  private final double[] z;
  private final double[] t;

  public BiCgStab(Operator matrix, Preconditioner preconditioner) {
    this.matrix = matrix;
    this.preconditioner = preconditioner;
    shadow = matrix.newVector();
    p = matrix.newVector();
    v = matrix.newVector();
    z = matrix.newVector();
    t = matrix.newVector();
  }

  @Override
  public @Nullable StopReason reduce(double[] r, double norm, double[] x, Progress progress) {
    int n = matrix.length();
    System.arraycopy(r, 0, shadow, 0, n);
    System.arraycopy(r, 0, p, 0, n);
    double rho = norm * norm;
    for (boolean first = true; ; first = false) {
      preconditioner.apply(p, z);
      matrix.multiply(z, v);
      double alpha = rho / matrix.dot(shadow, v);
      if (!Double.isFinite(alpha)) {
        return first ? StopReason.BREAKDOWN : null;
      }
      Vectors.add(n, alpha, z, x);
      Vectors.add(n, -alpha, v, r);
      double halfway = Math.sqrt(matrix.dot(r, r));
      if (progress.isMetBy(halfway)) {
        return progress.step(halfway);
      }
      preconditioner.apply(r, z);
      matrix.multiply(z, t);
      double[] sums = matrix.dots(new double[][] {t, t}, new double[][] {r, t});
      double omega = sums[1] > 0 ? sums[0] / sums[1] : 0;
      Vectors.add(n, omega, z, x);
      Vectors.add(n, -omega, t, r);
      sums = matrix.dots(new double[][] {shadow, r}, new double[][] {r, r});
      double residual = Math.sqrt(sums[1]);
      StopReason stop = progress.step(residual);
      // Once the shadow is orthogonal to the residual, only a restart with a new one can go on.
      if (stop != null || omega == 0 || Math.abs(sums[0]) <= 1e-15 * norm * residual) {
        return stop;
      }
      Vectors.add(n, -omega, v, p);
      Vectors.combine(n, 1, r, sums[0] / rho * alpha / omega, p);
      rho = sums[0];
    }
  }
}
