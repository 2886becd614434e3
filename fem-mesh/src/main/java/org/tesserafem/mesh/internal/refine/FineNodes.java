package org.tesserafem.mesh.internal.refine;

import java.util.Arrays;
import org.tesserafem.base.internal.IntList;
import org.tesserafem.mesh.internal.CellType;
import org.tesserafem.mesh.internal.MeshData;

/**
 * The nodes of a refined mesh. A new node on an edge or a face is known by the lowest three of that
 * entity's vertices and its weights on them, which are the same from every cell that has it.
 */
final class FineNodes {
  private static final long NO_VERTEX = (long) Integer.MAX_VALUE << 5;

  private final int width;
  private final int coarseCount;
  private double[] coordinates;
  private int count;
  private final double[] terms = new double[CellType.HEXAHEDRON27.nodeCount()];

  /** Three ints of vertices and one of weights for each new node; no weights if it is unshared. */
  private int[] keys;

  /** An open-addressed table of shared new nodes; 0 is free, as node 0 is never new. */
  private int[] table;

  FineNodes(MeshData coarse) {
    width = coarse.spaceDimension();
    coarseCount = coarse.nodeCount();
    count = coarseCount;
    int expected = (int) Math.min(1 << 26, ((1L << coarse.dimension()) - 1) * coarseCount);
    coordinates = Arrays.copyOf(coarse.coordinates(), (coarseCount + expected) * width);
    keys = new int[4 * expected];
    table = new int[2 * Integer.highestOneBit(2 * expected)];
  }

  /** Returns the node at a point of the cell whose nodes start at {@code first}. */
  int at(Pattern.Point point, boolean shared, int[] nodes, int first) {
    if (point.node() >= 0) {
      return nodes[first + point.node()];
    }
    if (!shared) {
      return add(point, nodes, first);
    }
    long low = NO_VERTEX;
    long second = NO_VERTEX;
    long third = NO_VERTEX;
    int[] vertices = point.vertices();
    for (int i = 0; i < vertices.length; i++) {
      long next = (long) nodes[first + vertices[i]] << 5 | point.sixteenths()[i];
      third = Math.min(third, Math.max(second, next));
      second = Math.min(second, Math.max(low, next));
      low = Math.min(low, next);
    }
    int a = (int) (low >> 5);
    int b = (int) (second >> 5);
    int c = (int) (third >> 5);
    int weights = (int) ((low & 31) << 10 | (second & 31) << 5 | (third & 31));
    int slot = slot(a, b, c, weights);
    if (table[slot] != 0) {
      return table[slot];
    }
    int node = add(point, nodes, first);
    int key = 4 * (node - coarseCount);
    keys[key] = a;
    keys[key + 1] = b;
    keys[key + 2] = c;
    keys[key + 3] = weights;
    table[slot] = node;
    if (count - coarseCount > table.length / 2) {
      rehash();
    }
    return node;
  }

  int count() {
    return count;
  }

  double[] coordinates() {
    return Arrays.copyOf(coordinates, count * width);
  }

  private int slot(int a, int b, int c, int weights) {
    long mixed = ((a * 0x9E3779B1L + b) * 0x85EBCA6BL + c) * 0xC2B2AE35L + weights;
    int slot = (int) ((mixed * 0x9E3779B97F4A7C15L) >>> 33) & (table.length - 1);
    while (table[slot] != 0) {
      int key = 4 * (table[slot] - coarseCount);
      if (keys[key] == a && keys[key + 1] == b && keys[key + 2] == c && keys[key + 3] == weights) {
        break;
      }
      slot = (slot + 1) & (table.length - 1);
    }
    return slot;
  }

  private void rehash() {
    table = new int[2 * table.length];
    for (int node = coarseCount; node < count; node++) {
      int key = 4 * (node - coarseCount);
      if (keys[key + 3] != 0) {
        table[slot(keys[key], keys[key + 1], keys[key + 2], keys[key + 3])] = node;
      }
    }
  }

  private int add(Pattern.Point point, int[] nodes, int first) {
    if ((count + 1L) * width > coordinates.length) {
      coordinates = Arrays.copyOf(coordinates, IntList.grown(coordinates.length));
    }
    if (4L * (count + 1 - coarseCount) > keys.length) {
      keys = Arrays.copyOf(keys, IntList.grown(keys.length));
    }
    int[] sources = point.sources();
    for (int axis = 0; axis < width; axis++) {
      for (int n = 0; n < sources.length; n++) {
        terms[n] = coordinates[nodes[first + sources[n]] * width + axis];
      }
      coordinates[count * width + axis] =
          sources.length == 2 ? 0.5 * (terms[0] + terms[1]) : blend(terms, point.weights());
    }
    return count++;
  }

  /**
   * Sums offsets from the least value, which keeps a coordinate that all share exactly, and in
   * ascending order, so that every cell on an edge or face gives the same bits.
   */
  private static double blend(double[] terms, double[] weights) {
    double origin = terms[0];
    for (int n = 1; n < weights.length; n++) {
      origin = Math.min(origin, terms[n]);
    }
    for (int n = 0; n < weights.length; n++) {
      double term = weights[n] * (terms[n] - origin);
      int at = n;
      for (; at > 0 && terms[at - 1] > term; at--) {
        terms[at] = terms[at - 1];
      }
      terms[at] = term;
    }
    double offset = 0;
    for (int n = 0; n < weights.length; n++) {
      offset += terms[n];
    }
    return origin + offset;
  }
}
