package org.tesserafem.partition.internal.graph;

import java.util.Arrays;

/**
 * Grows and improves vertex separators by the moves of Ashcraft and Liu (1994): a separator vertex
 * joins one side and pulls its neighbours on the other side into the separator. Each pass moves
 * towards one side only, and then goes back to the best state that it saw.
 */
final class SeparatorRefiner {
  private static final int SEPARATOR = VertexSeparator.SEPARATOR;
  private static final double LARGEST_SIDE = 0.65;
  private static final int MAX_PASSES = 6;
  private static final int MAX_PATIENCE = 500;

  private final GainQueue queue;
  private final int[] weight = new int[3];
  private final int[] separator;
  private final int[] log;
  private int separatorSize;
  private int logSize;

  SeparatorRefiner(int capacity) {
    queue = new GainQueue(capacity);
    separator = new int[capacity];
    log = new int[2 * capacity];
  }

  /**
   * Returns the sides after growing one breadth first from a vertex, until it matches the other.
   */
  int[] grow(WeightedGraph graph, int seed) {
    int[] side = new int[graph.size()];
    Arrays.fill(side, 1);
    int[] front = log;
    int grown = 0;
    int rest = graph.total();
    int tail = 0;
    int next = seed;
    for (int head = 0; grown < rest; head++) {
      if (head == tail) {
        while (side[next] != 1) {
          next = (next + 1) % side.length;
        }
        front[tail++] = next;
        rest -= graph.vertexWeight()[next];
      }
      int v = front[head];
      side[v] = 0;
      grown += graph.vertexWeight()[v];
      for (int e = graph.start()[v]; e < graph.start()[v + 1]; e++) {
        int u = graph.adjacent()[e];
        if (side[u] == 1) {
          side[u] = SEPARATOR;
          front[tail++] = u;
          rest -= graph.vertexWeight()[u];
        }
      }
    }
    return side;
  }

  /** Improves the sides in place, and returns their cost. */
  double refine(WeightedGraph graph, int[] side) {
    survey(graph.vertexWeight(), side);
    int to = weight[0] < weight[1] ? 0 : 1;
    int failures = 0;
    for (int pass = 0; pass < MAX_PASSES && failures < 2; pass++) {
      failures = pass(graph, side, to) ? 0 : failures + 1;
      to = 1 - to;
    }
    return cost();
  }

  private void survey(int[] vertexWeight, int[] side) {
    Arrays.fill(weight, 0);
    separatorSize = 0;
    for (int v = 0; v < side.length; v++) {
      weight[side[v]] += vertexWeight[v];
      if (side[v] == SEPARATOR) {
        separator[separatorSize++] = v;
      }
    }
  }

  /** The separator's weight per pair of vertices that it parts, which trades size for balance. */
  private double cost() {
    return (weight[SEPARATOR] + 0.01) / ((weight[0] + 0.01) * (weight[1] + 0.01));
  }

  private boolean pass(WeightedGraph graph, int[] side, int to) {
    enqueueSeparator(graph, side, 1 - to);
    int patience = Math.min(separatorSize + 4, MAX_PATIENCE);
    int limit = (int) (LARGEST_SIDE * graph.total());
    double best = cost();
    int kept = 0;
    logSize = 0;
    for (int idle = 0; idle <= patience && !queue.isEmpty(); idle++) {
      int v = queue.pop();
      if (weight[to] + graph.vertexWeight()[v] > limit) {
        break;
      }
      move(graph, side, v, to);
      double cost = cost();
      if (cost < best) {
        best = cost;
        kept = logSize;
        idle = 0;
      }
    }
    queue.clear();
    undo(graph.vertexWeight(), side, kept, to);
    relist(side);
    return kept > 0;
  }

  private void enqueueSeparator(WeightedGraph graph, int[] side, int from) {
    for (int k = 0; k < separatorSize; k++) {
      queue.put(separator[k], gain(graph, side, separator[k], from));
    }
  }

  private static int gain(WeightedGraph graph, int[] side, int v, int from) {
    int[] adjacent = graph.adjacent();
    int[] vertexWeight = graph.vertexWeight();
    int gain = vertexWeight[v];
    for (int e = graph.start()[v], last = graph.start()[v + 1]; e < last; e++) {
      int u = adjacent[e];
      gain -= vertexWeight[u] & (((side[u] ^ from) - 1) >> 31);
    }
    return gain;
  }

  private void move(WeightedGraph graph, int[] side, int v, int to) {
    shift(graph.vertexWeight(), side, v, to);
    log[logSize++] = v;
    int[] adjacent = graph.adjacent();
    for (int e = graph.start()[v], last = graph.start()[v + 1]; e < last; e++) {
      if (side[adjacent[e]] == 1 - to) {
        pull(graph, side, adjacent[e], 1 - to);
      }
    }
  }

  private void pull(WeightedGraph graph, int[] side, int v, int from) {
    int[] adjacent = graph.adjacent();
    int[] vertexWeight = graph.vertexWeight();
    shift(vertexWeight, side, v, SEPARATOR);
    log[logSize++] = v;
    int gain = vertexWeight[v];
    for (int e = graph.start()[v], last = graph.start()[v + 1]; e < last; e++) {
      int u = adjacent[e];
      if (side[u] == from) {
        gain -= vertexWeight[u];
      } else if (side[u] == SEPARATOR) {
        queue.put(u, queue.gain(u) + vertexWeight[v]);
      }
    }
    queue.put(v, gain);
  }

  private void shift(int[] vertexWeight, int[] side, int v, int to) {
    weight[side[v]] -= vertexWeight[v];
    weight[to] += vertexWeight[v];
    side[v] = to;
  }

  private void undo(int[] vertexWeight, int[] side, int kept, int to) {
    while (logSize > kept) {
      int v = log[--logSize];
      shift(vertexWeight, side, v, side[v] == to ? SEPARATOR : 1 - to);
    }
  }

  private void relist(int[] side) {
    int count = keepSeparating(separator, separatorSize, side, 0);
    separatorSize = keepSeparating(log, logSize, side, count);
  }

  private int keepSeparating(int[] vertices, int count, int[] side, int at) {
    int end = at;
    for (int k = 0; k < count; k++) {
      if (side[vertices[k]] == SEPARATOR) {
        separator[end++] = vertices[k];
      }
    }
    return end;
  }
}
