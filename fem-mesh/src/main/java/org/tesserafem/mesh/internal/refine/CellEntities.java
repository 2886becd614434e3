package org.tesserafem.mesh.internal.refine;

import org.tesserafem.mesh.CellShape;
import org.tesserafem.mesh.internal.CellType;
import org.tesserafem.mesh.internal.MeshData;

/**
 * A cell type's edges, its faces and last the cell itself, in one list, so that a set of them is
 * the bits of an int; and how many nodes refinement puts inside each.
 */
final class CellEntities {
  final CellType type;

  /** The vertices of each entity. */
  final int[][] vertices;

  /** The same as bit sets. */
  final int[] vertexBits;

  private final int edges;
  private final int triangles;
  private final int quadrilaterals;

  CellEntities(CellType type) {
    this.type = type;
    CellShape shape = type.shape();
    vertices = new int[index(shape.dimension(), 0) + 1][];
    vertexBits = new int[vertices.length];
    int[] byVertexCount = new int[5];
    for (int d = 1; d <= shape.dimension(); d++) {
      for (int e = 0; e < shape.entityCount(d); e++) {
        int at = index(d, e);
        vertices[at] = shape.entity(d, e);
        vertexBits[at] = Pattern.bits(vertices[at]);
        if (d < 3) {
          byVertexCount[vertices[at].length] |= 1 << at;
        }
      }
    }
    edges = byVertexCount[2];
    triangles = byVertexCount[3];
    quadrilaterals = byVertexCount[4];
  }

  /** Returns one for each block of a mesh. */
  static CellEntities[] of(MeshData mesh) {
    CellEntities[] all = new CellEntities[mesh.blocks().size()];
    for (int b = 0; b < all.length; b++) {
      all[b] = new CellEntities(mesh.blocks().get(b).type());
    }
    return all;
  }

  /** Returns the place in the list of the shape's edge, face or volume. */
  int index(int dimension, int entity) {
    CellShape shape = type.shape();
    return entity
        + (dimension > 1 ? shape.entityCount(1) : 0)
        + (dimension > 2 ? shape.entityCount(2) : 0);
  }

  /** Returns the smallest entity that has some vertices. */
  int holding(int vertexSet) {
    int entity = 0;
    while ((vertexSet & ~vertexBits[entity]) != 0) {
      entity++;
    }
    return entity;
  }

  /** Returns the nodes strictly inside a set of entities, once the cell is refined so often. */
  long nodesInside(int entities, int levels) {
    long cuts = 1L << levels;
    long steps = cuts * type.order();
    boolean sparse = type.isSerendipity();
    long inQuadrilateral = sparse ? (cuts - 1) * (3 * cuts - 1) : (steps - 1) * (steps - 1);
    long count =
        Integer.bitCount(entities & edges) * (steps - 1)
            + Integer.bitCount(entities & triangles) * inTriangle(steps)
            + Integer.bitCount(entities & quadrilaterals) * inQuadrilateral;
    if ((entities & ~(edges | triangles | quadrilaterals)) == 0) {
      return count;
    }
    return count
        + switch (type.shape()) {
          case TETRAHEDRON -> inTriangle(steps) * (steps - 3) / 3;
          case WEDGE ->
              sparse
                  ? inTriangle(steps) * (cuts - 1) + inTriangle(cuts) * cuts
                  : inTriangle(steps) * (steps - 1);
          default ->
              sparse ? (cuts - 1) * (cuts - 1) * (4 * cuts - 1) : inQuadrilateral * (steps - 1);
        };
  }

  /** Returns how many of the nodes inside a set of entities are new at a level, from 1. */
  long nodesAdded(int entities, int level) {
    return nodesInside(entities, level) - nodesInside(entities, level - 1);
  }

  private static long inTriangle(long steps) {
    return (steps - 1) * (steps - 2) / 2;
  }
}
