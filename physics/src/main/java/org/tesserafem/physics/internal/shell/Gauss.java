package org.tesserafem.physics.internal.shell;

import org.tesserafem.assembly.element.Basis;

/** Gauss's rules of up to three points a direction, on the unit square. */
final class Gauss {
  private Gauss() {}

  static double[] points(int count) {
    double reach = Math.sqrt(count == 2 ? 1.0 / 12 : 0.15);
    return switch (count) {
      case 1 -> new double[] {0.5};
      case 2 -> new double[] {0.5 - reach, 0.5 + reach};
      default -> new double[] {0.5 - reach, 0.5, 0.5 + reach};
    };
  }

  static Station[] stations(Basis basis, int count) {
    double[] points = points(count);
    Station[] stations = new Station[count * count];
    for (int q = 0; q < stations.length; q++) {
      stations[q] = new Station(basis, points[q % count], points[q / count]);
    }
    return stations;
  }

  /** Returns the weight of one of a rule's {@link #stations}. */
  static double weight(Station[] rule, int q) {
    return rule.length < 9
        ? 1.0 / rule.length
        : (q % 3 == 1 ? 8 : 5) * (q / 3 == 1 ? 8 : 5) / 324.0;
  }
}
