package org.tesserafem.mesh.internal.geometry;

import org.tesserafem.base.internal.SmallMatrix;

/** Bounds a polynomial on the unit square or cube by its coefficients in Bernstein's basis. */
final class Bernstein {
  /** Halvings of the box before a polynomial counts as touching its floor: 10 an axis. */
  private static final int MAX_DEPTH = 30;

  private static final int MAX_BOXES = 50_000;

  private final int dimension;
  private final int width;
  private final double[][] fromSamples;
  private final double[] line;
  private int boxesLeft;

  /** Prepares for polynomials of that degree in each variable. */
  Bernstein(int dimension, int degree) {
    this.dimension = dimension;
    width = degree + 1;
    line = new double[width];
    double[][] values = new double[width][width];
    double[] abscissae = abscissae();
    for (int i = 0; i < width; i++) {
      values[i][0] = 1;
      for (int d = 1; d <= degree; d++) {
        for (int k = d; k >= 0; k--) {
          double below = k == 0 ? 0 : values[i][k - 1];
          values[i][k] = (1 - abscissae[i]) * values[i][k] + abscissae[i] * below;
        }
      }
    }
    fromSamples = SmallMatrix.inverse(values).orElseThrow();
  }

  /** Returns where along each axis a polynomial is to be sampled. */
  double[] abscissae() {
    double[] abscissae = new double[width];
    for (int i = 0; i < width; i++) {
      abscissae[i] = i / (width - 1.0);
    }
    return abscissae;
  }

  /** Tells whether the sampled polynomial is proven to exceed a floor. Overwrites the samples. */
  boolean exceeds(double[] samples, double floor) {
    for (int stride = 1; stride < samples.length; stride *= width) {
      for (int base = 0; base < samples.length; base += stride * width) {
        for (int first = base; first < base + stride; first++) {
          convert(samples, first, stride);
        }
      }
    }
    boxesLeft = MAX_BOXES;
    return exceeds(samples, floor, 0);
  }

  private void convert(double[] values, int first, int stride) {
    for (int i = 0; i < width; i++) {
      line[i] = values[first + i * stride];
    }
    for (int k = 0; k < width; k++) {
      double sum = 0;
      for (int i = 0; i < width; i++) {
        sum += fromSamples[k][i] * line[i];
      }
      values[first + k * stride] = sum;
    }
  }

  private boolean exceeds(double[] coefficients, double floor, int depth) {
    boolean proven = true;
    for (double coefficient : coefficients) {
      proven &= coefficient > floor;
    }
    if (proven || depth == MAX_DEPTH || --boxesLeft < 0) {
      return proven;
    }
    int axis = depth % dimension;
    int stride = axis == 0 ? 1 : axis == 1 ? width : width * width;
    double[] lower = new double[coefficients.length];
    for (int base = 0; base < lower.length; base += stride * width) {
      for (int first = base; first < base + stride; first++) {
        halve(coefficients, lower, first, stride);
      }
    }
    return exceeds(lower, floor, depth + 1) && exceeds(coefficients, floor, depth + 1);
  }

  /** De Casteljau's split of one line; the upper half replaces the whole. */
  private void halve(double[] whole, double[] lower, int first, int stride) {
    for (int level = 0; level < width; level++) {
      lower[first + level * stride] = whole[first];
      for (int at = first; at < first + (width - 1 - level) * stride; at += stride) {
        whole[at] = (whole[at] + whole[at + stride]) / 2;
      }
    }
  }
}
