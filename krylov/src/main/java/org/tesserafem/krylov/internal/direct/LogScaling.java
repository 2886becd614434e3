package org.tesserafem.krylov.internal.direct;

import org.tesserafem.linalg.internal.BlockMatrix;

/**
 * Curtis and Reid's scaling, which brings the logarithms of all entries nearest to zero in the
 * sense of least squares. Unlike a scaling by the largest entries, it undoes any earlier scaling of
 * rows and columns at once.
 */
final class LogScaling {
  private static final int MAX_ITERATIONS = 200;

  /** The mean square of the columns' imbalance, in bits, at which the iteration stops. */
  private static final double TOLERANCE = 1e-4;

  private LogScaling() {}

  /** Returns the binary logarithms of the column scales of a scalar matrix without stored zeros. */
  static double[] columnExponents(BlockMatrix matrix) {
    int n = matrix.rowCount();
    int[] columns = matrix.columns();
    double[] terms = new double[matrix.blockCount()];
    int[] counts = new int[n];
    for (int k = 0; k < terms.length; k++) {
      terms[k] = -StrictMath.log(Math.abs(matrix.values()[k])) / StrictMath.log(2);
      counts[columns[k]]++;
    }
    // Conjugate gradients on the normal equations, with the rows' exponents eliminated.
    double[] exponents = new double[n];
    double[] residual = deviations(matrix, terms);
    double[] direction = new double[n];
    double previous = 1;
    for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
      double square = 0;
      for (int j = 0; j < n; j++) {
        square += residual[j] * residual[j] / Math.max(1, counts[j]);
      }
      if (square <= TOLERANCE * n) {
        break;
      }
      for (int j = 0; j < n; j++) {
        direction[j] = residual[j] / Math.max(1, counts[j]) + square / previous * direction[j];
      }
      for (int k = 0; k < terms.length; k++) {
        terms[k] = direction[columns[k]];
      }
      double[] image = deviations(matrix, terms);
      double curvature = 0;
      for (int j = 0; j < n; j++) {
        curvature += direction[j] * image[j];
      }
      for (int j = 0; j < n; j++) {
        exponents[j] += square / curvature * direction[j];
        residual[j] -= square / curvature * image[j];
      }
      previous = square;
    }
    return exponents;
  }

  /** Sums by columns how far each entry's term lies from the mean of its row's. */
  private static double[] deviations(BlockMatrix matrix, double[] terms) {
    int[] start = matrix.rowStart();
    double[] sums = new double[matrix.rowCount()];
    for (int row = 0; row < sums.length; row++) {
      double total = 0;
      for (int k = start[row]; k < start[row + 1]; k++) {
        total += terms[k];
      }
      for (int k = start[row]; k < start[row + 1]; k++) {
        sums[matrix.columns()[k]] += terms[k] - total / (start[row + 1] - start[row]);
      }
    }
    return sums;
  }
}
