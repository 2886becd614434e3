package org.tesserafem.partition.internal.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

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
   * Returns the pieces of each part but its heaviest. If the graph itself consists of several
   * bodies, a part may keep one piece in each, as the balance may need that.
   */
  static List<int[]> strays(Parts parts) {
    WeightedGraph graph = parts.graph;
    Components pieces = Components.of(graph.start(), graph.adjacent(), parts.part);
    List<int[]> strays = new ArrayList<>();
    if (pieces.count() <= parts.weight.length) {
      return strays;
    }
    int[] body = Components.of(graph.start(), graph.adjacent(), new int[graph.size()]).labels();
    int[] weight = new int[pieces.count()];
    Map<Long, Integer> heaviest = new HashMap<>();
    for (int c = 0; c < pieces.count(); c++) {
      for (int k = pieces.first()[c]; k < pieces.first()[c + 1]; k++) {
        weight[c] += graph.vertexWeight()[pieces.vertices()[k]];
      }
      int v = pieces.firstVertex(c);
      long key = (long) body[v] * parts.weight.length + parts.part[v];
      Integer rival = heaviest.putIfAbsent(key, c);
      if (rival != null) {
        heaviest.put(key, weight[c] > weight[rival] ? c : rival);
        strays.add(pieces.members(weight[c] > weight[rival] ? rival : c));
      }
    }
    return strays;
  }

  /** Hands each piece to the neighbour that it is tied to most, whatever the balance. */
  static void reconnect(Parts parts, List<int[]> pieces) {
    boolean[] stray = new boolean[parts.part.length];
    for (int[] members : pieces) {
      for (int v : members) {
        stray[v] = true;
      }
    }
    int[] link = new int[parts.weight.length];
    List<int[]> strays = pieces;
    for (int before = strays.size() + 1; strays.size() < before; ) {
      before = strays.size();
      List<int[]> left = new ArrayList<>();
      for (int[] members : strays) {
        if (!handOver(parts, members, stray, link)) {
          left.add(members);
        }
      }
      strays = left;
    }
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
