package org.tesserafem.partition.internal.graph;

import org.tesserafem.base.internal.IntList;

/**
 * Brings parts under their limits. Excess weight flows from neighbour to neighbour, down the
 * shortest way to a part that has room, by the moves that raise the cut least.
 */
final class Balancer {
  private static final int FRUITLESS_ROUNDS = 8;

  private final Parts parts;
  private final boolean keepConnected;
  private final GainQueue queue;
  private final int count;

  private Balancer(Parts parts, boolean keepConnected) {
    this.parts = parts;
    this.keepConnected = keepConnected;
    queue = new GainQueue(parts.part.length);
    count = parts.limit.length;
  }

  /** Moves boundary vertices only, and so may leave some excess. */
  static void diffuse(Parts parts, boolean keepConnected) {
    int least = parts.excess();
    if (least == 0) {
      return;
    }
    Balancer balancer = new Balancer(parts, keepConnected);
    for (int idle = 0; least > 0 && idle < FRUITLESS_ROUNDS; idle++) {
      balancer.flow();
      if (parts.excess() < least) {
        least = parts.excess();
        idle = 0;
      }
    }
  }

  /** Moves what excess is left to the parts with most room, be they neighbours or not. */
  static void force(Parts parts) {
    if (parts.excess() == 0) {
      return;
    }
    GainQueue roomiest = new GainQueue(parts.limit.length);
    for (int p = 0; p < parts.limit.length; p++) {
      roomiest.put(p, parts.room(p));
    }
    GainQueue loosest = new GainQueue(parts.part.length);
    for (int v = 0; v < parts.part.length; v++) {
      if (parts.room(parts.part[v]) < 0) {
        loosest.put(v, parts.external[v] - parts.degree[v]);
      }
    }
    while (!loosest.isEmpty()) {
      int v = loosest.pop();
      int from = parts.part[v];
      if (parts.room(from) >= 0 || parts.isAlone(v)) {
        continue;
      }
      int to = parts.bestTarget(v, null);
      if (to < 0 && roomiest.topGain() >= parts.graph.vertexWeight()[v]) {
        to = roomiest.pop();
      }
      if (to >= 0) {
        parts.move(v, to);
        roomiest.put(to, parts.room(to));
        roomiest.put(from, parts.room(from));
        for (int e = parts.graph.start()[v]; e < parts.graph.start()[v + 1]; e++) {
          int u = parts.graph.adjacent()[e];
          if (loosest.contains(u)) {
            loosest.put(u, parts.gainBound(u));
          }
        }
      }
    }
  }

  private void flow() {
    IntList[] movable = new IntList[count];
    IntList[] donors = new IntList[count];
    for (int p = 0; p < count; p++) {
      movable[p] = new IntList();
      donors[p] = new IntList();
    }
    int heaviest = 1;
    for (int v : parts.boundary()) {
      if (mayLeave(v)) {
        movable[parts.part[v]].add(v);
        offer(v, donors);
        heaviest = Math.max(heaviest, parts.graph.vertexWeight()[v]);
      }
    }
    // A part that could take only some of the vertices would overflow, and hand them back.
    int ample = 1;
    for (int p = 0; p < count; p++) {
      ample = Math.max(ample, Math.min(heaviest, parts.room(p)));
    }
    int[] height = new int[count];
    int[] rising = new int[count];
    int reached = 0;
    for (int p = 0; p < count; p++) {
      height[p] = parts.room(p) >= ample ? 0 : count;
      if (height[p] == 0) {
        rising[reached++] = p;
      }
    }
    for (int head = 0; head < reached; head++) {
      IntList above = donors[rising[head]];
      for (int k = 0; k < above.size(); k++) {
        if (height[above.get(k)] == count) {
          height[above.get(k)] = height[rising[head]] + 1;
          rising[reached++] = above.get(k);
        }
      }
    }
    for (int k = reached - 1; k >= 0; k--) {
      if (height[rising[k]] > 0 && parts.room(rising[k]) < 0) {
        drain(rising[k], movable[rising[k]], height);
      }
    }
  }

  private boolean mayLeave(int v) {
    return !parts.isAlone(v) && (!keepConnected || parts.canSpare(v));
  }

  private void offer(int v, IntList[] donors) {
    int own = parts.part[v];
    for (int e = parts.graph.start()[v]; e < parts.graph.start()[v + 1]; e++) {
      int p = parts.part[parts.graph.adjacent()[e]];
      if (p != own) {
        donors[p].add(own);
      }
    }
  }

  private void drain(int p, IntList movable, int[] height) {
    for (int k = 0; k < movable.size(); k++) {
      queue.put(movable.get(k), parts.gainBound(movable.get(k)));
    }
    while (parts.room(p) < 0 && !queue.isEmpty()) {
      int promised = queue.topGain();
      int v = queue.pop();
      int to = parts.bestTarget(v, height);
      if (to >= 0 && parts.targetGain < promised) {
        queue.put(v, parts.targetGain);
      } else if (to >= 0 && mayLeave(v)) {
        parts.move(v, to);
        for (int e = parts.graph.start()[v]; e < parts.graph.start()[v + 1]; e++) {
          int u = parts.graph.adjacent()[e];
          if (parts.part[u] == p) {
            queue.put(u, parts.gainBound(u));
          }
        }
      }
    }
    queue.clear();
  }
}
