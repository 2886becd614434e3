package org.tesserafem.krylov.internal.direct;

import org.tesserafem.base.InputException;
import org.tesserafem.linalg.internal.BlockMatrix;

/** The factors by which a matrix's rows and columns are multiplied. */
record Scaling(double[] rows, double[] columns) {
  /**
   * Scales by powers of two, and so without rounding, until the largest entry of every row and then
   * of every column lies between 1 and 2.
   *
   * @throws InputException if an entry is not finite
   */
  static Scaling equilibrating(BlockMatrix matrix) {
    int n = matrix.rowCount() * matrix.blockSize();
    double[] rows = new double[n];
    double[] columns = new double[n];
    for (int row = 0; row < n; row++) {
      rows[row] = scaleRow(matrix, row, columns);
    }
    for (int column = 0; column < n; column++) {
      columns[column] = reciprocalPower(columns[column]);
    }
    return new Scaling(rows, columns);
  }

  private static double scaleRow(BlockMatrix matrix, int row, double[] columnMax) {
    int size = matrix.blockSize();
    int from = matrix.rowStart()[row / size];
    int to = matrix.rowStart()[row / size + 1];
    double max = 0;
    for (int k = from; k < to; k++) {
      for (int j = 0; j < size; j++) {
        max = Math.max(max, Math.abs(matrix.values()[(k * size + row % size) * size + j]));
      }
    }
    if (!Double.isFinite(max)) {
      throw new InputException(
          "row "
              + (row + 1)
              + " of the matrix holds "
              + max
              + "; check the data for a division by zero or an overflow");
    }
    double scale = reciprocalPower(max);
    for (int k = from; k < to; k++) {
      for (int j = 0; j < size; j++) {
        int column = matrix.columns()[k] * size + j;
        double scaled = scale * Math.abs(matrix.values()[(k * size + row % size) * size + j]);
        columnMax[column] = Math.max(columnMax[column], scaled);
      }
    }
    return scale;
  }

  private static double reciprocalPower(double max) {
    return max == 0 ? 1 : Math.scalb(1.0, -Math.getExponent(max));
  }
}
