package org.tesserafem.mesh.internal;

import java.util.List;

/**
 * A list of indices for each item, in compressed rows.
 *
 * @param offsets where each item's list starts in {@code targets}, and at the end their total
 */
public record Incidence(int[] offsets, int[] targets) {
  /** Returns the cells that use each node, ascending. */
  public static Incidence nodeToCells(MeshData mesh) {
    return nodeToCells(mesh.nodeCount(), mesh.blocks());
  }

  /** Returns the cells of some blocks that use each node, ascending. */
  public static Incidence nodeToCells(int nodeCount, List<CellBlock> blocks) {
    int[] offsets = new int[nodeCount + 1];
    for (CellBlock block : blocks) {
      count(block.nodes(), offsets);
    }
    accumulate(offsets);
    int[] cells = new int[offsets[nodeCount]];
    for (int b = blocks.size() - 1; b >= 0; b--) {
      CellBlock block = blocks.get(b);
      scatter(block.nodes(), block.type().nodeCount(), block.firstCell(), offsets, cells);
    }
    return new Incidence(offsets, cells);
  }

  /** Returns the count of items. */
  public int size() {
    return offsets.length - 1;
  }

  /** Turns counts into the ends of their ranges; filling each backwards leaves its start. */
  static void accumulate(int[] counts) {
    for (int i = 1; i < counts.length; i++) {
      counts[i] = Math.addExact(counts[i], counts[i - 1]);
    }
  }

  private static void count(int[] nodes, int[] counts) {
    for (int node : nodes) {
      counts[node]++;
    }
  }

  private static void scatter(int[] nodes, int width, int firstCell, int[] ends, int[] cells) {
    for (int cell = nodes.length / width - 1; cell >= 0; cell--) {
      for (int at = cell * width; at < (cell + 1) * width; at++) {
        cells[--ends[nodes[at]]] = firstCell + cell;
      }
    }
  }
}
