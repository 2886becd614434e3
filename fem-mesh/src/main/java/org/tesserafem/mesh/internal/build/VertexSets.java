package org.tesserafem.mesh.internal.build;

/** Finds a table's elements by their vertices, in whatever order. */
final class VertexSets {
  private final ElementTable table;

  /** Open addressing: an element's index plus 1, or 0 for a free slot. */
  private final int[] slots;

  VertexSets(ElementTable table) {
    this.table = table;
    slots = new int[2 * table.size() + 1];
  }

  /** Enters an element, and returns the first that was entered with the same vertices. */
  int add(int element) {
    int slot = slotOf(table.nodes, element * table.width);
    if (slots[slot] == 0) {
      slots[slot] = element + 1;
    }
    return slots[slot] - 1;
  }

  /** Returns the first element with the vertices that start at {@code first}, or -1. */
  int find(int[] vertices, int first) {
    return slots[slotOf(vertices, first)] - 1;
  }

  private int slotOf(int[] vertices, int first) {
    int count = table.vertexCount;
    long hash = 0;
    for (int k = 0; k < count; k++) {
      hash += TagIndex.mix(vertices[first + k]);
    }
    int slot = TagIndex.slot(hash, slots.length);
    while (slots[slot] != 0
        && !same(vertices, first, table.nodes, (slots[slot] - 1) * table.width, count)) {
      slot = slot + 1 == slots.length ? 0 : slot + 1;
    }
    return slot;
  }

  /** Tells whether two ranges hold the same set of values. */
  static boolean same(int[] one, int oneFirst, int[] other, int otherFirst, int count) {
    for (int k = 0; k < count; k++) {
      if (!contains(other, otherFirst, count, one[oneFirst + k])
          || !contains(one, oneFirst, count, other[otherFirst + k])) {
        return false;
      }
    }
    return true;
  }

  private static boolean contains(int[] values, int first, int count, int wanted) {
    for (int at = first; at < first + count; at++) {
      if (values[at] == wanted) {
        return true;
      }
    }
    return false;
  }
}
