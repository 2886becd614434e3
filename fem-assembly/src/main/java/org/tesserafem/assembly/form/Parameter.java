package org.tesserafem.assembly.form;

import java.util.function.DoublePredicate;

/** A number, or a list of them, that the user gives as constants, expressions or functions. */
public interface Parameter {
  /** Makes the parameter optional, with this value in every component. */
  Parameter orElse(double fallback);

  /**
   * Refuses values that fail a test, wherever they occur.
   *
   * @param requirement completes "it must be", as in "between 0 and 1"
   */
  Parameter require(DoublePredicate test, String requirement);

  /**
   * Declares that the sign goes by the normal of a surface, as a pressure's does. An entry that
   * gives one value to neighbours with opposite normals is then refused.
   */
  Parameter followsNormal();

  /** Refuses values that are zero or negative. */
  default Parameter positive() {
    return require(value -> value > 0, "positive");
  }

  /** Refuses values that are negative. */
  default Parameter notNegative() {
    return require(value -> value >= 0, "zero or positive");
  }
}
