package org.tesserafem.krylov.internal.polynomial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.tesserafem.linalg.internal.RecurrenceKernel.Step;
import org.tesserafem.linalg.internal.Vectors;

/**
 * A polynomial P that approximates {@code 1 / t}, as the recurrence that evaluates it: from {@code
 * u = first}, each step makes {@code source + (product t + last) u + older u'} of the latest term u
 * and the one before. The last term is P(t).
 */
public record Polynomial(double first, List<Step> steps) {
  /** Below this root mean square of {@code 1 - t P(t)}, further terms would be rounding noise. */
  private static final double EXACT = 1e-13;

  /** Returns {@code w (1 + G + ... + G^degree)} for {@code G = 1 - w t}, with w = 1 / bound. */
  static Polynomial neumann(int degree, double bound) {
    double omega = 1 / bound;
    return new Polynomial(omega, Collections.nCopies(degree, new Step(omega, -omega, 1, 0)));
  }

  /**
   * Returns the P that minimises the norm of {@code 1 - t P(t)} under each interval's Chebyshev
   * weight (Saad, 1983). Its degree is lower than asked if that already leaves only rounding.
   *
   * <p>The Stieltjes procedure makes the polynomials {@code t f_k(t)} orthonormal, with {@code
   * beta_(k+1) f_(k+1) = (t - alpha_k) f_k - beta_k f_(k-1)}. They are held by their values at
   * enough Gauss-Chebyshev points to make every integral exact.
   */
  public static Polynomial leastSquares(int degree, Intervals intervals) {
    double[] points = chebyshevPoints(intervals, 2 * (degree + 2));
    int n = points.length;
    double[] residual = new double[n];
    Arrays.fill(residual, 1);
    double[] alpha = new double[degree + 1];
    double[] beta = new double[degree + 2];
    double[] mu = new double[degree + 1];
    double[] current = points.clone();
    double[] previous = new double[n];
    for (int k = 0; ; k++) {
      beta[k] = Math.sqrt(Vectors.dot(n, current, current) / n);
      Vectors.scale(n, 1 / beta[k], current);
      mu[k] = Vectors.dot(n, residual, current) / n;
      Vectors.add(n, -mu[k], current, residual);
      if (k == degree || Vectors.dot(n, residual, residual) / n < EXACT * EXACT) {
        return clenshaw(k, alpha, beta, mu);
      }
      double[] next = previous;
      for (int i = 0; i < n; i++) {
        next[i] = points[i] * current[i] - beta[k] * previous[i];
      }
      alpha[k] = Vectors.dot(n, next, current) / n;
      Vectors.add(n, -alpha[k], current, next);
      previous = current;
      current = next;
    }
  }

  private static double[] chebyshevPoints(Intervals intervals, int each) {
    double[] points = new double[each * intervals.count()];
    for (int i = 0; i < points.length; i++) {
      double cosine = StrictMath.cos(Math.PI * (i % each + 0.5) / each);
      points[i] = intervals.middle(i / each) + intervals.halfWidth(i / each) * cosine;
    }
    return points;
  }

  /** Sums {@code mu_k f_k} from the top down, which needs one vector fewer than from the bottom. */
  private static Polynomial clenshaw(int degree, double[] alpha, double[] beta, double[] mu) {
    List<Step> steps = new ArrayList<>();
    for (int k = degree - 1; k >= 0; k--) {
      double older = k == degree - 1 ? 0 : -beta[k + 1] / beta[k];
      steps.add(new Step(mu[k] / beta[k], 1 / beta[k], -alpha[k] / beta[k], older));
    }
    return new Polynomial(mu[degree] / beta[degree], steps);
  }

  int degree() {
    return steps.size();
  }

  /** Returns the coefficients of the powers of t, from the constant up. */
  double[] coefficients() {
    double[] older = new double[degree() + 1];
    double[] last = new double[degree() + 1];
    last[0] = first;
    for (Step step : steps) {
      double[] next = older;
      for (int i = 0; i < next.length; i++) {
        double raised = i == 0 ? step.source() : step.product() * last[i - 1];
        next[i] = raised + step.last() * last[i] + step.older() * older[i];
      }
      older = last;
      last = next;
    }
    return last;
  }

  /**
   * Returns the stability measure of Liang, Kanapady and Tamma's section 2.2: the degree, times the
   * unit roundoff, times the sum of the coefficients' sizes. It bounds the error of a sum of
   * powers; the recurrence does far better. It is the largest double if it overflows.
   */
  public double stabilityBound() {
    double sum = 0;
    for (double coefficient : coefficients()) {
      sum += Math.abs(coefficient);
    }
    return Double.isFinite(sum) ? degree() * 0x1p-53 * sum : Double.MAX_VALUE;
  }
}
