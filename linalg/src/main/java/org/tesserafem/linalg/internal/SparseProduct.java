package org.tesserafem.linalg.internal;

import java.util.Arrays;

/** The product of a block matrix and a vector. */
public final class SparseProduct {
  private SparseProduct() {}

  /** Sets the block rows {@code from} up to {@code to} of y to those of {@code A x}. */
  public static void multiply(BlockMatrix a, double[] x, double[] y, int from, int to) {
    for (int first = from; first < to; first += Batch.ROWS) {
      int last = Math.min(to, first + Batch.ROWS);
      switch (a.blockSize()) {
        case 1 -> scalar(a.rowStart(), a.columns(), a.values(), x, y, first, last);
        case 2 -> two(a.rowStart(), a.columns(), a.values(), x, y, first, last);
        case 3 -> three(a.rowStart(), a.columns(), a.values(), x, y, first, last);
        default -> {
          Arrays.fill(y, first * a.blockSize(), last * a.blockSize(), 0);
          for (int row = first; row < last; row++) {
            addBlocks(a, row, a.rowStart()[row], x, y);
          }
        }
      }
    }
  }

  /** Adds to y the product of x and one row's blocks from {@code firstBlock} on. */
  public static void addBlocks(BlockMatrix a, int row, int firstBlock, double[] x, double[] y) {
    int size = a.blockSize();
    for (int k = firstBlock; k < a.rowStart()[row + 1]; k++) {
      Blocks.addProduct(size, a.values(), k * size * size, x, a.columns()[k] * size, y, row * size);
    }
  }

  /** Sets y to {@code |A| |x|}, the scale of the rounding errors in {@code A x}. */
  public static void multiplyMagnitudes(BlockMatrix a, double[] x, double[] y) {
    int size = a.blockSize();
    for (int i = 0; i < a.rowCount() * size; i++) {
      double sum = 0;
      for (int k = a.rowStart()[i / size]; k < a.rowStart()[i / size + 1]; k++) {
        int at = (k * size + i % size) * size;
        for (int j = 0; j < size; j++) {
          sum += Math.abs(a.values()[at + j] * x[a.columns()[k] * size + j]);
        }
      }
      y[i] = sum;
    }
  }

  /**
   * Unrolled by hand: on rows this short, the compiler's own unrolling costs more than it gains.
   */
  private static void scalar(
      int[] start, int[] columns, double[] a, double[] x, double[] y, int from, int to) {
    for (int i = from; i < to; i++) {
      double first = 0;
      double second = 0;
      int k = start[i];
      int end = start[i + 1];
      while (end - k > 3) {
        first += a[k] * x[columns[k]] + a[k + 1] * x[columns[k + 1]];
        second += a[k + 2] * x[columns[k + 2]] + a[k + 3] * x[columns[k + 3]];
        k += 4;
      }
      if (end - k > 1) {
        first += a[k] * x[columns[k]] + a[k + 1] * x[columns[k + 1]];
        k += 2;
      }
      y[i] = first + (k < end ? second + a[k] * x[columns[k]] : second);
    }
  }

  private static void two(
      int[] start, int[] columns, double[] a, double[] x, double[] y, int from, int to) {
    for (int i = from; i < to; i++) {
      double s0 = 0;
      double s1 = 0;
      for (int k = start[i], end = start[i + 1]; k < end; k++) {
        int j = 2 * columns[k];
        int p = 4 * k;
        double x0 = x[j];
        double x1 = x[j + 1];
        s0 += a[p] * x0 + a[p + 1] * x1;
        s1 += a[p + 2] * x0 + a[p + 3] * x1;
      }
      y[2 * i] = s0;
      y[2 * i + 1] = s1;
    }
  }

  private static void three(
      int[] start, int[] columns, double[] a, double[] x, double[] y, int from, int to) {
    for (int i = from; i < to; i++) {
      double s0 = 0;
      double s1 = 0;
      double s2 = 0;
      for (int k = start[i], end = start[i + 1]; k < end; k++) {
        int j = 3 * columns[k];
        int p = 9 * k;
        double x0 = x[j];
        double x1 = x[j + 1];
        double x2 = x[j + 2];
        s0 += a[p] * x0 + a[p + 1] * x1 + a[p + 2] * x2;
        s1 += a[p + 3] * x0 + a[p + 4] * x1 + a[p + 5] * x2;
        s2 += a[p + 6] * x0 + a[p + 7] * x1 + a[p + 8] * x2;
      }
      y[3 * i] = s0;
      y[3 * i + 1] = s1;
      y[3 * i + 2] = s2;
    }
  }
}
