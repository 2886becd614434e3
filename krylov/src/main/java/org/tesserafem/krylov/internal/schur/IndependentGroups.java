package org.tesserafem.krylov.internal.schur;

import java.util.Arrays;
import org.tesserafem.linalg.internal.BlockRows;
import org.tesserafem.partition.internal.graph.Graph;

/**
 * Finds a group-independent set (Saad and Zhang): small groups of unknowns with no entry between
 * any two groups. A group grows from the first free unknown by whole layers of neighbours, and the
 * next layer becomes a local interface.
 */
final class IndependentGroups {
  /** A row whose diagonal has less than this share of its 1-norm would make a poor pivot. */
  private static final double WEAK_DIAGONAL = 0.01;

  private final Graph graph;
  private final boolean[] separating;
  private final boolean[] taken;
  private final int[] group;

  private IndependentGroups(BlockRows a, int interior) {
    int n = a.rowCount();
    graph = Graph.ofPattern(Arrays.copyOf(a.rowStart(), n + 1), a.columns());
    separating = new boolean[n];
    for (int i = 0; i < n; i++) {
      separating[i] = i >= interior || isWeak(a, i);
    }
    taken = separating.clone();
    group = new int[n];
  }

  /** Marks the unknowns that are in no group, as all from {@code interior} on are. */
  static boolean[] separators(BlockRows a, int interior, int groupSize) {
    IndependentGroups groups = new IndependentGroups(a, interior);
    for (int seed = 0; seed < a.rowCount(); seed++) {
      if (!groups.taken[seed]) {
        groups.grow(seed, groupSize);
      }
    }
    return groups.separating;
  }

  private static boolean isWeak(BlockRows a, int row) {
    double diagonal = 0;
    double norm = 0;
    for (int k = a.rowStart()[row]; k < a.rowStart()[row + 1]; k++) {
      double size = Math.abs(a.values()[k]);
      norm += size;
      diagonal = a.columns()[k] == row ? size : diagonal;
    }
    return !(diagonal > WEAK_DIAGONAL * norm);
  }

  private void grow(int seed, int groupSize) {
    taken[seed] = true;
    group[0] = seed;
    int layer = 0;
    int count = 1;
    while (layer < count) {
      int next = addLayer(layer, count);
      if (count >= groupSize) {
        for (int k = count; k < next; k++) {
          separating[group[k]] = true;
        }
        return;
      }
      layer = count;
      count = next;
    }
  }

  /** Appends the free neighbours of the last layer, and returns the new count. */
  private int addLayer(int from, int to) {
    int count = to;
    for (int member = from; member < to; member++) {
      for (int k = graph.start()[group[member]]; k < graph.start()[group[member] + 1]; k++) {
        int other = graph.adjacent()[k];
        if (!taken[other]) {
          taken[other] = true;
          group[count++] = other;
        }
      }
    }
    return count;
  }
}
