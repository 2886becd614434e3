package org.tesserafem.linalg.internal;

import java.util.Arrays;

/** Copies parts of a matrix into single precision. */
public final class FloatCopies {
  private FloatCopies() {}

  /** Returns the blocks left of the diagonal, without scalars that are zero. */
  public static FloatRows lower(BlockMatrix a) {
    int n = a.rowCount();
    int area = a.blockSize() * a.blockSize();
    int[] start = new int[n + 1];
    int[] columns = new int[a.blockCount() / 2];
    float[] values = new float[columns.length * area];
    for (int i = 0; i < n; i++) {
      // Only a pattern that is not symmetric can outgrow half of the blocks.
      if (start[i] + a.rowStart()[i + 1] - a.rowStart()[i] > columns.length
          && start[i] + lowerCount(a, i) > columns.length) {
        columns = Arrays.copyOf(columns, a.blockCount());
        values = Arrays.copyOf(values, columns.length * area);
      }
      start[i + 1] =
          area == 1
              ? copyScalars(a, i, columns, values, start[i])
              : copyBlocks(a, i, columns, values, start[i]);
    }
    return new FloatRows(a.blockSize(), a.blockSize(), n, start, columns, values);
  }

  private static int lowerCount(BlockMatrix a, int row) {
    int k = a.rowStart()[row];
    while (k < a.rowStart()[row + 1] && a.columns()[k] < row) {
      k++;
    }
    return k - a.rowStart()[row];
  }

  private static int copyScalars(BlockMatrix a, int row, int[] columns, float[] values, int at) {
    int next = at;
    for (int k = a.rowStart()[row]; k < a.rowStart()[row + 1] && a.columns()[k] < row; k++) {
      if (a.values()[k] != 0) {
        columns[next] = a.columns()[k];
        values[next++] = (float) a.values()[k];
      }
    }
    return next;
  }

  private static int copyBlocks(BlockMatrix a, int row, int[] columns, float[] values, int at) {
    int area = a.blockSize() * a.blockSize();
    int count = lowerCount(a, row);
    int from = a.rowStart()[row];
    System.arraycopy(a.columns(), from, columns, at, count);
    for (int e = 0; e < count * area; e++) {
      values[at * area + e] = (float) a.values()[from * area + e];
    }
    return at + count;
  }

  /** Returns the transpose of the blocks right of the diagonal, in the leading square. */
  public static FloatRows upperTransposed(BlockMatrix a) {
    return transposed(BlockRows.of(a), a.rowCount(), a.rowCount(), true);
  }

  /** Returns the transpose of the first {@code rowCount} rows. */
  public static FloatRows transposed(BlockRows a, int rowCount, int columnCount) {
    return transposed(a, rowCount, columnCount, false);
  }

  private static FloatRows transposed(BlockRows a, int rowCount, int columnCount, boolean upper) {
    // Counts go two places up, so that filling leaves each row's start where it belongs.
    int[] start = new int[columnCount + 2];
    for (int i = 0; i < rowCount; i++) {
      count(a, i, upper ? i + 1 : 0, columnCount, start);
    }
    for (int j = 0; j < columnCount; j++) {
      start[j + 2] += start[j + 1];
    }
    int blocks = start[columnCount + 1];
    float[] values = new float[blocks * a.height() * a.width()];
    FloatRows result =
        new FloatRows(a.width(), a.height(), columnCount, start, new int[blocks], values);
    for (int i = 0; i < rowCount; i++) {
      place(a, i, upper ? i + 1 : 0, result);
    }
    return result;
  }

  private static void count(BlockRows a, int row, int first, int limit, int[] start) {
    for (int k = a.rowStart()[row], end = a.rowStart()[row + 1]; k < end; k++) {
      int column = a.columns()[k];
      if (column >= first && column < limit) {
        start[column + 2]++;
      }
    }
  }

  private static void place(BlockRows a, int row, int first, FloatRows result) {
    for (int k = a.rowStart()[row], end = a.rowStart()[row + 1]; k < end; k++) {
      int column = a.columns()[k];
      if (column >= first && column < result.rowCount()) {
        int at = result.rowStart()[column + 1]++;
        result.columns()[at] = row;
        if (a.height() * a.width() == 1) {
          result.values()[at] = (float) a.values()[k];
        } else {
          transposeBlock(a, k, result.values(), at);
        }
      }
    }
  }

  private static void transposeBlock(BlockRows a, int block, float[] values, int at) {
    int height = a.height();
    int width = a.width();
    for (int i = 0; i < height; i++) {
      for (int j = 0; j < width; j++) {
        values[(at * width + j) * height + i] =
            (float) a.values()[(block * height + i) * width + j];
      }
    }
  }
}
