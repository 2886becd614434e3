package org.tesserafem.assembly.internal.lanes;

import java.util.Arrays;

/**
 * Loops over arrays that hold one number, a <em>lane</em>, per cell of a batch.
 *
 * <p>All of assembly's arithmetic runs through these few loops, whatever the element or physics.
 * The JIT compiler vectorises them within milliseconds, and since none sums across lanes, compiled
 * and interpreted code give the same bits.
 */
public final class Lanes {
  private Lanes() {}

  public static void clear(double[] out, int n) {
    Arrays.fill(out, 0, n, 0);
  }

  /** Sets out = x + a y. */
  public static void sum(double[] out, double[] x, double a, double[] y, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = x[i] + a * y[i];
    }
  }

  /** Sets out = x y. */
  public static void product(double[] out, double[] x, double[] y, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = x[i] * y[i];
    }
  }

  /** Sets out = x / y. */
  public static void quotient(double[] out, double[] x, double[] y, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = x[i] / y[i];
    }
  }

  /** Sets out = a x. */
  public static void scale(double[] out, double a, double[] x, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = a * x[i];
    }
  }

  /** Adds x y to out. */
  public static void addProduct(double[] out, double[] x, double[] y, int n) {
    for (int i = 0; i < n; i++) {
      out[i] += x[i] * y[i];
    }
  }

  /** Sets out = a b - c d. */
  public static void cross(double[] out, double[] a, double[] b, double[] c, double[] d, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = a[i] * b[i] - c[i] * d[i];
    }
  }

  public static void sqrt(double[] values, int n) {
    for (int i = 0; i < n; i++) {
      values[i] = Math.sqrt(values[i]);
    }
  }

  /** Sets out to the sum of {@code weights[k] * x[k]} over k from {@code from} up to {@code to}. */
  public static void combine(
      double[] out, double[] weights, double[][] x, int from, int to, int n) {
    boolean started = false;
    int held = -1;
    for (int k = from; k < to; k++) {
      if (weights[k] == 0) {
        continue;
      }
      if (!started) {
        scale(out, weights[k], x[k], n);
        started = true;
      } else if (held < 0) {
        held = k;
      } else {
        addTwo(out, weights[held], x[held], weights[k], x[k], n);
        held = -1;
      }
    }
    if (held >= 0) {
      sum(out, out, weights[held], x[held], n);
    } else if (!started) {
      clear(out, n);
    }
  }

  /** Sets out to the sum of {@code x[k] * y[k]} over the first {@code count} k, at least one. */
  public static void dot(double[] out, double[][] x, double[][] y, int count, int n) {
    product(out, x[0], y[0], n);
    int k = 1;
    for (; k + 1 < count; k += 2) {
      addTwoProducts(out, x[k], y[k], x[k + 1], y[k + 1], n);
    }
    if (k < count) {
      addProduct(out, x[k], y[k], n);
    }
  }

  private static void addTwo(double[] out, double a, double[] x, double b, double[] y, int n) {
    for (int i = 0; i < n; i++) {
      out[i] += a * x[i] + b * y[i];
    }
  }

  private static void addTwoProducts(
      double[] out, double[] a, double[] x, double[] b, double[] y, int n) {
    for (int i = 0; i < n; i++) {
      out[i] += a[i] * x[i] + b[i] * y[i];
    }
  }

  /** Sets {@code out[i] = from[index[i] * stride + offset]}. */
  public static void gather(
      double[] out, double[] from, int[] index, int stride, int offset, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = from[index[i] * stride + offset];
    }
  }

  /** Sets {@code out[i] = table[cells[i] * stride + offset]}. */
  public static void gatherIndices(
      int[] out, int[] table, int[] cells, int stride, int offset, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = table[cells[i] * stride + offset];
    }
  }

  /** Adds {@code x[i]} to {@code into[index[i] * stride + offset]}. */
  public static void scatter(
      double[] into, int[] index, int stride, int offset, double[] x, int n) {
    for (int i = 0; i < n; i++) {
      into[index[i] * stride + offset] += x[i];
    }
  }

  /** Returns the first lane that is infinite or not a number, or -1. */
  public static int firstNotFinite(double[] x, int n) {
    for (int i = 0; i < n; i++) {
      if (!(Math.abs(x[i]) <= Double.MAX_VALUE)) {
        return i;
      }
    }
    return -1;
  }
}
