package org.tesserafem.partition.internal.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Shrinks a graph by merging vertices along heavy edges (Karypis and Kumar, 1998). It keeps its
 * work arrays from call to call, and so belongs to one thread.
 */
final class Coarsener {
  private static final int WINDOW = 64;
  private static final int FAINT = 8;

  /**
   * One step of coarsening.
   *
   * @param coarseOf the coarse vertex that each fine one went into
   */
  record Step(WeightedGraph fine, WeightedGraph coarse, int[] coarseOf) {
    /** Gives each fine vertex the label of its coarse one. */
    int[] project(int[] coarseLabel) {
      int[] label = new int[coarseOf.length];
      for (int v = 0; v < label.length; v++) {
        label[v] = coarseLabel[coarseOf[v]];
      }
      return label;
    }
  }

  private int[] visits = new int[0];
  private int[] members = new int[0];
  private int[] firstMember = new int[0];
  private int[] link = new int[0];
  private int[] adjacent = new int[0];
  private int[] edgeWeight = new int[0];
  private int clusters;
  private int placed;

  /**
   * Returns the steps that lead to about {@code target} vertices, finest first.
   *
   * @param group how many vertices one step may merge: 2 is best, more is faster
   */
  List<Step> coarsen(WeightedGraph graph, int target, int group, Dice dice) {
    List<Step> steps = new ArrayList<>();
    int weightLimit = (int) Math.min(Integer.MAX_VALUE, 2 + 3L * graph.total() / (2L * target));
    WeightedGraph fine = graph;
    while (fine.size() > target) {
      reserve(fine);
      int[] coarseOf = cluster(fine, fine.size() > group * target ? group : 2, weightLimit, dice);
      if (clusters > 0.9 * fine.size()) {
        break;
      }
      WeightedGraph coarse = contract(fine, coarseOf);
      steps.add(new Step(fine, coarse, coarseOf));
      fine = coarse;
    }
    return steps;
  }

  static WeightedGraph coarsest(WeightedGraph graph, List<Step> steps) {
    return steps.isEmpty() ? graph : steps.get(steps.size() - 1).coarse();
  }

  private void reserve(WeightedGraph graph) {
    int size = graph.size();
    if (visits.length < size) {
      visits = new int[size];
      members = new int[size];
      firstMember = new int[size + 1];
      link = new int[size];
    }
    if (adjacent.length <= graph.start()[size]) {
      adjacent = new int[graph.start()[size] + 1];
      edgeWeight = new int[adjacent.length];
    }
  }

  private int[] cluster(WeightedGraph graph, int group, int weightLimit, Dice dice) {
    int size = graph.size();
    int[] coarseOf = new int[size];
    reset(coarseOf);
    dice.shuffle(visits, size, WINDOW);
    for (int k = 0; k < size; k++) {
      if (coarseOf[visits[k]] < 0) {
        gather(graph, visits[k], group, weightLimit, coarseOf);
      }
    }
    if (clusters > 0.75 * size) {
      pairLeftovers(graph, weightLimit, coarseOf);
    }
    firstMember[clusters] = size;
    return coarseOf;
  }

  private void reset(int[] coarseOf) {
    for (int v = 0; v < coarseOf.length; v++) {
      visits[v] = v;
      coarseOf[v] = -1;
    }
    clusters = 0;
    placed = 0;
  }

  private void gather(WeightedGraph graph, int seed, int group, int weightLimit, int[] coarseOf) {
    firstMember[clusters] = placed;
    int room = weightLimit;
    int v = seed;
    for (int left = group; v >= 0; ) {
      members[placed++] = v;
      coarseOf[v] = clusters;
      room -= graph.vertexWeight()[v];
      v = --left > 0 ? bestFreeNeighbour(graph, seed, room, coarseOf) : -1;
    }
    clusters++;
  }

