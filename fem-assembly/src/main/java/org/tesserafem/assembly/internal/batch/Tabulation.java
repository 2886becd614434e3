package org.tesserafem.assembly.internal.batch;

import java.util.function.Function;
import org.tesserafem.assembly.element.Basis;
import org.tesserafem.assembly.internal.element.Continuity;
import org.tesserafem.assembly.internal.element.Placement;
import org.tesserafem.assembly.internal.quadrature.Rule;

/** A basis evaluated once at the points of a rule, on the reference cell. */
public final class Tabulation {
  /** Anything smaller is the rounding of an exact zero, which the kernels then skip. */
  private static final double NOISE = 1e-14;

  private final double[][] values;
  private final double[][][] slopes;
  private final Basis basis;
  private final Rule rule;

  Tabulation(Placement placement, Rule rule) {
    this.rule = rule;
    basis = placement.basis();
    values = new double[rule.size()][];
    slopes = new double[rule.size()][placement.size()][basis.shape().dimension()];
    // On its facet a nonconforming function counts as its unknown, as the patch test demands.
    boolean trace = rule.facet() >= 0 && placement.continuity() == Continuity.NONCONFORMING;
    for (int q = 0; q < rule.size(); q++) {
      values[q] = basis.values(rule.points()[q]);
      double[][] gradients = basis.gradients(rule.points()[q]);
      for (int a = 0; a < placement.size(); a++) {
        values[q][a] =
            !trace ? cleaned(values[q][a]) : placement.facetOf(a) == rule.facet() ? 1 : 0;
        for (int axis = 0; axis < gradients.length; axis++) {
          slopes[q][a][axis] = cleaned(gradients[axis][a]);
        }
      }
    }
  }

  private static double cleaned(double value) {
    return Math.abs(value) < NOISE ? 0 : value;
  }

  public int size() {
    return values[0].length;
  }

  /** Returns each function's value at a point. */
  public double[] values(int q) {
    return values[q];
  }

  /** Returns a function's derivatives along the reference axes. */
  double[] slopes(int q, int function) {
    return slopes[q][function];
  }

  boolean hasConstantGradients() {
    return basis.shape().isSimplex() && basis.highestDegree() <= 1;
  }

  /**
   * Returns the integrals of the products of this basis's functions with another's.
   *
   * @return by {@code a * trial.size() + b}, then by {@code i * (dimension + 1) + j}, where i and j
   *     are 0 for a value and 1 plus the axis for a derivative
   */
  public double[][] products(Tabulation trial) {
    int kinds = basis.shape().dimension() + 1;
    double[][] integrals = new double[size() * trial.size()][kinds * kinds];
    for (int q = 0; q < rule.size(); q++) {
      double[][] right = new double[trial.size()][];
      for (int b = 0; b < right.length; b++) {
        right[b] = trial.jet(q, b, rule.weights()[q]);
      }
      for (int a = 0; a < size(); a++) {
        double[] left = jet(q, a, 1);
        for (int b = 0; b < right.length; b++) {
          addOuter(integrals[a * right.length + b], left, right[b]);
        }
      }
    }
    return integrals;
  }

  private double[] jet(int q, int function, double factor) {
    double[] jet = new double[slopes[q][function].length + 1];
    for (int kind = 0; kind < jet.length; kind++) {
      jet[kind] = factor * (kind == 0 ? values[q][function] : slopes[q][function][kind - 1]);
    }
    return jet;
  }

  private static void addOuter(double[] sum, double[] left, double[] right) {
    for (int k = 0; k < sum.length; k++) {
      sum[k] += left[k / right.length] * right[k % right.length];
    }
  }

  /**
   * Returns second derivatives, by function and then by {@code i * dimension + j}. The difference
   * formula is exact for gradients up to degree 6, so an element need not supply them.
   */
  static double[][] curvatures(Function<double[], double[][]> gradients, double[] point) {
    int dimension = point.length;
    double step = 1.0 / 64;
    double[] weights = {1 / 60.0, -9 / 60.0, 45 / 60.0};
    double[][] curvatures = new double[gradients.apply(point)[0].length][dimension * dimension];
    for (int i = 0; i < dimension; i++) {
      for (int k = 0; k < weights.length; k++) {
        double[] ahead = point.clone();
        double[] behind = point.clone();
        ahead[i] += (3 - k) * step;
        behind[i] -= (3 - k) * step;
        double[][] front = gradients.apply(ahead);
        double[][] back = gradients.apply(behind);
        for (int entry = 0; entry < curvatures.length * dimension; entry++) {
          int a = entry / dimension;
          int j = entry % dimension;
          curvatures[a][i * dimension + j] += weights[k] * (front[j][a] - back[j][a]) / step;
        }
      }
    }
    return curvatures;
  }

  double[][] curvatures(int q) {
    return curvatures(basis::gradients, rule.points()[q]);
  }
}
