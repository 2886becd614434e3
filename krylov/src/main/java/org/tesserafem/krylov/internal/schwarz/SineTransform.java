package org.tesserafem.krylov.internal.schwarz;

import java.util.Arrays;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/**
 * The sine transform {@code F_k = sum_j f_j sin(pi j k / N)}, for j and k from 1 to N - 1, of two
 * lines at a time. Done twice, it multiplies by N / 2.
 *
 * <p>The lines are folded into one complex Fourier transform of length N. Where N is no power of
 * two, that is a convolution with a chirp (Bluestein), which can be padded to one.
 */
final class SineTransform {
  private final int period;
  private final double[] sines;
  private final double[][] work;

  /** The parts of {@code exp(-i pi j^2 / N)}; empty for a power of two. */
  private final double[][] chirp;

  /** The Fourier transform of the chirp's conjugate. */
  private final double[][] kernel;

  /** Prepares for lines of that many values. */
  SineTransform(int length) {
    period = length + 1;
    sines = new double[period];
    Arrays.setAll(sines, j -> StrictMath.sin(Math.PI * j / period));
    boolean direct = Integer.bitCount(period) == 1;
    int padded = direct ? period : 4 * Integer.highestOneBit(period);
    work = new double[2][padded];
    chirp = new double[2][direct ? 0 : period];
    kernel = new double[2][direct ? 0 : padded];
    if (!direct) {
      for (int j = 0; j < period; j++) {
        double angle = Math.PI * ((long) j * j % (2L * period)) / period;
        chirp[0][j] = StrictMath.cos(angle);
        chirp[1][j] = -StrictMath.sin(angle);
        for (int at : new int[] {j, (padded - j) % padded}) {
          kernel[0][at] = chirp[0][j];
          kernel[1][at] = -chirp[1][j];
        }
      }
      fourier(kernel, TransformType.FORWARD);
    }
  }

  /** Transforms, in place, the lines that start at two places, which may be the same. */
  void apply(double[] values, int first, int second, int stride) {
    fold(values, first, stride, work[0]);
    fold(values, second, stride, work[1]);
    if (chirp[0].length == 0) {
      fourier(work, TransformType.FORWARD);
    } else {
      multiply(work, chirp);
      fourier(work, TransformType.FORWARD);
      multiply(work, kernel);
      fourier(work, TransformType.INVERSE);
      multiply(work, chirp);
    }
    unfold(work[0], work[1], -1, values, first, stride);
    unfold(work[1], work[0], 1, values, second, stride);
  }

  private void fold(double[] values, int start, int stride, double[] folded) {
    folded[0] = 0;
    for (int j = 1; j < period; j++) {
      double here = values[start + (j - 1) * stride];
      double mirrored = values[start + (period - j - 1) * stride];
      folded[j] = sines[j] * (here + mirrored) + (here - mirrored) / 2;
    }
    Arrays.fill(folded, period, folded.length, 0);
  }

  /** A folded line's sine sums are the even F_k, and its cosine sums the steps between odd ones. */
  private void unfold(
      double[] cosine, double[] sine, double sign, double[] values, int start, int stride) {
    double odd = cosine[0] / 2;
    values[start] = odd;
    for (int k = 1; 2 * k < period; k++) {
      values[start + (2 * k - 1) * stride] = sign * (sine[k] - sine[period - k]) / 2;
      odd += (cosine[k] + cosine[period - k]) / 2;
      if (2 * k + 1 < period) {
        values[start + 2 * k * stride] = odd;
      }
    }
  }

  private static void multiply(double[][] z, double[][] by) {
    for (int j = 0; j < by[0].length; j++) {
      double real = z[0][j] * by[0][j] - z[1][j] * by[1][j];
      z[1][j] = z[0][j] * by[1][j] + z[1][j] * by[0][j];
      z[0][j] = real;
    }
  }

  private static void fourier(double[][] parts, TransformType direction) {
    FastFourierTransformer.transformInPlace(parts, DftNormalization.STANDARD, direction);
  }
}
