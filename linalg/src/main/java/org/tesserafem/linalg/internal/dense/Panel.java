package org.tesserafem.linalg.internal.dense;

import static org.tesserafem.linalg.internal.dense.TileKernel.SLIVER;
import static org.tesserafem.linalg.internal.dense.TileKernel.TILE_ROWS;

/**
 * Consecutive columns of a sparse Cholesky factor that share their rows.
 *
 * <p>The rows are stored in slivers, the micro-kernel's own layout, so no product ever packs its
 * operands. The panel's first rows are those of its own columns. Their diagonal is kept apart,
 * inverted, and what lies above it has no meaning.
 */
public final class Panel {
  /** The widest panel: two slivers of it stay in the first-level cache. */
  public static final int MAX_WIDTH = 192;

  private final double[] values;
  private final int offset;
  private final int width;
  private final int height;
  private final int[] rows;
  private final int firstRow;

  /** A thread's work space. */
  public static final class Scratch {
    private final double[] product = new double[TILE_ROWS * (MAX_WIDTH + 2 * SLIVER)];
    private final int[] columnOffsets = new int[MAX_WIDTH + 2 * SLIVER];
    private final int[] rowOffsets;

    /** Makes room for work on a matrix with this many rows. */
    public Scratch(int order) {
      rowOffsets = new int[order];
    }

    /** Makes the panel the one that {@link Panel#add} and {@link Panel#subtract} are called on. */
    public void select(Panel panel) {
      for (int i = 0; i < panel.height; i++) {
        rowOffsets[panel.row(i)] = panel.sliver(i / SLIVER) + i % SLIVER;
      }
    }
  }

  /**
   * Lays a panel over {@link #length} zeros at {@code values[offset]}.
   *
   * @param rows from {@code firstRow} to its end, the panel's rows in the matrix, ascending
   */
  public Panel(double[] values, int offset, int width, int[] rows, int firstRow) {
    this.values = values;
    this.offset = offset;
    this.width = width;
    this.height = rows.length - firstRow;
    this.rows = rows;
    this.firstRow = firstRow;
  }

