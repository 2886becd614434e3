package org.tesserafem.krylov.internal.amg;

import java.util.Arrays;
import org.tesserafem.linalg.internal.BlockMatrix;
import org.tesserafem.linalg.internal.Blocks;

/** Groups a subdomain's own points into aggregates: a root with its strong neighbours. */
final class Aggregation {
  static final int NONE = -1;

  /** Points whose couplings differ in size by more than this lie in different materials. */
  private static final float CONTRAST = 30;

  private final BlockMatrix a;
  private final int group;
  private final boolean[] strong;
  private final float[] scale;
  private final int[] aggregateOf;
  private int count;

  Aggregation(Grid grid, Strength strength) {
    a = grid.matrix().local();
    group = grid.group();
    strong = strength.strong();
    scale = strength.scale();
    int n = a.rowCount();
    aggregateOf = new int[a.columnCount()];
    Arrays.fill(aggregateOf, NONE);
    for (int i = 0; i < n; i += group) {
      if (aggregateOf[i] == NONE && isRoot(i)) {
        gather(i);
      }
    }
    // Late members are coded below NONE until all have joined, so that none attracts another.
    for (int i = 0; i < n; i += group) {
      if (aggregateOf[i] == NONE && scale[i] > 0) {
        aggregateOf[i] = NONE - 1 - home(i);
      }
    }
    for (int i = 0; i < n; i += group) {
      int code = aggregateOf[i];
      for (int t = 0; t < group; t++) {
        aggregateOf[i + t] = code < NONE ? NONE - 1 - code : code;
      }
    }
  }

  int count() {
    return count;
  }

  /** Returns each node's aggregate or {@link #NONE}, with room for the ghosts; not a copy. */
  int[] aggregateOf() {
    return aggregateOf;
  }

  private boolean tied(int row, int block) {
    int column = a.columns()[block];
    return strong[block]
        && column < a.rowCount()
        && scale[column] <= CONTRAST * scale[row]
        && scale[row] <= CONTRAST * scale[column];
  }

  private boolean isRoot(int row) {
    boolean any = false;
    for (int k = a.rowStart()[row], end = a.rowStart()[row + 1]; k < end; k += group) {
      if (tied(row, k)) {
        if (aggregateOf[a.columns()[k]] != NONE) {
          return false;
        }
        any = true;
      }
    }
    return any;
  }

  private void gather(int row) {
    aggregateOf[row] = count;
    for (int k = a.rowStart()[row], end = a.rowStart()[row + 1]; k < end; k += group) {
      if (tied(row, k)) {
        aggregateOf[a.columns()[k]] = count;
      }
    }
    count++;
  }

  /** Returns the aggregate of the most strongly coupled neighbour that has one, or a new one. */
  private int home(int row) {
    int area = a.blockSize() * a.blockSize();
    int best = NONE;
    double strongest = 0;
    for (int k = a.rowStart()[row], end = a.rowStart()[row + 1]; k < end; k += group) {
      int aggregate = aggregateOf[a.columns()[k]];
      if (strong[k] && aggregate > NONE) {
        double square = Blocks.squaredNorm(a.values(), k * area, area);
        // The margin keeps rounding errors from deciding between equals.
        if (best == NONE || square > 1.001 * strongest) {
          strongest = square;
          best = aggregate;
        }
      }
    }
    return best == NONE ? count++ : best;
  }
}
