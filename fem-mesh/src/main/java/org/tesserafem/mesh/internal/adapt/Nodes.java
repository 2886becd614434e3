package org.tesserafem.mesh.internal.adapt;

import java.util.Arrays;
import org.tesserafem.base.internal.IntList;
import org.tesserafem.mesh.internal.MeshData;

/** The nodes of a forest: the coarse ones, and then the middles of edges, each after its ends. */
final class Nodes {
  static final int SUPPORT = 4;

  private final int width;
  private final int coarseCount;
  private int count;
  private double[] coordinates;
  private long[] keys;
  private int[] parents;
  private int[] supports;

  /** The new nodes by key, open-addressed; 0 is free, as node 0 is never new. */
  private int[] table;

  Nodes(MeshData coarse) {
    width = coarse.spaceDimension();
    coarseCount = coarse.nodeCount();
    count = coarseCount;
    coordinates = coarse.coordinates().clone();
    keys = new long[count];
    parents = new int[2 * count];
    supports = new int[SUPPORT * count];
    Arrays.fill(parents, -1);
    Arrays.fill(supports, Integer.MAX_VALUE);
    for (int node = 0; node < count; node++) {
      keys[node] = node;
      supports[SUPPORT * node] = node;
    }
    table = new int[1024];
  }

  Nodes(Nodes other) {
    width = other.width;
    coarseCount = other.coarseCount;
    count = other.count;
    coordinates = other.coordinates.clone();
    keys = other.keys.clone();
    parents = other.parents.clone();
    supports = other.supports.clone();
    table = other.table.clone();
  }

  int count() {
    return count;
  }

  /** Returns an array that is valid until the next node is added. */
  double[] coordinates() {
    return coordinates;
  }

  long key(int node) {
    return keys[node];
  }

  int parent(int node, int which) {
    return parents[2 * node + which];
  }

  int support(int node, int[] into) {
    int size = 0;
    while (size < SUPPORT && supports[SUPPORT * node + size] != Integer.MAX_VALUE) {
      into[size] = supports[SUPPORT * node + size];
      size++;
    }
    return size;
  }

  int find(long key) {
    if (key >= 0) {
      return key < coarseCount ? (int) key : -1;
    }
    int node = table[slot(key)];
    return node == 0 ? -1 : node;
  }

  int middle(int a, int b) {
    int node = table[slot(childKey(keys[a], keys[b]))];
    return node != 0 && isBetween(node, a, b) ? node : -1;
  }

  int split(int a, int b) {
    long key = childKey(keys[a], keys[b]);
    int slot = slot(key);
    if (table[slot] != 0) {
      if (!isBetween(table[slot], a, b)) {
        throw new IllegalStateException("two nodes have the key " + key);
      }
      return table[slot];
    }
    if (count == keys.length) {
      grow();
    }
    int node = count++;
    keys[node] = key;
    parents[2 * node] = keys[a] < keys[b] ? a : b;
    parents[2 * node + 1] = keys[a] < keys[b] ? b : a;
    for (int axis = 0; axis < width; axis++) {
      coordinates[node * width + axis] =
          0.5 * (coordinates[a * width + axis] + coordinates[b * width + axis]);
    }
    mergeSupports(SUPPORT * a, SUPPORT * b, SUPPORT * node);
    table[slot] = node;
    if (count - coarseCount > table.length / 2) {
      rehash();
    }
    return node;
  }

  private boolean isBetween(int node, int a, int b) {
    int first = parents[2 * node];
    int second = parents[2 * node + 1];
    return (first == a && second == b) || (first == b && second == a);
  }

  private void mergeSupports(int one, int other, int into) {
    for (int k = 0, i = one, j = other; k < SUPPORT; k++) {
      int least = Math.min(supports[i], supports[j]);
      supports[into + k] = least;
      i += supports[i] == least ? 1 : 0;
      j += supports[j] == least ? 1 : 0;
    }
  }

  /** Hashes the ends' keys to a negative number, which keeps it apart from the coarse nodes'. */
  private static long childKey(long one, long other) {
    return mix(mix(Math.min(one, other) + 0x9E3779B97F4A7C15L) + Math.max(one, other))
        | Long.MIN_VALUE;
  }

  private static long mix(long bits) {
    long z = (bits ^ (bits >>> 30)) * 0xBF58476D1CE4E5B9L;
    z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
    return z ^ (z >>> 31);
  }

  private int slot(long key) {
    int slot = (int) key & (table.length - 1);
    while (table[slot] != 0 && keys[table[slot]] != key) {
      slot = (slot + 1) & (table.length - 1);
    }
    return slot;
  }

  private void rehash() {
    table = new int[2 * table.length];
    for (int node = coarseCount; node < count; node++) {
      table[slot(keys[node])] = node;
    }
  }

  private void grow() {
    int capacity = IntList.grown(SUPPORT * count + SUPPORT) / SUPPORT;
    coordinates = Arrays.copyOf(coordinates, capacity * width);
    keys = Arrays.copyOf(keys, capacity);
    parents = Arrays.copyOf(parents, 2 * capacity);
    supports = Arrays.copyOf(supports, SUPPORT * capacity);
  }
}
