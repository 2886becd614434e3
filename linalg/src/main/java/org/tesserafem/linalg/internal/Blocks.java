package org.tesserafem.linalg.internal;

import java.util.Arrays;

/** Arithmetic on single blocks, stored by rows at an offset in an array. */
public final class Blocks {
  private Blocks() {}

  /** Adds the product of a square block and a piece of x to a piece of y. */
  public static void addProduct(
      int size, double[] a, int at, double[] x, int fromX, double[] y, int fromY) {
    for (int i = 0; i < size; i++) {
      double sum = 0;
      for (int j = 0; j < size; j++) {
        sum += a[at + i * size + j] * x[fromX + j];
      }
      y[fromY + i] += sum;
    }
  }

  /** Adds {@code a b} to c, where a is {@code rows} by {@code inner} and c has that width. */
  public static void multiplyAdd(
      int rows, int inner, int width, double[] a, int p, double[] b, int q, double[] c, int r) {
    if (rows == 3 && inner == 3) {
      threeByThree(a, p, b, q, c, r, width);
    } else if (inner == 2 && width == 3 && (rows == 2 || rows == 3)) {
      twoByThree(a, p, b, q, c, r);
      twoByThree(a, p + 2, b, q, c, r + 3);
      if (rows == 3) {
        twoByThree(a, p + 4, b, q, c, r + 6);
      }
    } else {
      anyShape(rows, inner, width, a, p, b, q, c, r);
    }
  }

  private static void threeByThree(
      double[] a, int p, double[] b, int q, double[] c, int r, int width) {
    double a00 = a[p];
    double a01 = a[p + 1];
    double a02 = a[p + 2];
    double a10 = a[p + 3];
    double a11 = a[p + 4];
    double a12 = a[p + 5];
    double a20 = a[p + 6];
    double a21 = a[p + 7];
    double a22 = a[p + 8];
    for (int j = 0; j < width; j++) {
      double b0 = b[q + j];
      double b1 = b[q + width + j];
      double b2 = b[q + 2 * width + j];
      c[r + j] += a00 * b0 + a01 * b1 + a02 * b2;
      c[r + width + j] += a10 * b0 + a11 * b1 + a12 * b2;
      c[r + 2 * width + j] += a20 * b0 + a21 * b1 + a22 * b2;
    }
  }

  private static void twoByThree(double[] a, int p, double[] b, int q, double[] c, int r) {
    double a0 = a[p];
    double a1 = a[p + 1];
    c[r] += a0 * b[q] + a1 * b[q + 3];
    c[r + 1] += a0 * b[q + 1] + a1 * b[q + 4];
    c[r + 2] += a0 * b[q + 2] + a1 * b[q + 5];
  }

  private static void anyShape(
      int rows, int inner, int width, double[] a, int p, double[] b, int q, double[] c, int r) {
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < width; j++) {
        double sum = 0;
        for (int k = 0; k < inner; k++) {
          sum += a[p + i * inner + k] * b[q + k * width + j];
        }
        c[r + i * width + j] += sum;
      }
    }
  }

  /**
   * Inverts a block in place by Gauss-Jordan elimination on its diagonal.
   *
   * @return the smallest ratio of a pivot to the diagonal entry that it came from: positive for a
   *     definite block, and zero, with the block spoilt, if a pivot vanished or is not finite
   */
  public static double invert(int size, double[] a, int at, double[] scratch) {
    for (int k = 0; k < size; k++) {
      scratch[k] = Math.abs(a[at + k * size + k]);
    }
    double smallest = 1;
    for (int k = 0; k < size; k++) {
      int pivotRow = at + k * size;
      double pivot = a[pivotRow + k];
      if (!(Math.abs(pivot) > 1e-14 * scratch[k]) || Double.isInfinite(pivot)) {
        return 0;
      }
      smallest = Math.min(smallest, pivot / scratch[k]);
      a[pivotRow + k] = 1;
      for (int j = 0; j < size; j++) {
        a[pivotRow + j] /= pivot;
      }
      for (int i = 0; i < size; i++) {
        if (i != k) {
          eliminate(size, a, at + i * size, pivotRow, k);
        }
      }
    }
    return smallest;
  }

  private static void eliminate(int size, double[] a, int row, int pivotRow, int column) {
    double factor = a[row + column];
    a[row + column] = 0;
    for (int j = 0; j < size; j++) {
      a[row + j] -= factor * a[pivotRow + j];
    }
  }

  /** Returns the sum of the squares of {@code count} entries. */
  public static double squaredNorm(double[] a, int at, int count) {
    double sum = 0;
    for (int e = at; e < at + count; e++) {
      sum += a[e] * a[e];
    }
    return sum;
  }

  /** Sets y to the product of x and a block diagonal matrix of {@code count} blocks. */
  public static void multiplyDiagonal(
      int size, int count, double[] blocks, double[] x, double[] y) {
    if (size == 1) {
      for (int i = 0; i < count; i++) {
        y[i] = blocks[i] * x[i];
      }
      return;
    }
    Arrays.fill(y, 0, count * size, 0);
    for (int i = 0; i < count; i++) {
      addProduct(size, blocks, i * size * size, x, i * size, y, i * size);
    }
  }
}
