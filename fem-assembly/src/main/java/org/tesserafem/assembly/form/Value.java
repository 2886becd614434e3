package org.tesserafem.assembly.form;

/**
 * A physical value that may vary with position and time. It must be a pure function: threads call
 * it at once, in no set order.
 */
@FunctionalInterface
public interface Value {
  /** Returns the value; in a flat mesh z is 0, and in a static analysis t is 0. */
  double at(double x, double y, double z, double t);
}
