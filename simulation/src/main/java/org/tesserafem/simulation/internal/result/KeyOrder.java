package org.tesserafem.simulation.internal.result;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.tesserafem.mesh.internal.SortedKeys;

/** The places of some global numbers among themselves, in ascending order and without repeats. */
final class KeyOrder {
  private final long lowest;
  private final int count;

  /** The keys, or none if they have no gaps. */
  private final long[] sparse;

  /** The keys of one array from {@code from} up to but excluding {@code to}. */
  record Run(long[] keys, int from, int to) {}

  KeyOrder(List<Run> runs) {
    long[] bounds = {Long.MAX_VALUE, Long.MIN_VALUE};
    long total = 0;
    for (Run run : runs) {
      widen(run.keys, run.from, run.to, bounds);
      total += run.to - run.from;
    }
    lowest = bounds[0];
    long span = bounds[1] - lowest;
    if (span >= 0 && span < total && isFull(runs, (int) span + 1)) {
      count = (int) span + 1;
      sparse = new long[0];
      return;
    }
    long[] all = new long[Math.toIntExact(total)];
    int at = 0;
    for (Run run : runs) {
      System.arraycopy(run.keys, run.from, all, at, run.to - run.from);
      at += run.to - run.from;
    }
    sparse = SortedKeys.distinct(all);
    count = sparse.length;
  }

  private static void widen(long[] keys, int from, int to, long[] bounds) {
    for (int k = from; k < to; k++) {
      bounds[0] = Math.min(bounds[0], keys[k]);
      bounds[1] = Math.max(bounds[1], keys[k]);
    }
  }

  private boolean isFull(List<Run> runs, int length) {
    BitSet seen = new BitSet(length);
    for (Run run : runs) {
      for (int k = run.from; k < run.to; k++) {
        seen.set((int) (run.keys[k] - lowest));
      }
    }
    return seen.cardinality() == length;
  }

  int count() {
    return count;
  }

  /** Writes each key's place, counted from {@code first}, where the run has the key. */
  void place(Run run, int first, int[] places) {
    for (int k = run.from; k < run.to; k++) {
      long key = run.keys[k];
      places[k] =
          first + (sparse.length == 0 ? (int) (key - lowest) : Arrays.binarySearch(sparse, key));
    }
  }
}
