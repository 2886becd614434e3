package org.tesserafem.physics.internal;

import java.util.Arrays;
import org.tesserafem.assembly.form.Bilinear;
import org.tesserafem.assembly.form.Field;
import org.tesserafem.assembly.form.Parameter;
import org.tesserafem.assembly.form.Point;
import org.tesserafem.assembly.form.WeakForm;

/** A coefficient of diffusion: a number, a diagonal, or a full tensor row by row. */
final class Conductivity {
  /** Leaves room for the rounding of two expressions of one entry. */
  private static final double SYMMETRY_TOLERANCE = 1e-12;

  private final Parameter parameter;
  private final int d;
  private final double[] k = new double[9];

  private Conductivity(Parameter parameter, int dimension) {
    this.parameter = parameter;
    d = dimension;
  }

  /** Declares the key {@code conductivity}, whose default is 1. */
  static Conductivity declare(WeakForm form) {
    int d = form.spaceDimension();
    return new Conductivity(form.parameter("conductivity", 1, d, d * d).orElse(1), d);
  }

  /** Adds grad v . k grad u. */
  void diffuse(Point p, Bilinear a, Field u) {
    if (p.size(parameter) == 1) {
      double scalar = positive(p, 0);
      for (int i = 0; i < d; i++) {
        a.add(u.derivative(i), u.derivative(i), scalar);
      }
      return;
    }
    read(p);
    for (int i = 0; i < d; i++) {
      for (int j = 0; j < d; j++) {
        a.add(u.derivative(i), u.derivative(j), k[3 * i + j]);
      }
    }
  }

  /** Gives -k grad u. */
  void flux(Point p, Field u, double[] flux) {
    read(p);
    for (int j = 0; j < d; j++) {
      double slope = p.solution(u.derivative(j));
      for (int i = 0; i < d; i++) {
        flux[i] -= k[3 * i + j] * slope;
      }
    }
  }

  private void read(Point p) {
    int size = p.size(parameter);
    Arrays.fill(k, 0);
    for (int i = 0; i < d; i++) {
      k[4 * i] = positive(p, size == 1 ? 0 : size == d ? i : i * d + i);
      for (int j = 0; j < i && size > d; j++) {
        k[3 * i + j] = p.get(parameter, i * d + j);
        k[3 * j + i] = k[3 * i + j];
        double gap = Math.abs(k[3 * i + j] - p.get(parameter, j * d + i));
        if (gap > SYMMETRY_TOLERANCE * (k[4 * i] + k[4 * j])) {
          throw p.refusal(
              parameter, "is not symmetric", "give the same value above and below the diagonal");
        }
      }
    }
    if (size > d && !isDefinite()) {
      throw p.refusal(
          parameter, "is not positive definite", "make the entries off the diagonal smaller");
    }
  }

  private double positive(Point p, int component) {
    double value = p.get(parameter, component);
    if (value <= 0) {
      String where = p.size(parameter) == 1 ? "" : " on the diagonal";
      throw p.refusal(parameter, "is " + value + where, "it must be positive");
    }
    return value;
  }

  /** Tests the pivots of an elimination, which unlike a determinant cannot overflow. */
  private boolean isDefinite() {
    double second = k[4] - k[1] / k[0] * k[1];
    double coupling = k[5] - k[1] / k[0] * k[2];
    return second > 0 && (d == 2 || k[8] - k[2] / k[0] * k[2] - coupling / second * coupling > 0);
  }
}
