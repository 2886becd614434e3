package org.tesserafem.krylov.internal.method;

import java.util.Arrays;

/** The tridiagonal matrix that the coefficients of CG define, and its extreme eigenvalues. */
public final class Lanczos {
  private double[] diagonal = new double[32];
  private double[] squaredBeside = new double[32];
  private int size;
  private double lastAlpha;

  /** Adds a step of that length, along a direction that kept {@code beta} of the one before. */
  public void add(double alpha, double beta) {
    if (size == diagonal.length) {
      diagonal = Arrays.copyOf(diagonal, 2 * size);
      squaredBeside = Arrays.copyOf(squaredBeside, 2 * size);
    }
    diagonal[size] = 1 / alpha + (size == 0 ? 0 : beta / lastAlpha);
    squaredBeside[size] = size == 0 ? 0 : beta / (lastAlpha * lastAlpha);
    lastAlpha = alpha;
    size++;
  }

  public int size() {
    return size;
  }

  public double smallest() {
    return eigenvalue(0);
  }

  public double largest() {
    return eigenvalue(size - 1);
  }

  /** Bisects on the count of negative pivots. The matrix is definite, so its trace bounds it. */
  private double eigenvalue(int index) {
    double low = 0;
    double high = 0;
    for (int i = 0; i < size; i++) {
      high += diagonal[i];
    }
    for (int step = 0; step < 200 && high - low > 1e-9 * high; step++) {
      double middle = (low + high) / 2;
      if (countBelow(middle) > index) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return high;
  }

  private int countBelow(double shift) {
    int count = 0;
    double pivot = 1;
    for (int i = 0; i < size; i++) {
      pivot = diagonal[i] - shift - squaredBeside[i] / pivot;
      if (pivot <= 0) {
        pivot = Math.min(pivot, -Double.MIN_NORMAL);
        count++;
      }
    }
    return count;
  }
}
