package org.tesserafem.assembly.form;

import org.tesserafem.base.InputException;

/** The point at which an integrand is evaluated. It is valid during that call only. */
public interface Point {
  /** Returns a scalar parameter here. On a boundary, the cells' parameters can be read too. */
  double get(Parameter parameter);

  /** Returns one component of a parameter here. */
  double get(Parameter parameter, int component);

  /** Returns how many components a parameter has here. */
  int size(Parameter parameter);

  /**
   * Gives a scalar parameter's derivative along each axis of space. It is found by differences,
   * which leave out jumps.
   */
  void gradient(Parameter parameter, double[] gradient);

  /** Returns a coordinate. */
  double position(int axis);

  double time();

  /**
   * Returns a component of the unit normal: on a boundary the outward one, and in a cell of a
   * surface in space the one from which its nodes run anticlockwise. Other cells have none.
   */
  double normal(int axis);

  /** Returns the solution's value or derivative. For nonlinear terms and outputs only. */
  double solution(Slot slot);

  /** Returns the cell's length along a direction, which need not be a unit vector; 0 if none. */
  double cellLength(double[] direction);

  /** Records the cell Peclet number, whose maximum guides the choice of solver. */
  void notePeclet(double peclet);

  /** Shows the user a warning, once however often it is given. */
  void warn(String message);

  /** Returns an error to throw, with the cell and the position added to the message. */
  InputException refusal(String message);

  /**
   * Returns an error that also names where the user set a parameter.
   *
   * @param fault follows the key, as in "is not symmetric"
   * @param cure what the user can do about it
   */
  InputException refusal(Parameter parameter, String fault, String cure);
}
