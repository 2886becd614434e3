package org.tesserafem.partition.internal.graph;

import java.util.Arrays;
import org.tesserafem.base.internal.IntList;

/**
 * A graph in which vertices with the same closed neighbourhood, such as the unknowns of one node,
 * are merged (Ashcraft, 1995). Its edges weigh one.
 *
 * @param leader the first original vertex of each merged one
 * @param next each original vertex's next twin, or -1
 */
record Twins(WeightedGraph graph, int[] leader, int[] next) {

  static Twins of(WeightedGraph graph) {
    int size = graph.size();
    int[] hash = new int[size];
    for (int v = 0; v < size; v++) {
      hash[v] = hash(graph.start(), graph.adjacent(), v);
    }
    int[] index = new int[size];
    int[] next = new int[size];
    int[] mark = new int[size];
    Arrays.fill(next, -1);
    IntList leaders = new IntList(size);
    for (int v = 0; v < size; v++) {
      if (index[v] == 0) {
        chain(graph, v, hash, mark, index, next);
        index[v] = leaders.size();
        leaders.add(v);
      }
    }
    int[] leader = leaders.toArray();
    if (leader.length == size) {
      return new Twins(graph, leader, next);
    }
    WeightedGraph bare = graph.induced(leader, index, true);
    int[] weight = bare.vertexWeight();
    for (int k = 0; k < leader.length; k++) {
      for (int twin = next[leader[k]]; twin >= 0; twin = next[twin]) {
        weight[k] += graph.vertexWeight()[twin];
      }
    }
    return new Twins(
        new WeightedGraph(bare.start(), bare.adjacent(), weight, bare.edgeWeight(), graph.total()),
        leader,
        next);
  }

  private static int hash(int[] start, int[] adjacent, int v) {
    int sum = scramble(v);
    for (int e = start[v], last = start[v + 1]; e < last; e++) {
      sum += scramble(adjacent[e]);
    }
    return sum;
  }

  private static int scramble(int v) {
    int product = v * 0x9E3779B1;
    return product ^ (product >>> 15);
  }

  private static void chain(
      WeightedGraph graph, int v, int[] hash, int[] mark, int[] index, int[] next) {
    int last = v;
    for (int e = graph.start()[v]; e < graph.start()[v + 1]; e++) {
      int u = graph.adjacent()[e];
      if (hash[u] == hash[v] && u > v && index[u] == 0 && alike(graph, v, u, mark)) {
        index[u] = -1;
        next[last] = u;
        last = u;
      }
    }
  }

  private static boolean alike(WeightedGraph graph, int v, int u, int[] mark) {
    int[] start = graph.start();
    if (start[u + 1] - start[u] != start[v + 1] - start[v]) {
      return false;
    }
    mark[v] = v + 1;
    for (int e = start[v]; e < start[v + 1]; e++) {
      mark[graph.adjacent()[e]] = v + 1;
    }
    for (int e = start[u]; e < start[u + 1]; e++) {
      if (mark[graph.adjacent()[e]] != v + 1) {
        return false;
      }
    }
    return true;
  }

  /** Turns an order of the merged vertices into one of the original vertices. */
  int[] expand(int[] order) {
    int[] expanded = new int[next.length];
    int count = 0;
    for (int merged : order) {
      for (int v = leader[merged]; v >= 0; v = next[v]) {
        expanded[count++] = v;
      }
    }
    return expanded;
  }
}
