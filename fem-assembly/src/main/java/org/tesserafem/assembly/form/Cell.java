package org.tesserafem.assembly.form;

import org.tesserafem.assembly.element.Basis;

/**
 * A whole cell, for terms that cannot be stated point by point, such as the tied strains of a
 * shell. It is valid during one call only. Its nodes are the unknowns of the {@link #basis}, which
 * all fields must share, and components count through all fields in the order of their declaration.
 */
public interface Cell {
  /** Returns the basis. Cells of one shape get the same object, so tables of it can be kept. */
  Basis basis();

  /** Returns a coordinate of a node; in a flat mesh z is 0. */
  double position(int node, int axis);

  /** Returns one of the solution's unknowns. For outputs only. */
  double solution(int node, int component);

  /**
   * Returns a point of the reference cell, to read parameters there. This is cheap as long as every
   * cell asks for the same few points.
   */
  Point at(double[] reference);
}
