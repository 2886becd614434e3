package org.tesserafem.partition.internal.graph;

import java.util.Arrays;

/**
 * Vertices by falling gain. Of equal gains the newest comes first, so that a search stays local.
 */
final class GainQueue {
  private final int[] position;
  private int[] vertices = new int[64];
  private long[] keys = new long[64];
  private int size;
  private int clock;

  GainQueue(int vertexCount) {
    position = new int[vertexCount];
  }

  boolean isEmpty() {
    return size == 0;
  }

  boolean contains(int vertex) {
    return position[vertex] != 0;
  }

  int topGain() {
    return (int) (keys[1] >> 32);
  }

  int gain(int vertex) {
    return (int) (keys[position[vertex]] >> 32);
  }

  /** Adds a vertex, or changes its gain. */
  void put(int vertex, int gain) {
    long key = ((long) gain << 32) | (clock++ & 0xFFFFFFFFL);
    int at = position[vertex];
    if (at == 0) {
      if (++size == keys.length) {
        keys = Arrays.copyOf(keys, 2 * size);
        vertices = Arrays.copyOf(vertices, 2 * size);
      }
      rise(size, vertex, key);
    } else if (key > keys[at]) {
      rise(at, vertex, key);
    } else {
      sink(at, vertex, key);
    }
  }

  int pop() {
    int top = vertices[1];
    size--;
    sink(1, vertices[size + 1], keys[size + 1]);
    position[top] = 0;
    return top;
  }

  void clear() {
    for (int at = 1; at <= size; at++) {
      position[vertices[at]] = 0;
    }
    size = 0;
    clock = 0;
  }

  private void rise(int from, int vertex, long key) {
    int at = from;
    while (at > 1 && keys[at >> 1] < key) {
      place(at, vertices[at >> 1], keys[at >> 1]);
      at >>= 1;
    }
    place(at, vertex, key);
  }

  private void sink(int from, int vertex, long key) {
    int at = from;
    for (int child = 2 * at; child <= size; child = 2 * at) {
      if (child < size && keys[child + 1] > keys[child]) {
        child++;
      }
      if (keys[child] <= key) {
        break;
      }
      place(at, vertices[child], keys[child]);
      at = child;
    }
    place(at, vertex, key);
  }

  private void place(int at, int vertex, long key) {
    vertices[at] = vertex;
    keys[at] = key;
    position[vertex] = at;
  }
}
