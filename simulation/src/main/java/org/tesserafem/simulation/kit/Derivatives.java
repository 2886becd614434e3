package org.tesserafem.simulation.kit;

import java.util.Objects;
import org.tesserafem.assembly.form.Value;

/**
 * Differentiates functions of position, so that a manufactured source can be written as the
 * equation itself and need not be worked out by hand. For a function that varies over lengths of
 * about 1, first and second derivatives are good to some nine digits.
 */
public final class Derivatives {
  private static final double STEP = 0x1p-9;

  private Derivatives() {}

  /** Returns the derivative along x, y or z, which are the axes 0, 1 and 2. */
  public static Value along(int axis, Value function) {
    Objects.checkIndex(axis, 3);
    double dx = axis == 0 ? STEP : 0;
    double dy = axis == 1 ? STEP : 0;
    double dz = axis == 2 ? STEP : 0;
    return (x, y, z, t) -> {
      double near = function.at(x + dx, y + dy, z + dz, t) - function.at(x - dx, y - dy, z - dz, t);
      double far =
          function.at(x + 2 * dx, y + 2 * dy, z + 2 * dz, t)
              - function.at(x - 2 * dx, y - 2 * dy, z - 2 * dz, t);
      return (8 * near - far) / (12 * STEP);
    };
  }

  /** Returns the sum of the second derivatives along all three axes. */
  public static Value laplacian(Value function) {
    Value xx = along(0, along(0, function));
    Value yy = along(1, along(1, function));
    Value zz = along(2, along(2, function));
    return (x, y, z, t) -> xx.at(x, y, z, t) + yy.at(x, y, z, t) + zz.at(x, y, z, t);
  }
}
