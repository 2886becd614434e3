package org.tesserafem.linalg.internal;

/** Sweeps on two triangles that are both stored by rows. */
record UnsymmetricSweeps(FloatRows lower, FloatRows upper, double[] inverse) implements Sweeps {
  @Override
  public void forward(double[] b, double[] x, double[] t) {
    solveLower(b, x);
    upper.multiply(-1, x, t);
  }

  private void solveLower(double[] b, double[] x) {
    for (int from = 0; from < lower.rowCount(); from += Batch.ROWS) {
      int to = Math.min(lower.rowCount(), from + Batch.ROWS);
      if (lower.height() == 1) {
        down(b, x, from, to);
      } else {
        downBlocks(b, x, from, to);
      }
    }
  }

  @Override
  public void backward(double[] x, double[] t) {
    for (int to = lower.rowCount(); to > 0; to -= Batch.ROWS) {
      int from = Math.max(0, to - Batch.ROWS);
      if (lower.height() == 1) {
        up(x, t, from, to);
      } else {
        upBlocks(x, t, from, to);
      }
    }
  }

  @Override
  public void solve(double[] b, double[] x, double[] t) {
    solveLower(b, x);
    System.arraycopy(b, 0, t, 0, lower.rowCount() * lower.height());
    backward(x, t);
  }

  private void down(double[] b, double[] x, int from, int to) {
    int[] start = lower.rowStart();
    int[] columns = lower.columns();
    float[] a = lower.values();
    for (int i = from; i < to; i++) {
      double sum = b[i];
      for (int k = start[i], end = start[i + 1]; k < end; k++) {
        sum -= a[k] * x[columns[k]];
      }
      x[i] = sum * inverse[i];
    }
  }

  private void up(double[] x, double[] t, int from, int to) {
    for (int i = to - 1; i >= from; i--) {
      double old = productFromRight(lower, i, x);
      double rest = t[i] - productFromRight(upper, i, x);
      t[i] = rest;
      x[i] = (rest - old) * inverse[i];
    }
  }

  /** Reading backwards keeps the stream through memory in one direction, for the prefetcher. */
  private static double productFromRight(FloatRows a, int row, double[] x) {
    double sum = 0;
    for (int k = a.rowStart()[row + 1] - 1, first = a.rowStart()[row]; k >= first; k--) {
      sum += a.values()[k] * x[a.columns()[k]];
    }
    return sum;
  }

  private void downBlocks(double[] b, double[] x, int from, int to) {
    double[] sum = new double[lower.height()];
    for (int i = from; i < to; i++) {
      lower.relax(i, inverse, b, x, sum);
    }
  }

  private void upBlocks(double[] x, double[] t, int from, int to) {
    double[] sum = new double[lower.height()];
    for (int i = to - 1; i >= from; i--) {
      upper.gather(i, x, -1, t, i * sum.length);
      lower.relax(i, inverse, t, x, sum);
    }
  }
}
