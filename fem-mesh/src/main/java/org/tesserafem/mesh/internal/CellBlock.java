package org.tesserafem.mesh.internal;

/**
 * All of a mesh's cells of one type.
 *
 * @param firstCell the mesh's index of the first of these cells; the others follow it
 * @param nodes the nodes of each cell in turn, in the order of the type
 */
public record CellBlock(CellType type, int firstCell, int[] nodes) {
  public int cellCount() {
    return nodes.length / type.nodeCount();
  }

  /** Returns a node of the cell that has this index in the mesh. */
  public int node(int cell, int local) {
    return nodes[(cell - firstCell) * type.nodeCount() + local];
  }
}
