package org.tesserafem.assembly.form;

import java.util.List;

/** An unknown function. Its slots stand for the test function and for the solution alike. */
public interface Field {
  /** Returns the count of components. */
  int size();

  /** Returns the degree up to which the element holds every polynomial. */
  int degree();

  /** Tells whether the field is continuous from cell to cell. */
  boolean isContinuous();

  /** Returns the value of a component. */
  Slot value(int component);

  /** Returns a component's derivative along an axis of space; on a surface, the tangential one. */
  Slot derivative(int component, int axis);

  /** Returns the sum of a component's second derivatives within each cell. */
  Slot laplacian(int component);

  /**
   * Declares the field to be some components of a longer vector, as a plate's uz is of ux, uy and
   * uz. Users may then write its values and nodal loads in full, with 0 for the others.
   */
  Field partOf(List<String> whole);

  /** Returns the value of a scalar field. */
  default Slot value() {
    return value(0);
  }

  /** Returns a scalar field's derivative along an axis. */
  default Slot derivative(int axis) {
    return derivative(0, axis);
  }
}
