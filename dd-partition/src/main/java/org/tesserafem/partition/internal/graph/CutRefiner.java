package org.tesserafem.partition.internal.graph;

import org.tesserafem.base.internal.IntList;

/**
 * Lowers the cut by the moves of Fiduccia and Mattheyses (1982), in many small searches that each
 * spread from one boundary vertex (Sanders and Schulz, 2011). A search may climb, and then goes
 * back to the best state that it saw. No move overfills or empties a part.
 */
final class CutRefiner {
  /** The moves that a search may make without a gain. */
  private static final int PATIENCE = 40;

  private static final int SMALL_BUDGET = 50_000;
  private static final int MAX_ROUNDS = 3;

  /** Another round follows if the last one gained more than one part in so many. */
  private static final int WORTHWHILE = 300;

  private final Parts parts;
  private final boolean keepConnected;
  private final GainQueue queue;

  /** The last round in which each vertex was tried; negative while its move stands in a search. */
  private final int[] tried;

  private final IntList moved = new IntList();
  private final IntList origins = new IntList();
  private int round;

  /** The edges that this round's searches may still look at: a dense graph is all boundary. */
  private long budget;

  private CutRefiner(Parts parts, boolean keepConnected) {
    this.parts = parts;
    this.keepConnected = keepConnected;
    queue = new GainQueue(parts.part.length);
    tried = new int[parts.part.length];
  }

  static void refine(Parts parts, boolean keepConnected, Dice dice) {
    CutRefiner refiner = new CutRefiner(parts, keepConnected);
    long gain;
    do {
      long before = parts.cut();
      refiner.sweep(dice);
      gain = before - parts.cut();
    } while (refiner.round < MAX_ROUNDS && gain * WORTHWHILE > parts.cut());
  }

  private void sweep(Dice dice) {
    round++;
    int edges = parts.graph.start()[parts.part.length];
    budget = Math.min(edges, SMALL_BUDGET + edges / 4);
    int[] boundary = parts.boundary();
    dice.shuffle(boundary, boundary.length, 1024);
    int patience = Math.min(PATIENCE, 4 + parts.part.length / 10);
    int first = dice.roll(boundary.length);
    for (int k = 0; k < boundary.length; k++) {
      int v = boundary[(first + k) % boundary.length];
      if (tried[v] != round && 3L * parts.external[v] >= parts.degree[v]) {
        if (budget > 0) {
          search(v, patience);
        } else {
          moveIfBetter(v);
        }
      }
    }
  }

  private void moveIfBetter(int v) {
    int to = parts.isAlone(v) ? -1 : parts.bestTarget(v, null);
    if (to >= 0 && parts.targetGain > 0 && (!keepConnected || parts.canSpare(v))) {
      parts.move(v, to);
    }
  }

  private void search(int seed, int allowance) {
    int patience = allowance;
    long best = parts.cut();
    long hopeless = parts.degree[seed];
    long evened = 0;
    int kept = 0;
    queue.put(seed, parts.gainBound(seed));
    while (!queue.isEmpty() && moved.size() - kept < patience && parts.cut() - best <= hopeless) {
      evened += step();
      if (parts.cut() < best || (parts.cut() == best && evened >= 0)) {
        patience -= parts.cut() == best ? moved.size() - kept : 0;
        best = parts.cut();
        kept = moved.size();
        evened = 0;
      }
    }
    queue.clear();
    rollBack(kept);
  }

  /** Tries the most promising vertex, and returns by how much its move evens out the parts. */
  private long step() {
    int promised = queue.topGain();
    int v = queue.pop();
    budget -= parts.graph.start()[v + 1] - parts.graph.start()[v];
    int to = parts.isAlone(v) ? -1 : parts.bestTarget(v, null);
    if (to < 0) {
      return 0;
    }
    if (parts.targetGain < promised) {
      queue.put(v, parts.targetGain);
      return 0;
    }
    if (keepConnected && !parts.canSpare(v)) {
      return 0;
    }
    int from = parts.part[v];
    long weight = parts.graph.vertexWeight()[v];
    long evened = weight * ((long) parts.room(to) - parts.room(from) - weight);
    parts.move(v, to);
    moved.add(v);
    origins.add(from);
    tried[v] = -1;
    enqueueNeighbours(v, to);
    return evened;
  }

  private void enqueueNeighbours(int v, int to) {
    int[] adjacent = parts.graph.adjacent();
    for (int e = parts.graph.start()[v], last = parts.graph.start()[v + 1]; e < last; e++) {
      int u = adjacent[e];
      if (tried[u] >= 0 && parts.part[u] != to) {
        queue.put(u, parts.gainBound(u));
      }
    }
  }

  private void rollBack(int kept) {
    for (int k = moved.size() - 1; k >= 0; k--) {
      if (k >= kept) {
        parts.move(moved.get(k), origins.get(k));
      }
      tried[moved.get(k)] = round;
    }
    moved.clear();
    origins.clear();
  }
}
