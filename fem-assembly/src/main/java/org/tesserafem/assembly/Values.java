package org.tesserafem.assembly;

import java.util.Map;
import org.tesserafem.assembly.form.Value;
import org.tesserafem.assembly.internal.expression.Expression;

/** Makes values that are data, and so can travel to cluster members. */
public final class Values {
  private Values() {}

  public static Value constant(double value) {
    return Expression.constant(value);
  }

  /**
   * Parses an expression in {@code x y z t pi}, as case files write it.
   *
   * @throws org.tesserafem.base.InputException if it is malformed
   */
  public static Value parse(String expression) {
    return parse(expression, Map.of());
  }

  /** Parses an expression that may also use the named constants. */
  public static Value parse(String expression, Map<String, Double> constants) {
    return Expression.parse(expression, constants);
  }
}
