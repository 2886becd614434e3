package org.tesserafem.assembly.internal.quadrature;

import java.util.Optional;
import java.util.StringJoiner;
import org.tesserafem.base.internal.SmallMatrix;

/** Arithmetic on single points and directions, outside the hot loops. */
public final class Points {
  private Points() {}

  public static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  public static double norm(double[] a) {
    return Math.sqrt(dot(a, a));
  }

  public static double[] difference(double[] a, double[] b) {
    double[] difference = a.clone();
    addScaled(difference, -1, b);
    return difference;
  }

  public static void addScaled(double[] sum, double factor, double[] a) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * a[i];
    }
  }

  public static double[] cross(double[] a, double[] b) {
    return new double[] {
      a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]
    };
  }

  /** Returns the sum of {@code weights[k] * points[k]}. */
  public static double[] blend(double[] weights, double[][] points) {
    double[] sum = new double[points[0].length];
    for (int k = 0; k < weights.length; k++) {
      addScaled(sum, weights[k], points[k]);
    }
    return sum;
  }

  /** Returns the vectors in the tangents' span that are dual to them, unless they are dependent. */
  public static Optional<double[][]> duals(double[][] tangents) {
    int n = tangents.length;
    double[][] units = new double[n][tangents[0].length];
    double[][] gram = new double[n][n];
    for (int i = 0; i < n; i++) {
      addScaled(units[i], 1 / norm(tangents[i]), tangents[i]);
      for (int j = 0; j <= i; j++) {
        gram[i][j] = dot(units[i], units[j]);
        gram[j][i] = gram[i][j];
      }
    }
    return SmallMatrix.inverse(gram)
        .map(
            inverse -> {
              double[][] duals = new double[n][units[0].length];
              for (int i = 0; i < n; i++) {
                addScaled(duals[i], 1 / norm(tangents[i]), blend(inverse[i], units));
              }
              return duals;
            });
  }

  /** Returns a position as messages show it. */
  public static String show(double... position) {
    StringJoiner text = new StringJoiner(", ", "(", ")");
    for (double coordinate : position) {
      text.add(number(coordinate));
    }
    return text.toString();
  }

  /** Returns a number to six digits, without trailing zeros. */
  public static String number(double value) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "undefined" : "infinite";
    }
    java.math.BigDecimal rounded =
        java.math.BigDecimal.valueOf(value)
            .round(new java.math.MathContext(6))
            .stripTrailingZeros();
    return Math.abs(value) >= 1 && Math.abs(value) < 1e7
        ? rounded.toPlainString()
        : rounded.toString();
  }
}