  /** Returns the count of doubles that a panel takes. */
  public static long length(int width, int height) {
    return (long) slivers(height) * SLIVER * width;
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  /** Returns the matrix's row that is the panel's i-th; below {@link #width} also its column. */
  public int row(int i) {
    return rows[firstRow + i];
  }

  /** Returns the entry in the panel's i-th row and j-th column. */
  public double entry(int i, int j) {
    return values[sliver(i / SLIVER) + j * SLIVER + i % SLIVER];
  }

  /** Adds to an entry, given by its row in the matrix and its column in the selected panel. */
  public void add(int row, int column, double value, Scratch scratch) {
    values[scratch.rowOffsets[row] + column * SLIVER] += value;
  }

  /**
   * Subtracts from the selected panel its part of S S<sup>T</sup>, where S is a factored panel
   * whose rows from {@code from} up to {@code to} are columns of this one.
   */
  public void subtract(Panel source, int from, int to, Scratch scratch) {
    int first = from / SLIVER;
    int skipped = first * SLIVER;
    for (int j = from; j < to; j++) {
      scratch.columnOffsets[j - skipped] = (source.row(j) - row(0)) * SLIVER;
    }
    int last = slivers(source.height) - 1;
    for (int upper = first; upper <= last; upper += 2) {
      int lower = Math.min(upper + 1, last);
      int end = Math.min(to, (lower + 1) * SLIVER);
      source.multiplyStrip(upper, lower, first, slivers(end), scratch.product);
      int top = upper * SLIVER;
      int bottom = Math.min(source.height, top + TILE_ROWS);
      for (int i = Math.max(top, from); i < bottom; ) {
        if (bottom - i >= SLIVER) {
          scatterEight(
              source.rows, source.firstRow + i, i - top, from - skipped, end - skipped, scratch);
          i += SLIVER;
        } else {
          scatterOne(source.row(i), i - top, from - skipped, end - skipped, scratch);
          i++;
        }
      }
    }
  }

  private void multiplyStrip(int upper, int lower, int from, int to, double[] product) {
    TileKernel kernel = Tiles.kernel();
    for (int right = from; right < to; right++) {
      int at = (right - from) * SLIVER * TILE_ROWS;
      kernel.multiply(
          width, values, sliver(upper), sliver(lower), values, sliver(right), product, at);
    }
  }

  private void scatterOne(int row, int stripRow, int from, int to, Scratch scratch) {
    int target = scratch.rowOffsets[row];
    for (int j = from; j < to; j++) {
      values[target + scratch.columnOffsets[j]] -= scratch.product[j * TILE_ROWS + stripRow];
    }
  }

  private void scatterEight(int[] rows, int at, int stripRow, int from, int to, Scratch scratch) {
    int[] offsets = scratch.rowOffsets;
    int r0 = offsets[rows[at]], r1 = offsets[rows[at + 1]];
    int r2 = offsets[rows[at + 2]], r3 = offsets[rows[at + 3]];
    int r4 = offsets[rows[at + 4]], r5 = offsets[rows[at + 5]];
    int r6 = offsets[rows[at + 6]], r7 = offsets[rows[at + 7]];
    double[] product = scratch.product;
    for (int j = from; j < to; j++) {
      int column = scratch.columnOffsets[j];
      int p = j * TILE_ROWS + stripRow;
      values[r0 + column] -= product[p];
      values[r1 + column] -= product[p + 1];
      values[r2 + column] -= product[p + 2];
      values[r3 + column] -= product[p + 3];
      values[r4 + column] -= product[p + 4];
      values[r5 + column] -= product[p + 5];
      values[r6 + column] -= product[p + 6];
      values[r7 + column] -= product[p + 7];
    }
  }

  /**
   * Factors the diagonal block and divides the rows below by it.
   *
   * @param inverseDiagonal receives the reciprocals of the factor's diagonal, by column of the
   *     matrix
   * @return false if a pivot is not positive and finite
   */
  public boolean factor(double[] inverseDiagonal, Scratch scratch) {
    TileKernel kernel = Tiles.kernel();
    double[] product = scratch.product;
    int last = slivers(height) - 1;
    for (int upper = 0; upper <= last; upper += 2) {
      int lower = Math.min(upper + 1, last);
      int end = Math.min(lower + 1, slivers(width));
      for (int t = 0; t < end; t++) {
        kernel.multiply(
            t * SLIVER, values, sliver(upper), sliver(lower), values, sliver(t), product, 0);
        for (int s = Math.max(upper, t); s <= lower; s++) {
          if (!finishTile(s, t, product, (s - upper) * SLIVER, inverseDiagonal)) {
            return false;
          }
        }
      }
    }
    return true;
  }

  /** Finishes the t-th eight columns of sliver s, given the earlier columns' product. */
  private boolean finishTile(int s, int t, double[] product, int at, double[] inverseDiagonal) {
    int tile = sliver(s) + t * SLIVER * SLIVER;
    int diagonal = sliver(t) + t * SLIVER * SLIVER;
    int first = row(t * SLIVER);
    for (int j = 0, count = Math.min(SLIVER, width - t * SLIVER); j < count; j++) {
      double scale = s == t ? 1 : inverseDiagonal[first + j];
      eliminate(values, tile, diagonal, j, product, at + j * TILE_ROWS, scale);
      if (s == t) {
        int column = tile + j * SLIVER;
        double pivot = values[column + j];
        if (!(pivot > 0 && pivot <= Double.MAX_VALUE)) {
          return false;
        }
        double inverse = 1 / Math.sqrt(pivot);
        inverseDiagonal[first + j] = inverse;
        for (int i = 0; i < SLIVER; i++) {
          values[column + i] = i > j ? values[column + i] * inverse : 0;
        }
      }
    }
    return true;
  }

  private static void eliminate(
      double[] a, int tile, int diagonal, int j, double[] product, int at, double scale) {
    int column = tile + j * SLIVER;
    double x0 = a[column] - product[at], x1 = a[column + 1] - product[at + 1];
    double x2 = a[column + 2] - product[at + 2], x3 = a[column + 3] - product[at + 3];
    double x4 = a[column + 4] - product[at + 4], x5 = a[column + 5] - product[at + 5];
    double x6 = a[column + 6] - product[at + 6], x7 = a[column + 7] - product[at + 7];
    for (int k = 0; k < j; k++) {
      int p = tile + k * SLIVER;
      double factor = a[diagonal + k * SLIVER + j];
      x0 -= a[p] * factor;
      x1 -= a[p + 1] * factor;
      x2 -= a[p + 2] * factor;
      x3 -= a[p + 3] * factor;
      x4 -= a[p + 4] * factor;
      x5 -= a[p + 5] * factor;
      x6 -= a[p + 6] * factor;
      x7 -= a[p + 7] * factor;
    }
    a[column] = x0 * scale;
    a[column + 1] = x1 * scale;
    a[column + 2] = x2 * scale;
    a[column + 3] = x3 * scale;
    a[column + 4] = x4 * scale;
    a[column + 5] = x5 * scale;
    a[column + 6] = x6 * scale;
    a[column + 7] = x7 * scale;
  }

  /** Does this panel's part of solving L y = x in place, with eight doubles of work space. */
  public void forward(double[] inverseDiagonal, double[] x, double[] work) {
    int first = row(0);
    for (int top = 0; top < height; top += SLIVER) {
      int sliver = sliver(top / SLIVER);
      PlainTileKernel.column(Math.min(width, top), values, sliver, x, first, 1, work, 0);
      int count = Math.min(SLIVER, height - top);
      if (top < width) {
        forwardInTile(top, count, inverseDiagonal, x, work);
      } else {
        for (int i = 0; i < count; i++) {
          x[row(top + i)] -= work[i];
        }
      }
    }
  }

  private void forwardInTile(
      int top, int count, double[] inverseDiagonal, double[] x, double[] sums) {
    int sliver = sliver(top / SLIVER);
    int first = row(0);
    for (int i = 0; i < count; i++) {
      int row = row(top + i);
      double rest = x[row] - sums[i];
      for (int k = top, end = Math.min(top + i, width); k < end; k++) {
        rest -= values[sliver + k * SLIVER + i] * x[first + k];
      }
      x[row] = top + i < width ? rest * inverseDiagonal[row] : rest;
    }
  }

  /** Does this panel's part of solving L<sup>T</sup> y = x, as {@link #forward} does for L. */
  public void backward(double[] inverseDiagonal, double[] x, double[] work) {
    for (int top = (slivers(height) - 1) * SLIVER; top >= 0; top -= SLIVER) {
      int count = Math.min(SLIVER, height - top);
      if (top < width) {
        backwardInTile(top, count, inverseDiagonal, x);
      }
      for (int i = 0; i < SLIVER; i++) {
        work[i] = i < count ? x[row(top + i)] : 0;
      }
      subtractTransposed(Math.min(width, top), values, sliver(top / SLIVER), work, x, row(0));
    }
  }

  private void backwardInTile(int top, int count, double[] inverseDiagonal, double[] x) {
    int sliver = sliver(top / SLIVER);
    int first = row(0);
    for (int i = count - 1; i >= 0; i--) {
      int row = row(top + i);
      if (top + i < width) {
        x[row] *= inverseDiagonal[row];
      }
      for (int k = top, end = Math.min(top + i, width); k < end; k++) {
        x[first + k] -= values[sliver + k * SLIVER + i] * x[row];
      }
    }
  }

  private static void subtractTransposed(
      int depth, double[] a, int sliver, double[] y, double[] x, int first) {
    double y0 = y[0], y1 = y[1], y2 = y[2], y3 = y[3], y4 = y[4], y5 = y[5], y6 = y[6], y7 = y[7];
    for (int k = 0; k < depth; k++) {
      int p = sliver + k * SLIVER;
      x[first + k] -=
          (a[p] * y0 + a[p + 1] * y1 + a[p + 2] * y2 + a[p + 3] * y3)
              + (a[p + 4] * y4 + a[p + 5] * y5 + a[p + 6] * y6 + a[p + 7] * y7);
    }
  }

  private int sliver(int index) {
    return offset + index * SLIVER * width;
  }

  private static int slivers(int rows) {
    return (rows + SLIVER - 1) / SLIVER;
  }
}
