package org.tesserafem.mesh;

import java.util.List;

/**
 * An immutable, checked mesh: no cell is reversed or tangled, and every node belongs to a cell.
 * Tessera makes all instances; do not implement this interface.
 */
public interface Mesh extends MeshSource {
  /** Returns the dimension of the cells. */
  int dimension();

  /** Returns the coordinates per node: 2 for a flat mesh, 3 for a solid or a curved surface. */
  int spaceDimension();

  int nodeCount();

  int cellCount();

  /** Returns a coordinate of a node. Nodes count from 0, in the order of their file. */
  double coordinate(int node, int axis);

  /** Returns the groups, among them {@code boundary}. */
  List<Group> groups();

  @Override
  default Mesh mesh() {
    return this;
  }
}
