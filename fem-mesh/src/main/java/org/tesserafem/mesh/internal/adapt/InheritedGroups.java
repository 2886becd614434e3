package org.tesserafem.mesh.internal.adapt;

import java.util.HashSet;
import java.util.Set;
import org.tesserafem.base.internal.IntList;
import org.tesserafem.mesh.CellShape;
import org.tesserafem.mesh.internal.CellBlock;
import org.tesserafem.mesh.internal.GroupData;

/**
 * Hands the coarse groups of cells, faces and edges down to the cells of a {@link LeafMesh}.
 *
 * @param places each cell's {@link #place}
 * @param firstCells where each coarse cell's cells begin
 */
record InheritedGroups(CellBlock block, IntList places, int[] firstCells, int[] endCells) {
  /**
   * Returns the smallest coarse entity that holds some of a cell's vertices, as a bit set of the
   * coarse cell's vertices. A cell's <em>place</em> is that set for each vertex, four bits each.
   */
  static int place(int cellPlace, int vertices) {
    int union = 0;
    for (int rest = vertices; rest != 0; rest &= rest - 1) {
      union |= cellPlace >> (4 * Integer.numberOfTrailingZeros(rest));
    }
    return union & 15;
  }

  /** Returns the vertices of each edge or face as a bit set. */
  static int[] entityBits(CellShape shape, int dimension) {
    int[] bits = new int[shape.entityCount(dimension)];
    for (int entity = 0; entity < bits.length; entity++) {
      for (int vertex : shape.entity(dimension, entity)) {
        bits[entity] |= 1 << vertex;
      }
    }
    return bits;
  }

  GroupData of(GroupData group) {
    CellShape shape = block.type().shape();
    int[] bits = entityBits(shape, group.dimension());
    IntList members = new IntList();
    IntList entities = new IntList();
    // Several cells of one tetrahedron may lie along a part of its edge.
    Set<Long> edges = group.dimension() < shape.dimension() - 1 ? new HashSet<>() : null;
    for (int i = 0; i < group.size(); i++) {
      int root = group.members()[i];
      for (int cell = firstCells[root]; cell < endCells[root]; cell++) {
        if (group.dimension() == shape.dimension()) {
          members.add(cell);
          continue;
        }
        int entity = entityOn(places.get(cell), bits, bits[group.entities()[i]]);
        if (entity >= 0 && (edges == null || edges.add(edge(cell, bits[entity])))) {
          members.add(cell);
          entities.add(entity);
        }
      }
    }
    byte[] bytes = new byte[entities.size()];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) entities.get(i);
    }
    return new GroupData(group.name(), group.number(), group.dimension(), members.toArray(), bytes);
  }

  private static int entityOn(int cellPlace, int[] bits, int coarseEntity) {
    for (int entity = 0; entity < bits.length; entity++) {
      if (place(cellPlace, bits[entity]) == coarseEntity) {
        return entity;
      }
    }
    return -1;
  }

  private long edge(int cell, int ends) {
    int a = block.node(cell, Integer.numberOfTrailingZeros(ends));
    int b = block.node(cell, Integer.numberOfTrailingZeros(Integer.highestOneBit(ends)));
    return ((long) Math.min(a, b) << 32) | Math.max(a, b);
  }
}
