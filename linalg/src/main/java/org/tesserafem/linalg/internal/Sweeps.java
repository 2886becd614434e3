package org.tesserafem.linalg.internal;

import java.util.Arrays;

/**
 * Gauss-Seidel sweeps on {@code L + D + U}. U is stored transposed, so a symmetric matrix is stored
 * once, and each sweep finds its second triangle already in the cache.
 *
 * @param inverse the inverses of the blocks of D
 */
public record Sweeps(FloatRows lower, FloatRows upperTransposed, double[] inverse) {

  /** Solves {@code (L + D) x = b} and sets t to {@code -U x}, which is the residual; t may be b. */
  public void forward(double[] b, double[] x, double[] t) {
    int n = lower.rowCount();
    for (int from = 0; from < n; from += Batch.ROWS) {
      int to = Math.min(n, from + Batch.ROWS);
      switch (lower.height()) {
        case 1 -> forwardScalars(b, x, t, from, to);
        case 2 -> two(b, x, t, from, to, 1);
        case 3 -> three(b, x, t, from, to, 1);
        default -> anySize(b, x, t, from, to, 1);
      }
    }
  }

  /** Replaces x by the solution y of {@code (D + U) y = t - L x}, and takes {@code U y} from t. */
  public void backward(double[] x, double[] t) {
    for (int from = lower.rowCount() - 1; from >= 0; from -= Batch.ROWS) {
      int to = Math.max(-1, from - Batch.ROWS);
      switch (lower.height()) {
        case 1 -> backwardScalars(x, t, from, to);
        case 2 -> two(t, x, t, from, to, -1);
        case 3 -> three(t, x, t, from, to, -1);
        default -> anySize(t, x, t, from, to, -1);
      }
    }
  }

  private void forwardScalars(double[] b, double[] x, double[] t, int from, int to) {
    for (int i = from; i < to; i++) {
      scalar(b, x, t, i);
      t[i] = 0;
    }
  }

  private void backwardScalars(double[] x, double[] t, int from, int to) {
    for (int i = from; i > to; i--) {
      scalar(t, x, t, i);
    }
  }

  private void scalar(double[] b, double[] x, double[] t, int i) {
    int[] columns = lower.columns();
    float[] a = lower.values();
    double sum = b[i];
    for (int k = lower.rowStart()[i], end = lower.rowStart()[i + 1]; k < end; k++) {
      sum -= a[k] * x[columns[k]];
    }
    double own = sum * inverse[i];
    x[i] = own;
    int[] start = upperTransposed.rowStart();
    columns = upperTransposed.columns();
    a = upperTransposed.values();
    for (int k = start[i], end = start[i + 1]; k < end; k++) {
      t[columns[k]] -= a[k] * own;
    }
  }

  private void two(double[] b, double[] x, double[] t, int from, int to, int step) {
    for (int i = from; i != to; i += step) {
      int[] columns = lower.columns();
      float[] a = lower.values();
      double s0 = b[2 * i];
      double s1 = b[2 * i + 1];
      for (int k = lower.rowStart()[i], end = lower.rowStart()[i + 1]; k < end; k++) {
        int j = 2 * columns[k];
        int p = 4 * k;
        double x0 = x[j];
        double x1 = x[j + 1];
        s0 -= a[p] * x0 + a[p + 1] * x1;
        s1 -= a[p + 2] * x0 + a[p + 3] * x1;
      }
      double y0 = inverse[4 * i] * s0 + inverse[4 * i + 1] * s1;
      double y1 = inverse[4 * i + 2] * s0 + inverse[4 * i + 3] * s1;
      x[2 * i] = y0;
      x[2 * i + 1] = y1;
      if (step > 0) {
        t[2 * i] = 0;
        t[2 * i + 1] = 0;
      }
      int[] start = upperTransposed.rowStart();
      columns = upperTransposed.columns();
      a = upperTransposed.values();
      for (int k = start[i], end = start[i + 1]; k < end; k++) {
        int j = 2 * columns[k];
        int p = 4 * k;
        t[j] -= a[p] * y0 + a[p + 2] * y1;
        t[j + 1] -= a[p + 1] * y0 + a[p + 3] * y1;
      }
    }
  }

  private void three(double[] b, double[] x, double[] t, int from, int to, int step) {
    double[] d = inverse;
    for (int i = from; i != to; i += step) {
      int[] columns = lower.columns();
      float[] a = lower.values();
      double s0 = b[3 * i];
      double s1 = b[3 * i + 1];
      double s2 = b[3 * i + 2];
      for (int k = lower.rowStart()[i], end = lower.rowStart()[i + 1]; k < end; k++) {
        int j = 3 * columns[k];
        int p = 9 * k;
        double x0 = x[j];
        double x1 = x[j + 1];
        double x2 = x[j + 2];
        s0 -= a[p] * x0 + a[p + 1] * x1 + a[p + 2] * x2;
        s1 -= a[p + 3] * x0 + a[p + 4] * x1 + a[p + 5] * x2;
        s2 -= a[p + 6] * x0 + a[p + 7] * x1 + a[p + 8] * x2;
      }
      int q = 9 * i;
      double y0 = d[q] * s0 + d[q + 1] * s1 + d[q + 2] * s2;
      double y1 = d[q + 3] * s0 + d[q + 4] * s1 + d[q + 5] * s2;
      double y2 = d[q + 6] * s0 + d[q + 7] * s1 + d[q + 8] * s2;
      x[3 * i] = y0;
      x[3 * i + 1] = y1;
      x[3 * i + 2] = y2;
      if (step > 0) {
        t[3 * i] = 0;
        t[3 * i + 1] = 0;
        t[3 * i + 2] = 0;
      }
      int[] start = upperTransposed.rowStart();
      columns = upperTransposed.columns();
      a = upperTransposed.values();
      for (int k = start[i], end = start[i + 1]; k < end; k++) {
        int j = 3 * columns[k];
        int p = 9 * k;
        t[j] -= a[p] * y0 + a[p + 3] * y1 + a[p + 6] * y2;
        t[j + 1] -= a[p + 1] * y0 + a[p + 4] * y1 + a[p + 7] * y2;
        t[j + 2] -= a[p + 2] * y0 + a[p + 5] * y1 + a[p + 8] * y2;
      }
    }
  }

  private void anySize(double[] b, double[] x, double[] t, int from, int to, int step) {
    int size = lower.height();
    double[] sum = new double[size];
    for (int i = from; i != to; i += step) {
      int at = i * size;
      System.arraycopy(b, at, sum, 0, size);
      lower.gather(i, x, -1, sum, 0);
      Arrays.fill(x, at, at + size, 0);
      Blocks.addProduct(size, inverse, at * size, sum, 0, x, at);
      if (step > 0) {
        Arrays.fill(t, at, at + size, 0);
      }
      upperTransposed.scatter(i, x, -1, t);
    }
  }
}
