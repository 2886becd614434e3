package org.tesserafem.assembly.element;

import java.util.List;
import org.tesserafem.mesh.CellShape;

/**
 * The functions of an element on its reference cell, one per unknown: function i gives 1 for
 * unknown i and 0 for the others.
 *
 * <p>Where the unknowns lie decides how cells join. With one on every vertex the field is
 * continuous; with exactly one per facet and no other it is nonconforming; with all of them inside
 * it is discontinuous. Unknowns on an edge or face must be placed symmetrically, so that neighbours
 * agree on them whatever their orientation.
 */
public interface Basis {
  /**
   * Returns the basis of a space that is dual to the unknowns.
   *
   * @param degree the degree up to which the space holds every polynomial
   * @throws org.tesserafem.base.InputException if the unknowns do not determine a function of the
   *     space
   */
  static Basis dual(CellShape shape, int degree, List<Polynomial> space, List<Unknown> unknowns) {
    return new DualBasis(shape, degree, space, unknowns);
  }

  CellShape shape();

  /** Returns the degree up to which the functions span every polynomial. */
  int degree();

  /**
   * Returns the highest degree of any function: in total on a simplex, along one axis on a
   * quadrilateral or hexahedron. Quadrature is exact to twice this.
   */
  default int highestDegree() {
    return degree();
  }

  List<Unknown> unknowns();

  /** Returns each function's value at a reference point, which may lie outside the cell. */
  double[] values(double[] point);

  /** Returns the derivatives at a reference point, by axis and then by function. */
  double[][] gradients(double[] point);
}
