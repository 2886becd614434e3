package org.tesserafem.krylov.internal.direct;

import org.tesserafem.linalg.internal.BlockMatrix;

/** Iterative refinement, which wins back the digits that threshold pivoting may lose. */
final class Refinement {
  private static final int MAX_STEPS = 10;
  private static final double GOOD_ENOUGH = 4 * Math.ulp(1.0);

  private final BlockMatrix matrix;
  private final double[] rightSide;
  private final double[] residual;

  Refinement(BlockMatrix matrix) {
    this.matrix = matrix;
    rightSide = new double[matrix.rowCount() * matrix.blockSize()];
    residual = new double[rightSide.length];
  }

  /** Solves, and refines until the backward error is that of rounding or no longer halves. */
  void solve(Factor factor, double[] b, double[] x) {
    System.arraycopy(b, 0, rightSide, 0, rightSide.length);
    factor.solve(rightSide, x);
    double previous = Double.POSITIVE_INFINITY;
    for (int step = 0; step < MAX_STEPS; step++) {
      double error = backwardError(x);
      if (!(error > GOOD_ENOUGH && error < previous / 2)) {
        return;
      }
      previous = error;
      factor.solve(residual, residual);
      for (int i = 0; i < residual.length; i++) {
        x[i] += residual[i];
      }
    }
  }

  /** Computes the residual, and returns Oettli and Prager's componentwise backward error. */
  private double backwardError(double[] x) {
    double error = 0;
    for (int i = 0; i < residual.length; i++) {
      residual[i] = rightSide[i] - Entries.product(matrix, i, x);
      if (residual[i] != 0) {
        double terms = Math.abs(rightSide[i]) + Entries.absoluteProduct(matrix, i, x);
        error = Math.max(error, Math.abs(residual[i]) / terms);
      }
    }
    return error;
  }
}
