package org.tesserafem.linalg.internal.dense;

import static org.tesserafem.linalg.internal.dense.TileKernel.SLIVER;
import static org.tesserafem.linalg.internal.dense.TileKernel.TILE_ROWS;

/**
 * One thread's products and triangular solves between blocks of a square matrix stored by columns.
 * An entry's bits do not depend on how the rows and columns are split between calls.
 */
final class PackedProduct {
  /** The most columns that one call takes. */
  static final int MAX_COLUMNS = 256;

  private static final int MAX_DEPTH = 192;

  private final double[] left = new double[TILE_ROWS * MAX_DEPTH];
  private final double[] right = new double[MAX_COLUMNS * MAX_DEPTH];
  private final double[] product = new double[TILE_ROWS * MAX_COLUMNS];

  /** Subtracts A(rows, pivots) A(pivots, columns) from A(rows, columns). */
  void subtract(double[] a, int order, Span rows, Span pivots, Span columns) {
    for (int k = pivots.from(); k < pivots.to(); k += MAX_DEPTH) {
      int depth = Math.min(MAX_DEPTH, pivots.to() - k);
      for (int j = 0; j < columns.size(); j++) {
        packColumn(a, (columns.from() + j) * order + k, depth, j);
      }
      for (int i = rows.from(); i < rows.to(); i += TILE_ROWS) {
        int height = Math.min(TILE_ROWS, rows.to() - i);
        if (height == TILE_ROWS) {
          packTile(a, k * order + i, order, depth);
          multiplyStrip(depth, depth * SLIVER, columns.size());
          subtractSliver(a, columns.from() * order + i, order, columns.size(), 0);
          subtractSliver(a, columns.from() * order + i + SLIVER, order, columns.size(), SLIVER);
        } else {
          packEdge(a, k * order + i, order, depth, height);
          multiplyStrip(depth, height > SLIVER ? depth * SLIVER : 0, columns.size());
          subtractEdge(a, columns.from() * order + i, order, columns.size(), height);
        }
      }
    }
  }

  /** Solves A(pivots, columns) in place with the unit lower triangle of A(pivots, pivots). */
  void solve(double[] a, int order, Span pivots, Span columns) {
    if (pivots.size() <= TILE_ROWS) {
      for (int j = columns.from(); j < columns.to(); j++) {
        substitute(a, pivots.from() * (order + 1), order, j * order + pivots.from(), pivots.size());
      }
      return;
    }
    int middle = pivots.from() + (pivots.size() / 2 + TILE_ROWS - 1) / TILE_ROWS * TILE_ROWS;
    Span first = new Span(pivots.from(), middle);
    Span second = new Span(middle, pivots.to());
    solve(a, order, first, columns);
    subtract(a, order, second, first, columns);
    solve(a, order, second, columns);
  }

  /** Takes two pivots at a time, in sums that do not wait for one another. */
  private static void substitute(double[] a, int corner, int order, int column, int count) {
    for (int k = 0; k + 1 < count; k += 2) {
      int pivot = corner + k * order;
      double first = a[column + k];
      double second = a[column + k + 1] - a[pivot + k + 1] * first;
      a[column + k + 1] = second;
      for (int i = k + 2; i < count; i++) {
        a[column + i] -= a[pivot + i] * first + a[pivot + order + i] * second;
      }
    }
  }

  private void packColumn(double[] a, int from, int depth, int j) {
    int to = j / SLIVER * SLIVER * depth + j % SLIVER;
    for (int k = 0; k < depth; k++) {
      right[to + k * SLIVER] = a[from + k];
    }
  }

  private void packTile(double[] a, int from, int order, int depth) {
    for (int k = 0; k < depth; k++) {
      System.arraycopy(a, from + k * order, left, k * SLIVER, SLIVER);
      System.arraycopy(a, from + k * order + SLIVER, left, (depth + k) * SLIVER, SLIVER);
    }
  }

  private void packEdge(double[] a, int from, int order, int depth, int height) {
    for (int i = 0; i < height; i++) {
      int to = i / SLIVER * SLIVER * depth + i % SLIVER;
      for (int k = 0; k < depth; k++) {
        left[to + k * SLIVER] = a[from + k * order + i];
      }
    }
  }

  private void multiplyStrip(int depth, int lower, int width) {
    TileKernel kernel = Tiles.kernel();
    for (int j = 0; j < width; j += SLIVER) {
      kernel.multiply(depth, left, 0, lower, right, j * depth, product, j * TILE_ROWS);
    }
  }

  private void subtractSliver(double[] a, int to, int order, int width, int from) {
    for (int j = 0; j < width; j++) {
      for (int i = 0; i < SLIVER; i++) {
        a[to + j * order + i] -= product[from + j * TILE_ROWS + i];
      }
    }
  }

  private void subtractEdge(double[] a, int to, int order, int width, int height) {
    for (int j = 0; j < width; j++) {
      for (int i = 0; i < height; i++) {
        a[to + j * order + i] -= product[j * TILE_ROWS + i];
      }
    }
  }
}
