package org.tesserafem.partition.internal.graph;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A graph with all its weights spelt out, so that inner loops need not ask. The arrays of edges may
 * be longer than needed.
 */
record WeightedGraph(int[] start, int[] adjacent, int[] vertexWeight, int[] edgeWeight, int total) {

  static WeightedGraph of(Graph graph) {
    int size = graph.vertexCount();
    int edges = graph.start()[size];
    int[] vertexWeight = checked(graph.vertexWeights(), size);
    return new WeightedGraph(
        graph.start(),
        graph.adjacent(),
        vertexWeight,
        checked(graph.edgeWeights(), edges),
        sum(vertexWeight, size));
  }

  private static int[] checked(int @Nullable [] weights, int count) {
    if (weights == null) {
      int[] ones = new int[count];
      Arrays.fill(ones, 1);
      return ones;
    }
    long sum = 0;
    for (int i = 0; i < count; i++) {
      sum += weights[i];
      if (weights[i] < 1 || sum > Integer.MAX_VALUE) {
        throw new IllegalArgumentException("weights must be positive, and their sum fit an int");
      }
    }
    return weights;
  }

  private static int sum(int[] values, int count) {
    int sum = 0;
    for (int i = 0; i < count; i++) {
      sum += values[i];
    }
    return sum;
  }

  int size() {
    return start.length - 1;
  }

  int heaviestVertex() {
    int heaviest = 0;
    for (int v = 0; v < size(); v++) {
      heaviest = Math.max(heaviest, vertexWeight[v]);
    }
    return heaviest;
  }

  /**
   * Returns the graph on some vertices, in their order.
   *
   * @param index each listed vertex's position in the list, and -1 for their other neighbours
   * @param unitEdges whether every edge weighs one, so that the weights can be shared
   */
  WeightedGraph induced(int[] vertices, int[] index, boolean unitEdges) {
    int[] subStart = new int[vertices.length + 1];
    int[] subAdjacent = new int[degreeSum(vertices) + 1];
    int[] subEdgeWeight = unitEdges ? edgeWeight : new int[subAdjacent.length];
    int[] subWeight = new int[vertices.length];
    for (int k = 0; k < vertices.length; k++) {
      subWeight[k] = vertexWeight[vertices[k]];
      subStart[k + 1] = copyKept(vertices[k], index, subAdjacent, subStart[k]);
      if (!unitEdges) {
        copyKeptWeights(vertices[k], index, subEdgeWeight, subStart[k]);
      }
    }
    return new WeightedGraph(
        subStart, subAdjacent, subWeight, subEdgeWeight, sum(subWeight, vertices.length));
  }

  private int degreeSum(int[] vertices) {
    int sum = 0;
    for (int v : vertices) {
      sum += start[v + 1] - start[v];
    }
    return sum;
  }

  private int copyKept(int v, int[] index, int[] into, int at) {
    int end = at;
    for (int e = start[v], last = start[v + 1]; e < last; e++) {
      int u = index[adjacent[e]];
      into[end] = u;
      end += ~u >>> 31;
    }
    return end;
  }

  private void copyKeptWeights(int v, int[] index, int[] into, int at) {
    int end = at;
    for (int e = start[v]; e < start[v + 1]; e++) {
      if (index[adjacent[e]] >= 0) {
        into[end++] = edgeWeight[e];
      }
    }
  }
}
