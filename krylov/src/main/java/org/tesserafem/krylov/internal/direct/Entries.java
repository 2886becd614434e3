package org.tesserafem.krylov.internal.direct;

import java.util.Arrays;
import org.tesserafem.linalg.internal.BlockMatrix;

/** Views of a block matrix by its scalar entries. */
final class Entries {
  private Entries() {}

  static double[] diagonal(BlockMatrix matrix) {
    int size = matrix.blockSize();
    double[] diagonal = new double[matrix.rowCount() * size];
    for (int row = 0; row < matrix.rowCount(); row++) {
      int k = find(matrix, row, row);
      for (int i = 0; k >= 0 && i < size; i++) {
        diagonal[row * size + i] = matrix.values()[(k * size + i) * size + i];
      }
    }
    return diagonal;
  }

  /** Returns the index of a block, or a negative number if it is not stored. */
  static int find(BlockMatrix matrix, int row, int column) {
    return Arrays.binarySearch(
        matrix.columns(), matrix.rowStart()[row], matrix.rowStart()[row + 1], column);
  }

  /** Returns the nonzero entries of the given scalar rows, in their order, as a scalar matrix. */
  static BlockMatrix nonzeros(BlockMatrix matrix, int[] rows) {
    int size = matrix.blockSize();
    int[] start = new int[rows.length + 1];
    int[] columns = new int[matrix.blockCount() * size * size];
    double[] values = new double[columns.length];
    int count = 0;
    for (int r = 0; r < rows.length; r++) {
      int row = rows[r];
      for (int k = matrix.rowStart()[row / size]; k < matrix.rowStart()[row / size + 1]; k++) {
        for (int j = 0; j < size; j++) {
          double value = matrix.values()[(k * size + row % size) * size + j];
          if (value != 0) {
            columns[count] = matrix.columns()[k] * size + j;
            values[count++] = value;
          }
        }
      }
      start[r + 1] = count;
    }
    return new BlockMatrix(1, rows.length, rows.length, start, columns, values);
  }

  /** Returns the product of a scalar row with x. */
  static double product(BlockMatrix matrix, int row, double[] x) {
    int size = matrix.blockSize();
    double sum = 0;
    for (int k = matrix.rowStart()[row / size], end = matrix.rowStart()[row / size + 1];
        k < end;
        k++) {
      int at = (k * size + row % size) * size;
      for (int j = 0; j < size; j++) {
        sum += matrix.values()[at + j] * x[matrix.columns()[k] * size + j];
      }
    }
    return sum;
  }

  /** Returns the sum of the magnitudes of the terms of {@link #product}. */
  static double absoluteProduct(BlockMatrix matrix, int row, double[] x) {
    int size = matrix.blockSize();
    double sum = 0;
    for (int k = matrix.rowStart()[row / size], end = matrix.rowStart()[row / size + 1];
        k < end;
        k++) {
      int at = (k * size + row % size) * size;
      for (int j = 0; j < size; j++) {
        sum += Math.abs(matrix.values()[at + j] * x[matrix.columns()[k] * size + j]);
      }
    }
    return sum;
  }
}
