package org.tesserafem.krylov.internal.ilu;

import org.tesserafem.linalg.internal.BlockMatrix;
import org.tesserafem.linalg.internal.RowBuilder;

/** Copies of a matrix's leading square. */
final class Squares {
  /** Stands in for a missing diagonal entry, relative to the largest of its row. */
  private static final double LAST_RESORT = 1e-12;

  private Squares() {}

  /** Returns the matrix itself if it is square. */
  static BlockMatrix leading(BlockMatrix a) {
    int n = a.rowCount();
    if (a.columnCount() == n) {
      return a;
    }
    int size = a.blockSize();
    RowBuilder square = new RowBuilder(size, size, n, a.blockCount());
    for (int i = 0; i < n; i++) {
      for (int k = a.rowStart()[i]; k < a.rowStart()[i + 1] && a.columns()[k] < n; k++) {
        square.add(a.columns()[k], a.values(), k * size * size);
      }
      square.endRow();
    }
    return square.build().asMatrix(n);
  }

  /**
   * Returns the nonzero scalars with a tiny entry for each zero on the diagonal, as a subdomain's
   * part of a regular matrix may well be structurally singular.
   */
  static BlockMatrix pairable(BlockMatrix a) {
    int size = a.blockSize();
    int n = a.rowCount() * size;
    RowBuilder rows = new RowBuilder(1, 1, n, (long) a.blockCount() * size * size + n);
    for (int i = 0; i < n; i++) {
      double largest = largest(a, i);
      double tiny = largest > 0 ? Math.max(LAST_RESORT * largest, Double.MIN_NORMAL) : 1;
      boolean placed = false;
      for (int e = a.rowStart()[i / size] * size; e < a.rowStart()[i / size + 1] * size; e++) {
        int column = column(a, e);
        double value = value(a, i, e);
        if (column < n && value != 0) {
          if (!placed && column > i) {
            rows.add(i, tiny);
          }
          placed |= column >= i;
          rows.add(column, value);
        }
      }
      if (!placed) {
        rows.add(i, tiny);
      }
      rows.endRow();
    }
    return rows.build().asMatrix(n);
  }

  /** Returns the largest magnitude in a scalar row, in any column. */
  static double largest(BlockMatrix a, int row) {
    int size = a.blockSize();
    double largest = 0;
    for (int k = a.rowStart()[row / size]; k < a.rowStart()[row / size + 1]; k++) {
      for (int j = 0, at = (k * size + row % size) * size; j < size; j++) {
        double entry = Math.abs(a.values()[at + j]);
        largest = entry > largest ? entry : largest;
      }
    }
    return largest;
  }

  static int column(BlockMatrix a, int entry) {
    return a.columns()[entry / a.blockSize()] * a.blockSize() + entry % a.blockSize();
  }

  static double value(BlockMatrix a, int row, int entry) {
    int size = a.blockSize();
    return a.values()[(entry / size * size + row % size) * size + entry % size];
  }
}
