package org.tesserafem.krylov.internal.direct;

import java.util.Arrays;

/** Indices grouped by a key, ascending within each group. */
record Buckets(int[] start, int[] items) {
  /** Groups the indices of {@code keys}, and leaves out those whose key is negative. */
  static Buckets of(int[] keys, int count) {
    int[] start = new int[count + 1];
    for (int key : keys) {
      if (key >= 0) {
        start[key + 1]++;
      }
    }
    for (int key = 0; key < count; key++) {
      start[key + 1] += start[key];
    }
    int[] next = Arrays.copyOf(start, count);
    int[] items = new int[start[count]];
    for (int i = 0; i < keys.length; i++) {
      if (keys[i] >= 0) {
        items[next[keys[i]]++] = i;
      }
    }
    return new Buckets(start, items);
  }

  int from(int key) {
    return start[key];
  }

  int to(int key) {
    return start[key + 1];
  }

  int item(int at) {
    return items[at];
  }
}
