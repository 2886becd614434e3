package org.tesserafem.mesh.internal;

import org.jspecify.annotations.Nullable;
import org.tesserafem.base.internal.IntList;
import org.tesserafem.mesh.CellShape;

/**
 * A cell shape with its nodes, which interpolate its geometry.
 *
 * <p>There is one node order, which each file format permutes: the vertices, the middle of each
 * edge, the centre of each quadrilateral face, the centre of the volume. Edges and faces come in
 * the order of {@link CellShape}.
 */
@SuppressWarnings("ImmutableEnumChecker") // The basis is built on first use and never changes.
public enum CellType {
  TRIANGLE3(CellShape.TRIANGLE, 3),
  TRIANGLE6(CellShape.TRIANGLE, 6),
  QUADRILATERAL4(CellShape.QUADRILATERAL, 4),
  QUADRILATERAL8(CellShape.QUADRILATERAL, 8),
  QUADRILATERAL9(CellShape.QUADRILATERAL, 9),
  TETRAHEDRON4(CellShape.TETRAHEDRON, 4),
  TETRAHEDRON10(CellShape.TETRAHEDRON, 10),
  WEDGE6(CellShape.WEDGE, 6),
  WEDGE15(CellShape.WEDGE, 15),
  WEDGE18(CellShape.WEDGE, 18),
  HEXAHEDRON8(CellShape.HEXAHEDRON, 8),
  HEXAHEDRON20(CellShape.HEXAHEDRON, 20),
  HEXAHEDRON27(CellShape.HEXAHEDRON, 27);

  private final CellShape shape;
  private final int nodeCount;
  private volatile @Nullable NodalBasis basis;

  CellType(CellShape shape, int nodeCount) {
    this.shape = shape;
    this.nodeCount = nodeCount;
  }

  /** Returns the type whose nodes are the shape's vertices. */
  public static CellType linear(CellShape shape) {
    for (CellType type : values()) {
      if (type.shape == shape) {
        return type;
      }
    }
    throw new IllegalArgumentException("no cells of shape " + shape);
  }

  public CellShape shape() {
    return shape;
  }

  public int nodeCount() {
    return nodeCount;
  }

  public int vertexCount() {
    return shape.entityCount(0);
  }

  /** Returns 1 for linear geometry and 2 for quadratic. */
  public int order() {
    return nodeCount == vertexCount() ? 1 : 2;
  }

  /** Tells whether the type is quadratic but lacks the nodes in its quadrilateral faces. */
  public boolean isSerendipity() {
    return !shape.isSimplex() && nodeCount == vertexCount() + shape.entityCount(1);
  }

  /** Returns the functions that interpolate the geometry from the nodes. */
  public NodalBasis basis() {
    NodalBasis known = basis;
    if (known == null) {
      known = new NodalBasis(shape, order(), isSerendipity());
      basis = known;
    }
    return known;
  }

  /** Returns the nodes on a vertex, edge, face or volume and on its rim, vertices first. */
  public int[] nodesOn(int dimension, int entity) {
    int[] vertices = shape.entity(dimension, entity);
    IntList nodes = new IntList();
    int mask = 0;
    for (int vertex : vertices) {
      nodes.add(vertex);
      mask |= 1 << vertex;
    }
    for (int node = vertexCount(); node < nodeCount; node++) {
      if ((basis().parents(node) & ~mask) == 0) {
        nodes.add(node);
      }
    }
    return nodes.toArray();
  }
}
