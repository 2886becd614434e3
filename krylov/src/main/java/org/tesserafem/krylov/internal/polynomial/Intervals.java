package org.tesserafem.krylov.internal.polynomial;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A union of disjoint intervals that is thought to hold a spectrum. Zero is inside none. */
public final class Intervals {
  private final double[] ends;

  /** Takes the lower and upper end of each interval, in ascending order. */
  public Intervals(double... ends) {
    this.ends = ends.clone();
  }

  /** Returns what is wrong with such a list of ends, or null. */
  static @Nullable String fault(double[] ends) {
    if (ends.length == 0 || ends.length % 2 != 0) {
      return "each interval needs two ends";
    }
    for (int k = 0; k < ends.length; k += 2) {
      if (!isModerate(ends[k]) || !isModerate(ends[k + 1])) {
        return "an end must be 0, or from 1e-100 to 1e100 in size";
      }
      if (!(ends[k] < ends[k + 1]) || (k > 0 && ends[k] < ends[k - 1])) {
        return "the ends must ascend, and the intervals must not overlap";
      }
      if (ends[k] < 0 && ends[k + 1] > 0) {
        return "no interval may have 0 inside it, so split it there";
      }
    }
    return null;
  }

  private static boolean isModerate(double end) {
    return end == 0 || (Math.abs(end) >= 1e-100 && Math.abs(end) <= 1e100);
  }

  int count() {
    return ends.length / 2;
  }

  double middle(int interval) {
    return (ends[2 * interval] + ends[2 * interval + 1]) / 2;
  }

  double halfWidth(int interval) {
    return (ends[2 * interval + 1] - ends[2 * interval]) / 2;
  }

  double lowest() {
    return ends[0];
  }

  double highest() {
    return ends[ends.length - 1];
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(" and ");
    for (int k = 0; k < ends.length; k += 2) {
      text.add("(" + show(ends[k]) + ", " + show(ends[k + 1]) + ")");
    }
    return text.toString();
  }

  private static String show(double end) {
    BigDecimal rounded = BigDecimal.valueOf(end).round(new MathContext(4)).stripTrailingZeros();
    return Math.abs(end) < 1e6 && rounded.scale() < 0
        ? rounded.toPlainString()
        : rounded.toString();
  }
}