  /** Prefers heavy edges to light vertices, which keeps the coarse vertices round and alike. */
  private static int bestFreeNeighbour(WeightedGraph graph, int v, int room, int[] coarseOf) {
    int[] neighbours = graph.adjacent();
    int[] vertexWeight = graph.vertexWeight();
    int[] weight = graph.edgeWeight();
    int best = -1;
    float bestRating = 0;
    int bestWeight = 0;
    int heaviest = 0;
    for (int e = graph.start()[v], last = graph.start()[v + 1]; e < last; e++) {
      int u = neighbours[e];
      heaviest = Math.max(heaviest, weight[e]);
      if (coarseOf[u] < 0 && vertexWeight[u] <= room) {
        float rating = (float) weight[e] * weight[e] / vertexWeight[u];
        if (rating > bestRating) {
          bestRating = rating;
          bestWeight = weight[e];
          best = u;
        }
      }
    }
    // Better alone than merged across an edge that a good cut is likely to take.
    return bestWeight < heaviest / FAINT ? -1 : best;
  }

  /** Stars and isolated vertices defeat matching: pairs those left alone at the same hub. */
  private void pairLeftovers(WeightedGraph graph, int weightLimit, int[] coarseOf) {
    int size = graph.size();
    int[] waitingAt = new int[size + 1];
    int[] partner = new int[size];
    Arrays.fill(waitingAt, -1);
    Arrays.fill(partner, -1);
    firstMember[clusters] = size;
    for (int c = 0; c < clusters; c++) {
      int v = members[firstMember[c]];
      if (firstMember[c + 1] - firstMember[c] == 1 && graph.vertexWeight()[v] <= weightLimit / 2) {
        int edge = graph.start()[v];
        int hub = edge < graph.start()[v + 1] ? graph.adjacent()[edge] : size;
        if (waitingAt[hub] < 0) {
          waitingAt[hub] = v;
        } else {
          partner[waitingAt[hub]] = v;
          coarseOf[v] = -1;
          waitingAt[hub] = -1;
        }
      }
    }
    int[] oldMembers = Arrays.copyOf(members, size);
    int previous = -1;
    clusters = 0;
    placed = 0;
    for (int v : oldMembers) {
      if (coarseOf[v] >= 0) {
        if (coarseOf[v] != previous) {
          previous = coarseOf[v];
          firstMember[clusters++] = placed;
        }
        members[placed++] = v;
        if (partner[v] >= 0) {
          members[placed++] = partner[v];
        }
      }
    }
    firstMember[clusters] = size;
    for (int c = 0; c < clusters; c++) {
      for (int k = firstMember[c]; k < firstMember[c + 1]; k++) {
        coarseOf[members[k]] = c;
      }
    }
  }

  private WeightedGraph contract(WeightedGraph fine, int[] coarseOf) {
    int[] start = new int[clusters + 1];
    int[] vertexWeight = new int[clusters];
    for (int c = 0; c < clusters; c++) {
      start[c + 1] = mergeRows(fine, c, coarseOf, vertexWeight, start[c]);
    }
    return new WeightedGraph(
        start,
        Arrays.copyOf(adjacent, start[clusters]),
        vertexWeight,
        Arrays.copyOf(edgeWeight, start[clusters]),
        fine.total());
  }

  private int mergeRows(WeightedGraph fine, int c, int[] coarseOf, int[] vertexWeight, int from) {
    int end = from;
    link[c] = 1;
    for (int k = firstMember[c]; k < firstMember[c + 1]; k++) {
      vertexWeight[c] += fine.vertexWeight()[members[k]];
      end = addRow(fine, members[k], coarseOf, link, adjacent, end);
    }
    link[c] = 0;
    for (int e = from; e < end; e++) {
      edgeWeight[e] = link[adjacent[e]];
      link[adjacent[e]] = 0;
    }
    return end;
  }

  /** Has no branch on whether a neighbour is new, which a processor could not predict. */
  private static int addRow(
      WeightedGraph fine, int v, int[] coarseOf, int[] link, int[] into, int at) {
    int[] neighbours = fine.adjacent();
    int[] weight = fine.edgeWeight();
    int end = at;
    for (int e = fine.start()[v], last = fine.start()[v + 1]; e < last; e++) {
      int c = coarseOf[neighbours[e]];
      int before = link[c];
      into[end] = c;
      end += (before - 1) >>> 31;
      link[c] = before + weight[e];
    }
    return end;
  }
}
