package org.tesserafem.mesh.internal.polygon;

import java.math.BigDecimal;

/**
 * Geometric signs that are always right. Floating point decides when the result is larger than its
 * error bound (after Shewchuk); exact arithmetic decides the rare rest.
 */
final class Predicates {
  private static final double ORIENTATION_ERROR = 4e-16;
  private static final double CIRCLE_ERROR = 1.2e-15;
  private static final double UNDERFLOW = 1e-200;

  private Predicates() {}

  /** Returns 1 if (x, y) is left of the line from vertex a to vertex b, -1 if right, 0 if on it. */
  static int side(double[] xy, int a, int b, double x, double y) {
    double left = (xy[2 * a] - x) * (xy[2 * b + 1] - y);
    double right = (xy[2 * a + 1] - y) * (xy[2 * b] - x);
    if (Math.abs(left - right)
        > ORIENTATION_ERROR * (Math.abs(left) + Math.abs(right)) + UNDERFLOW) {
      return left > right ? 1 : -1;
    }
    return cross(offset(xy, a, x, y), offset(xy, b, x, y)).signum();
  }

  static int side(double[] xy, int a, int b, int c) {
    return side(xy, a, b, xy[2 * c], xy[2 * c + 1]);
  }

  /** Tells whether (x, y) is strictly inside the circle through three anticlockwise vertices. */
  static boolean inCircle(double[] xy, int a, int b, int c, double x, double y) {
    double ax = xy[2 * a] - x;
    double ay = xy[2 * a + 1] - y;
    double bx = xy[2 * b] - x;
    double by = xy[2 * b + 1] - y;
    double cx = xy[2 * c] - x;
    double cy = xy[2 * c + 1] - y;
    double aa = ax * ax + ay * ay;
    double bb = bx * bx + by * by;
    double cc = cx * cx + cy * cy;
    double determinant =
        aa * (bx * cy - by * cx) + bb * (cx * ay - cy * ax) + cc * (ax * by - ay * bx);
    double magnitude =
        aa * (Math.abs(bx * cy) + Math.abs(by * cx))
            + bb * (Math.abs(cx * ay) + Math.abs(cy * ax))
            + cc * (Math.abs(ax * by) + Math.abs(ay * bx));
    if (Math.abs(determinant) > CIRCLE_ERROR * magnitude + UNDERFLOW) {
      return determinant > 0;
    }
    return exactlyInCircle(offset(xy, a, x, y), offset(xy, b, x, y), offset(xy, c, x, y));
  }

  private static boolean exactlyInCircle(BigDecimal[] a, BigDecimal[] b, BigDecimal[] c) {
    return term(a, b, c).add(term(b, c, a)).add(term(c, a, b)).signum() > 0;
  }

  private static BigDecimal term(BigDecimal[] a, BigDecimal[] b, BigDecimal[] c) {
    return a[0].multiply(a[0]).add(a[1].multiply(a[1])).multiply(cross(b, c));
  }

  private static BigDecimal cross(BigDecimal[] a, BigDecimal[] b) {
    return a[0].multiply(b[1]).subtract(a[1].multiply(b[0]));
  }

  private static BigDecimal[] offset(double[] xy, int vertex, double x, double y) {
    return new BigDecimal[] {
      new BigDecimal(xy[2 * vertex]).subtract(new BigDecimal(x)),
      new BigDecimal(xy[2 * vertex + 1]).subtract(new BigDecimal(y))
    };
  }
}
