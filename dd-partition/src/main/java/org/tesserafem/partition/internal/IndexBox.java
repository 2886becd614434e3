package org.tesserafem.partition.internal;

import org.tesserafem.mesh.internal.Grid;

/** The blocks of a grid from {@code lo} up to but excluding {@code hi}, along each axis. */
public record IndexBox(int[] lo, int[] hi) {
  /** Returns all the blocks of a grid. */
  public static IndexBox of(Grid grid) {
    return new IndexBox(new int[grid.dimension()], grid.counts());
  }

  public int extent(int axis) {
    return hi[axis] - lo[axis];
  }

  public long blockCount() {
    long count = 1;
    for (int axis = 0; axis < lo.length; axis++) {
      count *= extent(axis);
    }
    return count;
  }

  /** Returns some layers of this box, counted from its first. */
  public IndexBox slice(int axis, int from, int to) {
    IndexBox slice = new IndexBox(lo.clone(), hi.clone());
    slice.lo[axis] = lo[axis] + from;
    slice.hi[axis] = lo[axis] + to;
    return slice;
  }
}
