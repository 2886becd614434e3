package org.tesserafem.mesh.internal.adapt;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.tesserafem.base.internal.IntList;

/**
 * The transition cells that fill a simplex with some of its edges halved, without another node.
 *
 * <p>They are the lower hull of the points when the vertices stay at height 0 and each middle sinks
 * far below, an earlier one a little further. The hull over a face depends on that face alone, so
 * neighbours that order their edges alike agree; and a face with three middles is cut as regular
 * refinement cuts it.
 */
final class Transitions {
  private static final long DEPTH = 1L << 45;
  private static final Transitions TRIANGLES = new Transitions(3);
  private static final Transitions TETRAHEDRA = new Transitions(4);

  private final int corners;
  private final Map<Integer, int[]> known = new ConcurrentHashMap<>();

  private Transitions(int corners) {
    this.corners = corners;
  }

  static Transitions of(int dimension) {
    return dimension == 2 ? TRIANGLES : TETRAHEDRA;
  }

  /**
   * Returns the vertices of each cell in turn, oriented as the simplex is. A point is a bit set of
   * the simplex's vertices.
   *
   * @param middles the halved edges' points, four bits each, the first in the lowest
   */
  int[] cells(int middles) {
    return known.computeIfAbsent(middles, this::lowerHull);
  }

  private int[] lowerHull(int middles) {
    IntList points = new IntList();
    long[] heights = new long[16];
    for (int corner = 0; corner < corners; corner++) {
      points.add(1 << corner);
    }
    long further = 1L << 36;
    for (int rest = middles; rest != 0; rest >>>= 4, further >>= 6) {
      points.add(rest & 15);
      heights[rest & 15] = -DEPTH - further;
    }
    int[] all = points.toArray();
    IntList cells = new IntList();
    int[] cell = new int[corners];
    for (int subset = 0; subset < 1 << all.length; subset++) {
      if (Integer.bitCount(subset) == corners) {
        pick(all, subset, cell);
        if (volume(cell) > 0 && isBelowAll(cell, all, heights)) {
          for (int point : cell) {
            cells.add(point);
          }
        }
      }
    }
    return cells.toArray();
  }

  private static void pick(int[] all, int subset, int[] cell) {
    for (int rest = subset, k = 0; rest != 0; rest &= rest - 1) {
      cell[k++] = all[Integer.numberOfTrailingZeros(rest)];
    }
    if (volume(cell) < 0) {
      int first = cell[0];
      cell[0] = cell[1];
      cell[1] = first;
    }
  }

  /** Compares each point's height with that of the cell's plane there, by Cramer's rule. */
  private static boolean isBelowAll(int[] cell, int[] points, long[] heights) {
    int whole = volume(cell);
    for (int point : points) {
      long above = heights[point] * whole;
      for (int k = 0; k < cell.length; k++) {
        int own = cell[k];
        cell[k] = point;
        above -= heights[own] * volume(cell);
        cell[k] = own;
      }
      if (above < 0) {
        return false;
      }
    }
    return true;
  }

  /** Returns a multiple of the signed volume, exactly. */
  private static int volume(int[] cell) {
    if (cell.length == 3) {
      return minor(cell, 1, 2);
    }
    return offset(cell, 3, 3) * minor(cell, 1, 2)
        - offset(cell, 2, 3) * minor(cell, 1, 3)
        + offset(cell, 1, 3) * minor(cell, 2, 3);
  }

  private static int minor(int[] cell, int i, int j) {
    return offset(cell, i, 1) * offset(cell, j, 2) - offset(cell, i, 2) * offset(cell, j, 1);
  }

  private static int offset(int[] cell, int k, int corner) {
    return halves(cell[k], corner) - halves(cell[0], corner);
  }

  /** Returns twice a point's barycentric coordinate. */
  private static int halves(int point, int corner) {
    return ((point >> corner) & 1) * (3 - Integer.bitCount(point));
  }
}
