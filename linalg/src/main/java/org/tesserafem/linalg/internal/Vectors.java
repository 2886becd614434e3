package org.tesserafem.linalg.internal;

import java.util.Arrays;

/** Passes over the first {@code n} entries of dense vectors. Sums are taken in a fixed order. */
public final class Vectors {
  /** Entries of a vector that stay in the nearest cache while a basis streams past them. */
  private static final int STRIP = 1024;

  private Vectors() {}

  public static double dot(int n, double[] x, double[] y) {
    double sum = 0;
    for (int from = 0; from < n; from += STRIP) {
      sum += dot(x, y, from, Math.min(n, from + STRIP));
    }
    return sum;
  }

  private static double dot(double[] x, double[] y, int from, int to) {
    double even = 0;
    double odd = 0;
    int i = from;
    for (; i < to - 1; i += 2) {
      even += x[i] * y[i];
      odd += x[i + 1] * y[i + 1];
    }
    return i < to ? even + odd + x[i] * y[i] : even + odd;
  }

  /** Sets {@code sums[k]} to the product of {@code left[k]} and {@code right[k]}, in one pass. */
  public static void dots(int n, double[][] left, double[][] right, double[] sums) {
    Arrays.fill(sums, 0);
    for (int from = 0; from < n; from += STRIP) {
      int to = Math.min(n, from + STRIP);
      for (int k = 0; k < sums.length; k++) {
        sums[k] += dot(left[k], right[k], from, to);
      }
    }
  }

  /** Sets y to {@code a x + b y}. With b = 0, y must still be finite. */
  public static void combine(int n, double a, double[] x, double b, double[] y) {
    for (int from = 0; from < n; from += STRIP) {
      combine(a, x, b, y, from, Math.min(n, from + STRIP));
    }
  }

  private static void combine(double a, double[] x, double b, double[] y, int from, int to) {
    for (int i = from; i < to; i++) {
      y[i] = a * x[i] + b * y[i];
    }
  }

  /** Adds {@code a x} to y. */
  public static void add(int n, double a, double[] x, double[] y) {
    combine(n, a, x, 1, y);
  }

  public static void scale(int n, double a, double[] x) {
    combine(n, 0, x, a, x);
  }

  /** Adds the first {@code count} vectors of a basis to y, each with its weight, in one pass. */
  public static void addAll(int n, int count, double[] weights, double[][] basis, double[] y) {
    for (int from = 0; from < n; from += STRIP) {
      int to = Math.min(n, from + STRIP);
      for (int k = 0; k < count; k++) {
        combine(weights[k], basis[k], 1, y, from, to);
      }
    }
  }

  /** Returns the largest magnitude, or NaN if an entry is NaN. */
  public static double largest(int n, double[] x) {
    double largest = 0;
    for (int i = 0; i < n; i++) {
      double size = Math.abs(x[i]);
      if (!(size <= largest)) {
        if (Double.isNaN(size)) {
          return size;
        }
        largest = size;
      }
    }
    return largest;
  }
}
