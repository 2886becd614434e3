package org.tesserafem.physics.internal.shell;

/** Arithmetic on directions in space and on rows of coefficients, into given arrays. */
final class Vectors {
  private Vectors() {}

  static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  static void cross(double[] out, double[] a, double[] b) {
    out[0] = a[1] * b[2] - a[2] * b[1];
    out[1] = a[2] * b[0] - a[0] * b[2];
    out[2] = a[0] * b[1] - a[1] * b[0];
  }

  /** Sets {@code out} to the unit vector along {@code a}, and returns the length of {@code a}. */
  static double normalise(double[] out, double[] a) {
    double length = Math.sqrt(dot(a, a));
    for (int i = 0; i < out.length; i++) {
      out[i] = a[i] / length;
    }
    return length;
  }

  static void scale(double[] out, double factor, double[] a) {
    for (int i = 0; i < out.length; i++) {
      out[i] = factor * a[i];
    }
  }

  static void add(double[] sum, double factor, double[] a) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * a[i];
    }
  }

  /** Sets {@code out} to the sum of {@code weights[k] * vectors[k]}. */
  static void blend(double[] out, double[] weights, double[][] vectors) {
    scale(out, weights[0], vectors[0]);
    for (int k = 1; k < weights.length; k++) {
      add(out, weights[k], vectors[k]);
    }
  }
}
