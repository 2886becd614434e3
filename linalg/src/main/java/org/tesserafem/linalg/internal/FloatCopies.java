package org.tesserafem.linalg.internal;

/** Copies parts of a matrix into single precision. */
public final class FloatCopies {
  /** An entry below this share of both of its diagonal entries is a rounded zero. */
  private static final double NEGLIGIBLE = 1e-13;

  private FloatCopies() {}

  /** Returns the blocks left of the diagonal, without scalars that are next to zero. */
  static FloatRows lower(BlockMatrix a, double[] inverse) {
    return triangle(a, inverse, false);
  }

  /** Returns the blocks right of the diagonal in the leading square, likewise. */
  static FloatRows upper(BlockMatrix a, double[] inverse) {
    return triangle(a, inverse, true);
  }

  private static FloatRows triangle(BlockMatrix a, double[] inverse, boolean upper) {
    int n = a.rowCount();
    int size = a.blockSize();
    FloatRows copy = withRoom(size, new int[n + 1], Math.max(0, a.blockCount() - n) / 2);
    for (int from = 0; from < n; from += Batch.ROWS) {
      if (!copyRows(a, inverse, upper, from, Math.min(n, from + Batch.ROWS), copy)) {
        // Only a pattern that is not symmetric, or lacks diagonal blocks, outgrows the first guess.
        copy = withRoom(size, copy.rowStart(), a.blockCount());
        copyRows(a, inverse, upper, 0, n, copy);
        break;
      }
    }
    return copy;
  }

  private static FloatRows withRoom(int size, int[] start, int blocks) {
    return new FloatRows(
        size, size, start.length - 1, start, new int[blocks], new float[blocks * size * size]);
  }

  /** Returns false if the copy has no room for these rows. */
  private static boolean copyRows(
      BlockMatrix a, double[] inverse, boolean upper, int from, int to, FloatRows copy) {
    int[] start = a.rowStart();
    int[] columns = a.columns();
    double[] values = a.values();
    int area = a.blockSize() * a.blockSize();
    int next = copy.rowStart()[from];
    for (int i = from; i < to; i++) {
      int first = upper ? i + 1 : 0;
      int limit = upper ? a.rowCount() : i;
      for (int k = start[i], end = start[i + 1]; k < end && columns[k] < limit; k++) {
        if (columns[k] >= first && (area > 1 || counts(values[k], inverse, i, columns[k]))) {
          if (next == copy.columns().length) {
            return false;
          }
          if (area == 1) {
            copy.values()[next] = (float) values[k];
          } else {
            narrow(values, k * area, copy.values(), next * area, area);
          }
          copy.columns()[next++] = columns[k];
        }
      }
      copy.rowStart()[i + 1] = next;
    }
    return true;
  }

  private static boolean counts(double entry, double[] inverse, int row, int column) {
    return Math.abs(entry * inverse[row]) > NEGLIGIBLE
        || Math.abs(entry * inverse[column]) > NEGLIGIBLE;
  }

  private static void narrow(double[] from, int at, float[] into, int start, int count) {
    for (int e = 0; e < count; e++) {
      into[start + e] = (float) from[at + e];
    }
  }

  /**
   * Returns the transpose of the first {@code rowCount} rows, and rounds those in place, so that
   * the two are each other's exact transposes.
   */
  public static FloatRows roundAndTranspose(BlockRows a, int rowCount, int columnCount) {
    // Counts go two places up, so that filling leaves each row's start where it belongs.
    int[] start = new int[columnCount + 2];
    int blocks = a.rowStart()[rowCount];
    for (int from = 0; from < blocks; from += Batch.ROWS * Batch.ROWS) {
      count(a.columns(), from, Math.min(blocks, from + Batch.ROWS * Batch.ROWS), start);
    }
    for (int j = 0; j < columnCount; j++) {
      start[j + 2] += start[j + 1];
    }
    float[] values = new float[blocks * a.height() * a.width()];
    FloatRows result =
        new FloatRows(a.width(), a.height(), columnCount, start, new int[blocks], values);
    for (int from = 0; from < rowCount; from += Batch.ROWS) {
      place(a, from, Math.min(rowCount, from + Batch.ROWS), result);
    }
    return result;
  }

  private static void count(int[] columns, int from, int to, int[] start) {
    for (int k = from; k < to; k++) {
      start[columns[k] + 2]++;
    }
  }

  private static void place(BlockRows a, int from, int to, FloatRows result) {
    int[] next = result.rowStart();
    int[] start = a.rowStart();
    int[] columns = a.columns();
    boolean scalar = a.height() * a.width() == 1;
    for (int row = from; row < to; row++) {
      for (int k = start[row], end = start[row + 1]; k != end; k++) {
        int at = next[columns[k] + 1]++;
        result.columns()[at] = row;
        if (scalar) {
          float rounded = (float) a.values()[k];
          result.values()[at] = rounded;
          a.values()[k] = rounded;
        } else {
          transposeBlock(a.height(), a.width(), a.values(), k, result.values(), at);
        }
      }
    }
  }

  private static void transposeBlock(
      int height, int width, double[] from, int block, float[] into, int at) {
    int p = block * height * width;
    int q = at * height * width;
    for (int i = 0; i < height; i++, p += width, q++) {
      if (width == 3) {
        into[q] = (float) from[p];
        into[q + height] = (float) from[p + 1];
        into[q + 2 * height] = (float) from[p + 2];
        from[p] = into[q];
        from[p + 1] = into[q + height];
        from[p + 2] = into[q + 2 * height];
      } else {
        for (int j = 0; j < width; j++) {
          into[q + j * height] = (float) from[p + j];
          from[p + j] = into[q + j * height];
        }
      }
    }
  }
}
