package org.tesserafem.mesh.internal.refine;

/** The edges and faces met so far in a walk over cells, each known by its lowest three vertices. */
final class SeenEntities {
  private static final int NONE = Integer.MAX_VALUE;

  /** Open addressing, three ints a slot. A second vertex is never 0, so 0 marks a free slot. */
  private int[] table = new int[3 * 64];

  private int count;

  /** Notes a set of a cell's entities, and returns those that no earlier call gave. */
  int add(CellEntities entities, int set, int[] nodes, int first) {
    int last = entities.vertices.length - 1;
    int unseen = set & (1 << last);
    for (int e = 0; e < last; e++) {
      if (((set >> e) & 1) == 1 && add(entities.vertices[e], nodes, first)) {
        unseen |= 1 << e;
      }
    }
    return unseen;
  }

  private boolean add(int[] vertices, int[] nodes, int first) {
    int low = NONE;
    int second = NONE;
    int third = NONE;
    for (int vertex : vertices) {
      int next = nodes[first + vertex];
      third = Math.min(third, Math.max(second, next));
      second = Math.min(second, Math.max(low, next));
      low = Math.min(low, next);
    }
    if (!insert(table, low, second, third)) {
      return false;
    }
    if (++count > table.length / 5) {
      int[] old = table;
      table = new int[Math.multiplyExact(2, old.length)];
      for (int at = 0; at < old.length; at += 3) {
        if (old[at + 1] != 0) {
          insert(table, old[at], old[at + 1], old[at + 2]);
        }
      }
    }
    return true;
  }

  private static boolean insert(int[] table, int a, int b, int c) {
    int mask = table.length / 3 - 1;
    long mixed = ((a * 0x9E3779B1L + b) * 0x85EBCA6BL + c) * 0x9E3779B97F4A7C15L;
    int slot = (int) (mixed >>> 33) & mask;
    for (; table[3 * slot + 1] != 0; slot = (slot + 1) & mask) {
      if (table[3 * slot] == a && table[3 * slot + 1] == b && table[3 * slot + 2] == c) {
        return false;
      }
    }
    table[3 * slot] = a;
    table[3 * slot + 1] = b;
    table[3 * slot + 2] = c;
    return true;
  }
}
