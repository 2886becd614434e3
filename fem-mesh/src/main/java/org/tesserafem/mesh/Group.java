package org.tesserafem.mesh;

/**
 * A named set of nodes, edges, faces or cells. Groups may overlap. Tessera makes all instances; do
 * not implement this interface.
 */
public interface Group {
  /** Returns the name; for a group that has only a number, that number. */
  String name();

  /** Returns the dimension of the members: 0 for nodes. */
  int dimension();

  /** Returns the count of members. */
  int size();
}
