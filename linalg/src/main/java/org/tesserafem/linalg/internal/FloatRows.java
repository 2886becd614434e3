package org.tesserafem.linalg.internal;

import java.util.Arrays;

/**
 * Compressed rows of blocks in single precision, for preconditioners. Vectors and arithmetic stay
 * in double precision, so the operator is exactly linear, and exactly its transpose's transpose.
 */
public record FloatRows(
    int height, int width, int rowCount, int[] rowStart, int[] columns, float[] values) {

  public int blockCount() {
    return rowStart[rowCount];
  }

  /** Sets y to {@code factor A x}. */
  public void multiply(double factor, double[] x, double[] y) {
    for (int from = 0; from < rowCount; from += Batch.ROWS) {
      int to = Math.min(rowCount, from + Batch.ROWS);
      if (height == 1 && width == 1) {
        gatherScalars(factor, x, y, from, to);
      } else if (height == 3 && width == 3) {
        gatherThreeByThree(factor, x, y, from, to);
      } else if (height == 3 && width == 2) {
        gatherThreeByTwo(factor, x, y, from, to);
      } else {
        Arrays.fill(y, from * height, to * height, 0);
        for (int row = from; row < to; row++) {
          gather(row, x, factor, y, row * height);
        }
      }
    }
  }

  /** Adds the product of the transpose and x to y. */
  public void addTransposed(double[] x, double[] y) {
    for (int from = 0; from < rowCount; from += Batch.ROWS) {
      int to = Math.min(rowCount, from + Batch.ROWS);
      if (height == 1 && width == 1) {
        scatterScalars(x, y, from, to);
      } else if (height == 3 && width == 3) {
        scatterThreeByThree(x, y, from, to);
      } else if (height == 3 && width == 2) {
        scatterThreeByTwo(x, y, from, to);
      } else {
        for (int row = from; row < to; row++) {
          scatter(row, x, 1, y);
        }
      }
    }
  }

  /** Adds a multiple of one row's product with x to the entries of y from {@code at}. */
  void gather(int row, double[] x, double factor, double[] y, int at) {
    for (int i = 0; i < height; i++) {
      double sum = 0;
      for (int k = rowStart[row]; k < rowStart[row + 1]; k++) {
        for (int j = 0; j < width; j++) {
          sum += values[(k * height + i) * width + j] * x[columns[k] * width + j];
        }
      }
      y[at + i] += factor * sum;
    }
  }

  /** Sets one row's piece of x to {@code D^-1 (b - A x)}, where the row has no diagonal block. */
  void relax(int row, double[] inverse, double[] b, double[] x, double[] scratch) {
    int at = row * height;
    System.arraycopy(b, at, scratch, 0, height);
    gather(row, x, -1, scratch, 0);
    Arrays.fill(x, at, at + height, 0);
    Blocks.addProduct(height, inverse, at * height, scratch, 0, x, at);
  }

  /** Adds a multiple of one transposed row's product with its piece of x to y. */
  void scatter(int row, double[] x, double factor, double[] y) {
    for (int k = rowStart[row]; k < rowStart[row + 1]; k++) {
      for (int j = 0; j < width; j++) {
        double sum = 0;
        for (int i = 0; i < height; i++) {
          sum += values[(k * height + i) * width + j] * x[row * height + i];
        }
        y[columns[k] * width + j] += factor * sum;
      }
    }
  }

  private void gatherScalars(double factor, double[] x, double[] y, int from, int to) {
    for (int i = from; i < to; i++) {
      double sum = 0;
      for (int k = rowStart[i], end = rowStart[i + 1]; k < end; k++) {
        sum += values[k] * x[columns[k]];
      }
      y[i] = factor * sum;
    }
  }

  private void scatterScalars(double[] x, double[] y, int from, int to) {
    for (int i = from; i < to; i++) {
      double own = x[i];
      for (int k = rowStart[i], end = rowStart[i + 1]; k < end; k++) {
        y[columns[k]] += values[k] * own;
      }
    }
  }

  private void gatherThreeByTwo(double factor, double[] x, double[] y, int from, int to) {
    float[] a = values;
    for (int i = from; i < to; i++) {
      double s0 = 0;
      double s1 = 0;
      double s2 = 0;
      for (int k = rowStart[i], end = rowStart[i + 1]; k < end; k++) {
        int j = 2 * columns[k];
        int p = 6 * k;
        double x0 = x[j];
        double x1 = x[j + 1];
        s0 += a[p] * x0 + a[p + 1] * x1;
        s1 += a[p + 2] * x0 + a[p + 3] * x1;
        s2 += a[p + 4] * x0 + a[p + 5] * x1;
      }
      y[3 * i] = factor * s0;
      y[3 * i + 1] = factor * s1;
      y[3 * i + 2] = factor * s2;
    }
  }

  private void scatterThreeByTwo(double[] x, double[] y, int from, int to) {
    float[] a = values;
    for (int i = from; i < to; i++) {
      double x0 = x[3 * i];
      double x1 = x[3 * i + 1];
      double x2 = x[3 * i + 2];
      for (int k = rowStart[i], end = rowStart[i + 1]; k < end; k++) {
        int j = 2 * columns[k];
        int p = 6 * k;
        y[j] += a[p] * x0 + a[p + 2] * x1 + a[p + 4] * x2;
        y[j + 1] += a[p + 1] * x0 + a[p + 3] * x1 + a[p + 5] * x2;
      }
    }
  }

  private void gatherThreeByThree(double factor, double[] x, double[] y, int from, int to) {
    float[] a = values;
    for (int i = from; i < to; i++) {
      double s0 = 0;
      double s1 = 0;
      double s2 = 0;
      for (int k = rowStart[i], end = rowStart[i + 1]; k < end; k++) {
        int j = 3 * columns[k];
        int p = 9 * k;
        double x0 = x[j];
        double x1 = x[j + 1];
        double x2 = x[j + 2];
        s0 += a[p] * x0 + a[p + 1] * x1 + a[p + 2] * x2;
        s1 += a[p + 3] * x0 + a[p + 4] * x1 + a[p + 5] * x2;
        s2 += a[p + 6] * x0 + a[p + 7] * x1 + a[p + 8] * x2;
      }
      y[3 * i] = factor * s0;
      y[3 * i + 1] = factor * s1;
      y[3 * i + 2] = factor * s2;
    }
  }

  private void scatterThreeByThree(double[] x, double[] y, int from, int to) {
    float[] a = values;
    for (int i = from; i < to; i++) {
      double x0 = x[3 * i];
      double x1 = x[3 * i + 1];
      double x2 = x[3 * i + 2];
      for (int k = rowStart[i], end = rowStart[i + 1]; k < end; k++) {
        int j = 3 * columns[k];
        int p = 9 * k;
        y[j] += a[p] * x0 + a[p + 3] * x1 + a[p + 6] * x2;
        y[j + 1] += a[p + 1] * x0 + a[p + 4] * x1 + a[p + 7] * x2;
        y[j + 2] += a[p + 2] * x0 + a[p + 5] * x1 + a[p + 8] * x2;
      }
    }
  }
}
