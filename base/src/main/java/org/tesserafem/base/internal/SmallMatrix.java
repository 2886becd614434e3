package org.tesserafem.base.internal;

import java.util.Arrays;
import java.util.Optional;

/** Dense matrices of a few dozen rows, for set-up work. */
public final class SmallMatrix {
  private SmallMatrix() {}

  /** Returns the inverse by Gauss-Jordan elimination, or nothing if the matrix is singular. */
  public static Optional<double[][]> inverse(double[][] matrix) {
    int n = matrix.length;
    double[][] rows = new double[n][];
    double largest = 0;
    for (int i = 0; i < n; i++) {
      rows[i] = Arrays.copyOf(matrix[i], 2 * n);
      rows[i][n + i] = 1;
      for (double entry : matrix[i]) {
        largest = Math.max(largest, Math.abs(entry));
      }
    }
    for (int k = 0; k < n; k++) {
      int best = k;
      for (int i = k + 1; i < n; i++) {
        best = Math.abs(rows[i][k]) > Math.abs(rows[best][k]) ? i : best;
      }
      double[] pivotRow = rows[best];
      rows[best] = rows[k];
      rows[k] = pivotRow;
      double pivot = pivotRow[k];
      if (!(Math.abs(pivot) > 1e-13 * largest)) {
        return Optional.empty();
      }
      for (int j = k; j < 2 * n; j++) {
        pivotRow[j] /= pivot;
      }
      for (int i = 0; i < n; i++) {
        double factor = rows[i][k];
        for (int j = k; i != k && factor != 0 && j < 2 * n; j++) {
          rows[i][j] -= factor * pivotRow[j];
        }
      }
    }
    for (int i = 0; i < n; i++) {
      rows[i] = Arrays.copyOfRange(rows[i], n, 2 * n);
    }
    return Optional.of(rows);
  }
}
