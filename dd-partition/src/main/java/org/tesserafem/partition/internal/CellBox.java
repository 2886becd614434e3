package org.tesserafem.partition.internal;

import java.util.Arrays;
import java.util.List;
import org.tesserafem.mesh.internal.Grid;

/**
 * Cells of a grid that belong to one subdomain: a box along the three axes of blocks, of which a
 * flat grid's third has one layer, and along a fourth that counts the cells within a block.
 */
record CellBox(int part, int[] lo, int[] hi) {
  static final int WITHIN_BLOCK = 3;

  static CellBox of(int part, IndexBox box, Grid grid) {
    int[] hi = {1, 1, 1, grid.cellsPerBlock()};
    System.arraycopy(box.hi(), 0, hi, 0, grid.dimension());
    return new CellBox(part, Arrays.copyOf(box.lo(), hi.length), hi);
  }

  long cellCount() {
    return (long) (hi[0] - lo[0]) * (hi[1] - lo[1]) * (hi[2] - lo[2]) * (hi[3] - lo[3]);
  }

  /** Returns what lies between two layers, which may be nothing. */
  CellBox clip(int axis, int from, int to) {
    CellBox clipped = new CellBox(part, lo.clone(), hi.clone());
    clipped.lo[axis] = Math.max(lo[axis], from);
    clipped.hi[axis] = Math.max(clipped.lo[axis], Math.min(hi[axis], to));
    return clipped;
  }

  /** Returns the smallest box that holds some others. */
  static CellBox around(List<CellBox> boxes) {
    CellBox first = boxes.get(0);
    CellBox all = new CellBox(first.part, first.lo.clone(), first.hi.clone());
    for (CellBox box : boxes) {
      for (int axis = 0; axis < all.lo.length; axis++) {
        all.lo[axis] = Math.min(all.lo[axis], box.lo[axis]);
        all.hi[axis] = Math.max(all.hi[axis], box.hi[axis]);
      }
    }
    return all;
  }
}
