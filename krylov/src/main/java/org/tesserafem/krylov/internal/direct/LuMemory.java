package org.tesserafem.krylov.internal.direct;

import org.tesserafem.linalg.internal.BlockMatrix;

/** Predicts the memory of {@link Multifrontal} by playing its schedule through, in doubles. */
final class LuMemory {
  private final Supernodes tree;
  private final long[] waitingComplements;
  private long held;

  private LuMemory(Supernodes tree) {
    this.tree = tree;
    waitingComplements = new long[tree.count()];
  }

  /** Returns the bytes that the factorisation takes at its peak, if no pivot is delayed. */
  static long bytes(BlockMatrix matrix, Supernodes tree, int threads) {
    long doubles = new LuMemory(tree).peak(Schedule.of(tree, threads), threads);
    long vectors = (64L + 8L * threads) * tree.unknowns();
    return 8 * doubles
        + 8 * tree.indices()
        + 128L * tree.count()
        + 12L * matrix.blockCount()
        + vectors;
  }

  private long peak(Schedule schedule, int threads) {
    long peak = 0;
    long workSpace = 0;
    for (int t = 0; t < schedule.root().length; t++) {
      for (int s = schedule.first()[t]; s <= schedule.root()[t]; s++) {
        workSpace = Math.max(workSpace, finish(s));
        // Every thread has its work space, and the other threads' complements wait too.
        peak = Math.max(peak, held + (2L * threads - 1) * workSpace);
      }
    }
    for (int s : schedule.top()) {
      workSpace = Math.max(workSpace, finish(s));
      peak = Math.max(peak, held + workSpace);
    }
    return peak;
  }

  /** Trades the children's complements for a front's factors and complement; returns its size. */
  private long finish(int s) {
    long height = tree.height(s);
    long border = height - tree.width(s);
    if (tree.parent()[s] >= 0) {
      waitingComplements[tree.parent()[s]] += border * border;
    }
    held += height * height - waitingComplements[s];
    return height * height;
  }
}
