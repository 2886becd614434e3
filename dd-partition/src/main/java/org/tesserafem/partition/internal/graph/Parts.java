package org.tesserafem.partition.internal.graph;

import org.jspecify.annotations.Nullable;
import org.tesserafem.base.internal.IntList;

/** A graph's vertices dealt into parts, with the sums that moving them must keep up to date. */
final class Parts {
  /** How many vertices the search for a way round a vertex may see before it gives up. */
  private static final int DETOUR = 300;

  final WeightedGraph graph;
  final int[] part;
  final int[] weight;

  /** The most that each part should weigh. */
  final int[] limit;

  /** The weight of each vertex's edges to other parts. */
  final int[] external;

  /** The weight of all of each vertex's edges. */
  final int[] degree;

  /** The gain of the move that {@link #bestTarget} last found. */
  int targetGain;

  private final int[] link;
  private final int[] linked;
  private final int[] detour = new int[DETOUR];
  private int[] mark = new int[0];
  private int stamp;
  private long cut;

  Parts(WeightedGraph graph, int[] part, int[] limit) {
    this.graph = graph;
    this.part = part;
    this.limit = limit;
    weight = new int[limit.length];
    link = new int[limit.length];
    linked = new int[limit.length];
    external = new int[part.length];
    degree = new int[part.length];
    for (int v = 0; v < part.length; v++) {
      survey(v);
    }
    cut /= 2;
  }

  private void survey(int v) {
    int[] adjacent = graph.adjacent();
    int[] edgeWeight = graph.edgeWeight();
    int all = 0;
    int outside = 0;
    for (int e = graph.start()[v], last = graph.start()[v + 1]; e < last; e++) {
      all += edgeWeight[e];
      outside += part[adjacent[e]] == part[v] ? 0 : edgeWeight[e];
    }
    degree[v] = all;
    external[v] = outside;
    weight[part[v]] += graph.vertexWeight()[v];
    cut += outside;
  }

  long cut() {
    return cut;
  }

  int room(int p) {
    return limit[p] - weight[p];
  }

  /** Returns the weight by which the parts exceed their limits. */
  int excess() {
    int excess = 0;
    for (int p = 0; p < weight.length; p++) {
      excess += Math.max(0, -room(p));
    }
    return excess;
  }

  boolean isBetterThan(Parts other) {
    return excess() != other.excess() ? excess() < other.excess() : cut < other.cut;
  }

  boolean isAlone(int v) {
    return weight[part[v]] == graph.vertexWeight()[v];
  }

  /** Returns what moving a vertex gains if all its outer edges lead to one part. */
  int gainBound(int v) {
    return 2 * external[v] - degree[v];
  }

  void move(int v, int to) {
    int[] adjacent = graph.adjacent();
    int[] edgeWeight = graph.edgeWeight();
    int from = part[v];
    int change = 0;
    for (int e = graph.start()[v], last = graph.start()[v + 1]; e < last; e++) {
      int u = adjacent[e];
      int step = part[u] == from ? edgeWeight[e] : part[u] == to ? -edgeWeight[e] : 0;
      external[u] += step;
      change += step;
    }
    external[v] += change;
    cut += change;
    part[v] = to;
    weight[from] -= graph.vertexWeight()[v];
    weight[to] += graph.vertexWeight()[v];
  }

  /**
   * Returns the neighbouring part to which a vertex is tied most, or -1 if none may take it.
   *
   * @param height if null, a part needs room; otherwise it must lie lower than the vertex's own
   */
  int bestTarget(int v, int @Nullable [] height) {
    int count = tally(v);
    int best = -1;
    int bestLink = 0;
    for (int k = 0; k < count; k++) {
      int p = linked[k];
      boolean open =
          height == null ? room(p) >= graph.vertexWeight()[v] : height[p] < height[part[v]];
      if (open && (link[p] > bestLink || (link[p] == bestLink && room(p) > room(best)))) {
        best = p;
        bestLink = link[p];
      }
      link[p] = 0;
    }
    targetGain = bestLink - (degree[v] - external[v]);
    return best;
  }

  private int tally(int v) {
    int count = 0;
    for (int e = graph.start()[v], last = graph.start()[v + 1]; e < last; e++) {
      int p = part[graph.adjacent()[e]];
      if (p != part[v]) {
        if (link[p] == 0) {
          linked[count++] = p;
        }
        link[p] += graph.edgeWeight()[e];
      }
    }
    return count;
  }

  /** Tells whether a vertex's neighbours in its part are sure to stay connected without it. */
  boolean canSpare(int v) {
    if (mark.length == 0 || stamp > Integer.MAX_VALUE - 2) {
      mark = new int[part.length];
      stamp = 0;
    }
    int sought = ++stamp;
    int seen = ++stamp;
    int[] start = graph.start();
    int missing = -1;
    for (int e = start[v]; e < start[v + 1]; e++) {
      int u = graph.adjacent()[e];
      if (part[u] == part[v]) {
        mark[u] = sought;
        detour[0] = u;
        missing++;
      }
    }
    if (missing <= 0) {
      return true;
    }
    mark[v] = seen;
    mark[detour[0]] = seen;
    for (int head = 0, tail = 1; head < tail && missing > 0; head++) {
      for (int e = start[detour[head]]; e < start[detour[head] + 1]; e++) {
        int u = graph.adjacent()[e];
        if (part[u] == part[v] && mark[u] != seen) {
          missing -= mark[u] == sought ? 1 : 0;
          mark[u] = seen;
          if (tail < DETOUR) {
            detour[tail++] = u;
          }
        }
      }
    }
    return missing == 0;
  }

  /** Returns the vertices that have a neighbour in another part. */
  int[] boundary() {
    IntList boundary = new IntList();
    for (int v = 0; v < part.length; v++) {
      if (external[v] > 0) {
        boundary.add(v);
      }
    }
    return boundary.toArray();
  }
}
