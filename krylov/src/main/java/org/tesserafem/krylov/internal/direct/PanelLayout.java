package org.tesserafem.krylov.internal.direct;

import org.tesserafem.base.internal.IntList;
import org.tesserafem.linalg.internal.dense.Panel;
import org.tesserafem.linalg.internal.dense.Team;

/**
 * The storage of a Cholesky factor: each supernode cut into panels, and these laid into a few large
 * arrays, so that the factor may outgrow any one array and the collector has little to move.
 *
 * @param firstPanel each supernode's first panel, and at the end the count of panels
 */
record PanelLayout(Panel[] panels, int[] firstPanel) {
  /** The usual count of doubles in one array. */
  static final int SLAB_LENGTH = 1 << 25;

  /** Returns the count of doubles in all panels. */
  static long length(Supernodes tree) {
    long length = 0;
    for (int s = 0; s < tree.count(); s++) {
      for (int j = 0, step = step(tree, s); j < tree.width(s); j += step) {
        length += Panel.length(Math.min(step, tree.width(s) - j), tree.height(s) - j);
      }
    }
    return length;
  }

  /** Columns from {@code eliminated} on get arrays of their own, so that they can be let go. */
  static PanelLayout allocate(Supernodes tree, int eliminated, Team team, int slabLength) {
    int[] firstPanel = new int[tree.count() + 1];
    IntList slabOf = new IntList();
    IntList offsets = new IntList();
    IntList slabLengths = new IntList();
    int used = 0;
    for (int s = 0; s < tree.count(); s++) {
      for (int j = 0, step = step(tree, s); j < tree.width(s); j += step) {
        int length =
            Math.toIntExact(Panel.length(Math.min(step, tree.width(s) - j), tree.height(s) - j));
        if (length > slabLength - used || tree.start()[s] + j == eliminated) {
          slabLengths.add(used);
          used = 0;
        }
        slabOf.add(slabLengths.size());
        offsets.add(used);
        used += length;
      }
      firstPanel[s + 1] = offsets.size();
    }
    slabLengths.add(used);
    double[][] slabs = new double[slabLengths.size()][];
    team.forEach(slabs.length, (worker, slab) -> slabs[slab] = new double[slabLengths.get(slab)]);
    Panel[] panels = new Panel[offsets.size()];
    for (int s = 0, p = 0; s < tree.count(); s++) {
      for (int j = 0, step = step(tree, s); j < tree.width(s); j += step, p++) {
        int width = Math.min(step, tree.width(s) - j);
        panels[p] = new Panel(slabs[slabOf.get(p)], offsets.get(p), width, tree.rows()[s], j);
      }
    }
    return new PanelLayout(panels, firstPanel);
  }

  /** Returns the width of a supernode's panels: about equal, and whole tiles. */
  private static int step(Supernodes tree, int s) {
    int count = (tree.width(s) + Panel.MAX_WIDTH - 1) / Panel.MAX_WIDTH;
    return ((tree.width(s) + count - 1) / count + 7) / 8 * 8;
  }
}
