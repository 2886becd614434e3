package org.tesserafem.partition.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.tesserafem.mesh.internal.Grid;

/**
 * Recursive bisection of a grid that whole layers cannot balance. A cut ends within a layer, and
 * within a row of it, so a subdomain is a few boxes. No list of cells is made.
 */
final class SteppedCuts {
  /** With this many blocks a part, keeping the blocks whole costs at most 5% of balance. */
  private static final int MANY_BLOCKS = 20;

  private final Grid grid;
  private final int parts;

  /** The cells that stay together. */
  private final int unit;

  private final List<CellBox> dealt = new ArrayList<>();

  private SteppedCuts(Grid grid, int parts) {
    this.grid = grid;
    this.parts = parts;
    unit = IndexBox.of(grid).blockCount() >= (long) MANY_BLOCKS * parts ? grid.cellsPerBlock() : 1;
  }

  /** Returns the boxes of all parts, of which there are at most as many as cells. */
  static List<CellBox> of(Grid grid, int parts) {
    SteppedCuts cuts = new SteppedCuts(grid, parts);
    cuts.deal(List.of(CellBox.of(0, IndexBox.of(grid), grid)), 0, parts);
    return cuts.dealt;
  }

  /** Returns the cells of the parts before one. */
  private long cellsBefore(int part) {
    long units = grid.cellCount() / unit;
    return unit * (units / parts * part + units % parts * part / parts);
  }

  private void deal(List<CellBox> region, int from, int to) {
    if (to - from == 1) {
      region.forEach(box -> dealt.add(new CellBox(from, box.lo(), box.hi())));
      return;
    }
    int middle = from + (to - from) / 2;
    long missing = cellsBefore(middle) - cellsBefore(from);
    List<CellBox> lower = new ArrayList<>();
    List<CellBox> upper = new ArrayList<>();
    List<CellBox> open = region;
    for (int axis : axesByLength(CellBox.around(region))) {
      if (missing > 0) {
        int layer = layerReaching(open, axis, missing);
        List<CellBox> below = clip(open, axis, 0, layer);
        missing -= cellCount(below);
        lower.addAll(below);
        int beyond = missing > 0 ? layer + 1 : layer;
        upper.addAll(clip(open, axis, beyond, Integer.MAX_VALUE));
        open = clip(open, axis, layer, beyond);
      }
    }
    deal(lower, from, middle);
    deal(upper, middle, to);
  }

  /** Returns the longest axis first, the later of two equal ones, and the fourth last. */
  private static List<Integer> axesByLength(CellBox box) {
    List<Integer> axes = new ArrayList<>(List.of(2, 1, 0));
    axes.sort(Comparator.comparingInt(axis -> box.lo()[axis] - box.hi()[axis]));
    axes.add(CellBox.WITHIN_BLOCK);
    return axes;
  }

  /** Returns the last layer with no more than so many cells below it. */
  private static int layerReaching(List<CellBox> region, int axis, long cells) {
    CellBox bounds = CellBox.around(region);
    int low = bounds.lo()[axis];
    int high = bounds.hi()[axis];
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      if (cellCount(clip(region, axis, 0, middle)) <= cells) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private static List<CellBox> clip(List<CellBox> region, int axis, int from, int to) {
    List<CellBox> clipped = new ArrayList<>();
    for (CellBox box : region) {
      CellBox part = box.clip(axis, from, to);
      if (part.cellCount() > 0) {
        clipped.add(part);
      }
    }
    return clipped;
  }

  private static long cellCount(List<CellBox> region) {
    long count = 0;
    for (CellBox box : region) {
      count += box.cellCount();
    }
    return count;
  }
}
