package org.tesserafem.linalg.internal;

import java.util.Arrays;

/** The steps of a three-term recurrence in {@code W A}, for a diagonal W. */
public final class RecurrenceKernel {
  /**
   * Product and vector work alternate after this many rows: enough for the vector loop to get up to
   * speed, and few enough for the product to be still in the cache. One loop for both is slower.
   * The best length depends on the processor: 32 rows beat long passes on a Zen 5, and lose on a
   * Zen 3.
   */
  private static final int STRETCH = 2048;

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
    for (int from = 0; from < weights.length; from += STRETCH) {
      start(factor, weights, r, y, from, Math.min(weights.length, from + STRETCH));
    }
  }

  private static void start(
      double factor, double[] weights, double[] r, double[] y, int from, int to) {
    for (int i = from; i < to; i++) {
      y[i] = factor * weights[i] * r[i];
    }
  }

  /** Takes a step on the block rows {@code from} up to {@code to}; spoils those of scratch. */
  public void advance(Step step, Operands on, double[] scratch, int from, int to) {
    for (int first = from; first < to; first += STRETCH) {
      int last = Math.min(to, first + STRETCH);
      SparseProduct.multiply(matrix, on.x, scratch, first, last);
      finish(step, on, scratch, first, last);
    }
  }

  /** Takes a step on block rows whose product {@code A x} is known. */
  public void finish(Step step, Operands on, double[] product, int from, int to) {
    double[] r = on.r;
    double[] x = on.x;
    double[] w = on.w;
    double[] y = on.y;
    double[] scales = weights;
    double source = step.source;
    double factor = step.product;
    double last = step.last;
    double older = step.older;
    for (int i = from * matrix.blockSize(), end = to * matrix.blockSize(); i < end; i++) {
      y[i] = scales[i] * (source * r[i] + factor * product[i]) + (last * x[i] + older * w[i]);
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
}
