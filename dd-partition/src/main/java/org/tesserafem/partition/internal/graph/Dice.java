package org.tesserafem.partition.internal.graph;

/** Seeded random numbers that are the same on every JVM: a 64-bit linear congruence. */
final class Dice {
  private long state;

  Dice(long seed) {
    state = (seed + 1) * 0x9E3779B97F4A7C15L;
  }

  /** Returns a number from 0 to below the bound. */
  int roll(int bound) {
    state = state * 6364136223846793005L + 1442695040888963407L;
    return (int) (((state >>> 32) * bound) >>> 32);
  }

  /** Shuffles each run of {@code window} items, which keeps a walk over them in the cache. */
  void shuffle(int[] items, int count, int window) {
    for (int from = 0; from < count; from += window) {
      shuffleRun(items, from, Math.min(window, count - from));
    }
  }

  private void shuffleRun(int[] items, int from, int count) {
    for (int k = 1; k < count; k++) {
      int other = from + roll(k + 1);
      int item = items[from + k];
      items[from + k] = items[other];
      items[other] = item;
    }
  }
}
