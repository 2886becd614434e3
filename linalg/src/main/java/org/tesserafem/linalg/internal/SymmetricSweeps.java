package org.tesserafem.linalg.internal;

import java.util.Arrays;

/**
 * Sweeps on a symmetric matrix, of which only L is stored. Each row is read once from memory: to
 * find its unknown, and at once, as a column of U, to pass that on to the earlier rows. A backward
 * sweep reads each row backwards too, as the prefetcher follows only one direction.
 */
record SymmetricSweeps(FloatRows lower, double[] inverse) implements Sweeps {
  @Override
  public void forward(double[] b, double[] x, double[] t) {
    int n = lower.rowCount();
    int size = lower.height();
    Arrays.fill(t, 0, n * size, 0);
    for (int from = 0; from < n; from += Batch.ROWS) {
      sweep(b, x, t, from, Math.min(n, from + Batch.ROWS), 1);
    }
  }

  @Override
  public void backward(double[] x, double[] t) {
    for (int from = lower.rowCount() - 1; from >= 0; from -= Batch.ROWS) {
      sweep(t, x, t, from, Math.max(-1, from - Batch.ROWS), -1);
    }
  }

  @Override
  public void solve(double[] b, double[] x, double[] t) {
    forward(b, x, t);
    System.arraycopy(b, 0, t, 0, lower.rowCount() * lower.height());
    backward(x, t);
  }

  private void sweep(double[] b, double[] x, double[] t, int from, int to, int step) {
    switch (lower.height()) {
      case 1 -> scalars(b, x, t, from, to, step);
      case 2 -> two(b, x, t, from, to, step);
      case 3 -> three(b, x, t, from, to, step);
      default -> {
        double[] sum = new double[lower.height()];
        for (int i = from; i != to; i += step) {
          lower.relax(i, inverse, b, x, sum);
          lower.scatter(i, x, -1, t);
        }
      }
    }
  }

  private void scalars(double[] b, double[] x, double[] t, int from, int to, int step) {
    int[] start = lower.rowStart();
    int[] columns = lower.columns();
    float[] a = lower.values();
    int back = step >>> 31;
    for (int i = from; i != to; i += step) {
      int first = start[i + back] - back;
      int end = start[i + 1 - back] - back;
      double sum = b[i];
      for (int k = first; k != end; k += step) {
        sum -= a[k] * x[columns[k]];
      }
      double own = sum * inverse[i];
      x[i] = own;
      for (int k = first; k != end; k += step) {
        t[columns[k]] -= a[k] * own;
      }
    }
  }

  private void two(double[] b, double[] x, double[] t, int from, int to, int step) {
    int[] start = lower.rowStart();
    int[] columns = lower.columns();
    float[] a = lower.values();
    int back = step >>> 31;
    for (int i = from; i != to; i += step) {
      int first = start[i + back] - back;
      int end = start[i + 1 - back] - back;
      double s0 = b[2 * i];
      double s1 = b[2 * i + 1];
      for (int k = first; k != end; k += step) {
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
      for (int k = first; k != end; k += step) {
        int j = 2 * columns[k];
        int p = 4 * k;
        t[j] -= a[p] * y0 + a[p + 2] * y1;
        t[j + 1] -= a[p + 1] * y0 + a[p + 3] * y1;
      }
    }
  }

  private void three(double[] b, double[] x, double[] t, int from, int to, int step) {
    int[] start = lower.rowStart();
    int[] columns = lower.columns();
    float[] a = lower.values();
    double[] d = inverse;
    int back = step >>> 31;
    for (int i = from; i != to; i += step) {
      int first = start[i + back] - back;
      int end = start[i + 1 - back] - back;
      double s0 = b[3 * i];
      double s1 = b[3 * i + 1];
      double s2 = b[3 * i + 2];
      for (int k = first; k != end; k += step) {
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
      for (int k = first; k != end; k += step) {
        int j = 3 * columns[k];
        int p = 9 * k;
        t[j] -= a[p] * y0 + a[p + 3] * y1 + a[p + 6] * y2;
        t[j + 1] -= a[p + 1] * y0 + a[p + 4] * y1 + a[p + 7] * y2;
        t[j + 2] -= a[p + 2] * y0 + a[p + 5] * y1 + a[p + 8] * y2;
      }
    }
  }
}
