package org.tesserafem.partition.internal.graph;

import java.util.Arrays;
import org.tesserafem.base.internal.IntList;

/**
 * The connected pieces that remain of a graph once the edges between parts are cut.
 *
 * @param vertices piece after piece, each in breadth-first order
 * @param first where each piece begins in {@code vertices}, and at last their count
 */
record Components(int[] vertices, int[] first) {

  static Components of(int[] start, int[] adjacent, int[] part) {
    int[] waiting = part.clone();
    int[] queue = new int[part.length];
    IntList first = new IntList();
    int tail = 0;
    int seed = 0;
    for (int head = 0; head < queue.length; head++) {
      if (head == tail) {
        while (waiting[seed] < 0) {
          seed++;
        }
        first.add(head);
        waiting[seed] = -1;
        queue[tail++] = seed;
      }
      tail = visit(start, adjacent, queue[head], part[seed], waiting, queue, tail);
    }
    first.add(queue.length);
    return new Components(queue, first.toArray());
  }

  private static int visit(
      int[] start, int[] adjacent, int v, int part, int[] waiting, int[] queue, int tail) {
    int end = tail;
    for (int e = start[v], last = start[v + 1]; e < last; e++) {
      int u = adjacent[e];
      if (waiting[u] == part) {
        waiting[u] = -1;
        queue[end++] = u;
      }
    }
    return end;
  }

  int count() {
    return first.length - 1;
  }

  int firstVertex(int component) {
    return vertices[first[component]];
  }

  /** Returns each vertex's piece. */
  int[] labels() {
    int[] labels = new int[vertices.length];
    for (int c = 0; c < count(); c++) {
      for (int k = first[c]; k < first[c + 1]; k++) {
        labels[vertices[k]] = c;
      }
    }
    return labels;
  }

  int[] members(int component) {
    return Arrays.copyOfRange(vertices, first[component], first[component + 1]);
  }
}
