package org.tesserafem.cli.internal.output;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers for people to read, alike in every locale and without the cost of a formatter. */
final class Numbers {
  private Numbers() {}

  /** Rounds to six significant digits. */
  static String of(double value) {
    return of(value, 6);
  }

  static String of(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal rounded = new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    return exponent >= -3 && exponent < 6
        ? rounded.toPlainString()
        : rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }

  /** Returns a count and its noun, as in "19,320 unknowns" or "1 cell". */
  static String count(long count, String noun) {
    return grouped(count) + " " + noun + (count == 1 ? "" : "s");
  }

  static String grouped(long count) {
    StringBuilder text = new StringBuilder(Long.toString(count));
    for (int at = text.length() - 3; at > 0; at -= 3) {
      text.insert(at, ',');
    }
    return text.toString();
  }

  /** Rounds to hundredths. */
  static String seconds(double seconds) {
    return BigDecimal.valueOf(Math.round(seconds * 100), 2).toPlainString();
  }
}
