package org.tesserafem.partition.internal.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Mends what refinement does not look at: parts that are empty, or in several pieces. */
final class Repairs {
  private Repairs() {}

  /** Gives each empty part a vertex, from an overfull part if there is one. */
  static void fillEmpty(Parts parts) {
    int empty = nextEmpty(parts, 0);
    for (int pass = 0; pass < 2; pass++) {
      for (int v = 0; v < parts.part.length && empty < parts.weight.length; v++) {
        if (!parts.isAlone(v) && (pass == 1 || parts.room(parts.part[v]) < 0)) {
          parts.move(v, empty);
          empty = nextEmpty(parts, empty);
        }
      }
    }
  }

  private static int nextEmpty(Parts parts, int from) {
    int p = from;
    while (p < parts.weight.length && parts.weight[p] > 0) {
      p++;
    }
    return p;
  }

  /**
   * Hands every piece of a part but its heaviest to the neighbour that it is tied to most, whatever
   * that does to the balance. Returns whether anything moved.
   */
  static boolean reconnect(Parts parts) {
    WeightedGraph graph = parts.graph;
    Components pieces = Components.of(graph.start(), graph.adjacent(), parts.part);
    if (pieces.count() <= parts.weight.length) {
      return false;
    }
    int[] main = new int[parts.weight.length];
    int[] mainWeight = new int[main.length];
    for (int c = 0; c < pieces.count(); c++) {
      int weight = 0;
      for (int k = pieces.first()[c]; k < pieces.first()[c + 1]; k++) {
        weight += graph.vertexWeight()[pieces.vertices()[k]];
      }
      int p = parts.part[pieces.firstVertex(c)];
      if (weight > mainWeight[p]) {
        mainWeight[p] = weight;
        main[p] = c;
      }
    }
    boolean[] stray = new boolean[graph.size()];
    List<int[]> strays = new ArrayList<>();
    for (int c = 0; c < pieces.count(); c++) {
      if (main[parts.part[pieces.firstVertex(c)]] != c) {
        int[] members = pieces.members(c);
        strays.add(members);
        for (int v : members) {
          stray[v] = true;
        }
      }
    }
    int[] link = new int[main.length];
    int found = strays.size();
    for (int before = found + 1; strays.size() < before; ) {
      before = strays.size();
      List<int[]> left = new ArrayList<>();
      for (int[] members : strays) {
        if (!handOver(parts, members, stray, link)) {
          left.add(members);
        }
      }
      strays = left;
    }
    return strays.size() < found;
  }

  private static boolean handOver(Parts parts, int[] members, boolean[] stray, int[] link) {
    WeightedGraph graph = parts.graph;
    int best = -1;
    for (int v : members) {
      for (int e = graph.start()[v]; e < graph.start()[v + 1]; e++) {
        int u = graph.adjacent()[e];
        if (!stray[u]) {
          link[parts.part[u]] += graph.edgeWeight()[e];
          best = best < 0 || link[parts.part[u]] > link[best] ? parts.part[u] : best;
        }
      }
    }
    if (best < 0) {
      return false;
    }
    Arrays.fill(link, 0);
    for (int v : members) {
      stray[v] = false;
      if (parts.part[v] != best) {
        parts.move(v, best);
      }
    }
    return true;
  }
}
