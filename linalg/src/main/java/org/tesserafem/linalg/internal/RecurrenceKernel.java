package org.tesserafem.linalg.internal;

import java.util.Arrays;

/**
 * The steps of a three-term recurrence in {@code W A}, for a diagonal W. The vector work is done in
 * the pass over the matrix, which on short rows would otherwise cost half as much again.
 */
public final class RecurrenceKernel {
  private final BlockMatrix matrix;
  private final double[] weights;

  /** The step {@code y = W (source r + product A x) + last x + older w}. */
  public record Step(double source, double product, double last, double older) {}

  /** The vectors of a step. The result y may be w, but neither r nor x. */
  public record Operands(double[] r, double[] x, double[] w, double[] y) {}

  /** Takes the diagonal of W, with an entry for each of the matrix's scalar rows. */
  public RecurrenceKernel(BlockMatrix matrix, double[] weights) {
    this.matrix = matrix;
    this.weights = weights;
  }

  /** Sets y to {@code factor W r}. */
  public void start(double factor, double[] r, double[] y) {
    for (int from = 0; from < weights.length; from += Batch.ROWS * Batch.ROWS) {
      start(factor, weights, r, y, from, Math.min(weights.length, from + Batch.ROWS * Batch.ROWS));
    }
  }

  private static void start(
      double factor, double[] weights, double[] r, double[] y, int from, int to) {
    for (int i = from; i < to; i++) {
      y[i] = factor * weights[i] * r[i];
    }
  }

  /** Takes a step on the block rows {@code from} up to {@code to}; may spoil those of scratch. */
  public void advance(Step step, Operands on, double[] scratch, int from, int to) {
    for (int first = from; first < to; first += Batch.ROWS) {
      int last = Math.min(to, first + Batch.ROWS);
      switch (matrix.blockSize()) {
        case 1 -> scalar(step, on, first, last);
        case 2 -> two(step, on, first, last);
        default -> {
          // Beside blocks this large the vector work hardly counts.
          SparseProduct.multiply(matrix, on.x, scratch, first, last);
          finish(step, on, scratch, first, last);
        }
      }
    }
  }

  /** Takes a step on block rows whose product {@code A x} is known. */
  public void finish(Step step, Operands on, double[] product, int from, int to) {
    double[] r = on.r;
    double[] x = on.x;
    double[] w = on.w;
    double[] y = on.y;
    for (int i = from * matrix.blockSize(), end = to * matrix.blockSize(); i < end; i++) {
      y[i] =
          weights[i] * (step.source * r[i] + step.product * product[i])
              + (step.last * x[i] + step.older * w[i]);
    }
  }

  /** Adds to a step's result the share of one row's blocks from {@code firstBlock} on. */
  public void addBlocks(Step step, Operands on, double[] scratch, int row, int firstBlock) {
    int size = matrix.blockSize();
    Arrays.fill(scratch, row * size, (row + 1) * size, 0);
    SparseProduct.addBlocks(matrix, row, firstBlock, on.x, scratch);
    for (int i = row * size; i < (row + 1) * size; i++) {
      on.y[i] += weights[i] * step.product * scratch[i];
    }
  }

  /** Unrolled by hand, for the same reason as in {@link SparseProduct}. */
  private void scalar(Step step, Operands on, int from, int to) {
    int[] start = matrix.rowStart();
    int[] columns = matrix.columns();
    double[] a = matrix.values();
    double[] x = on.x;
    double[] y = on.y;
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
      double sum = first + (k < end ? second + a[k] * x[columns[k]] : second);
      y[i] =
          weights[i] * (step.source * on.r[i] + step.product * sum)
              + (step.last * x[i] + step.older * on.w[i]);
    }
  }

  private void two(Step step, Operands on, int from, int to) {
    int[] start = matrix.rowStart();
    int[] columns = matrix.columns();
    double[] a = matrix.values();
    double[] x = on.x;
    double[] y = on.y;
    for (int row = from; row < to; row++) {
      double s0 = 0;
      double s1 = 0;
      for (int k = start[row], end = start[row + 1]; k < end; k++) {
        int j = 2 * columns[k];
        int p = 4 * k;
        double x0 = x[j];
        double x1 = x[j + 1];
        s0 += a[p] * x0 + a[p + 1] * x1;
        s1 += a[p + 2] * x0 + a[p + 3] * x1;
      }
      int i = 2 * row;
      y[i] =
          weights[i] * (step.source * on.r[i] + step.product * s0)
              + (step.last * x[i] + step.older * on.w[i]);
      y[i + 1] =
          weights[i + 1] * (step.source * on.r[i + 1] + step.product * s1)
              + (step.last * x[i + 1] + step.older * on.w[i + 1]);
    }
  }
}
