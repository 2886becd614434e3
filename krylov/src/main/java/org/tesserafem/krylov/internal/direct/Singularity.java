package org.tesserafem.krylov.internal.direct;

import java.util.SplittableRandom;
import org.tesserafem.base.InputException;
import org.tesserafem.linalg.internal.BlockMatrix;
import org.tesserafem.linalg.internal.dense.PartialLu;

/**
 * Tells a singular matrix from one that is only badly scaled or ill-conditioned.
 *
 * <p>A pivot's size cannot: rounding leaves a large singular matrix with pivots of 1e-9, and a
 * slender beam has smaller ones. So after a small pivot, inverse iteration finds the vectors y and
 * z that are nearest to null from the left and from the right. The matrix is singular if
 * y<sup>T</sup> A z is lost in the rounding of its terms, |y|<sup>T</sup> |A| |z|, or in that of
 * the factorisation, so that the matrix and its factors disagree on it. No scaling changes either
 * ratio.
 */
final class Singularity {
  private static final double SUSPECT_PIVOT = 1e-4;
  private static final double ROUNDING = 2 * Math.ulp(1.0);

  private Singularity() {}

  /** Throws an {@link InputException} if the factored matrix is singular to working precision. */
  static void check(BlockMatrix matrix, Factor factor) {
    Factor.Pivot pivot = factor.smallestPivot();
    if (pivot.size() > SUSPECT_PIVOT) {
      return;
    }
    Scaling scaling = factor.scaling();
    double[] z = rightVector(factor, scaling);
    double[] y = new double[z.length];
    double byFactors = 0;
    for (int i = 0; i < z.length; i++) {
      y[i] = z[i] / scaling.columns()[i] / scaling.columns()[i];
      byFactors += y[i] * z[i];
    }
    factor.solveTransposed(y, y);
    double byMatrix = 0;
    double terms = 0;
    for (int i = 0; i < z.length; i++) {
      byMatrix += y[i] * Entries.product(matrix, i, z);
      terms += Math.abs(y[i]) * Entries.absoluteProduct(matrix, i, z);
    }
    boolean significant =
        byFactors > ROUNDING * terms && Math.abs(byMatrix - byFactors) < byFactors / 2;
    if (!significant || pivot.size() <= PartialLu.NULL_PIVOT) {
      throw numerical(Double.isFinite(terms) ? largest(y, scaling.rows()) : pivot.row());
    }
  }

  /** Solves for a random right side, and scales the solution to a largest entry of 1. */
  private static double[] rightVector(Factor factor, Scaling scaling) {
    double[] z = new double[scaling.rows().length];
    SplittableRandom random = new SplittableRandom(z.length);
    for (int i = 0; i < z.length; i++) {
      z[i] = (random.nextDouble() - 0.25) / scaling.rows()[i];
    }
    factor.solve(z, z);
    int top = largest(z, scaling.columns());
    double norm = z[top] / scaling.columns()[top];
    for (int i = 0; i < z.length; i++) {
      z[i] /= norm;
    }
    return z;
  }

  /** Returns where a solution is largest in the scaled matrix's terms. */
  private static int largest(double[] x, double[] scales) {
    int best = 0;
    for (int i = 1; i < x.length; i++) {
      if (Math.abs(x[i] / scales[i]) > Math.abs(x[best] / scales[best])) {
        best = i;
      }
    }
    return best;
  }

  private static InputException numerical(int row) {
    return SingularRow.refusal(
        "the matrix is singular to working precision: row ",
        row,
        " is a combination of other rows; add the missing support or boundary value, or remove the"
            + " redundant equation");
  }

  /**
   * Describes a row that, with {@code others} more, has nonzeros in only {@code others} columns.
   */
  static InputException structural(int row, int others) {
    String finding =
        others == 0
            ? " has no nonzero entry"
            : " is one of "
                + (others + 1)
                + " rows whose nonzero entries all lie in "
                + others
                + (others == 1 ? " column" : " columns");
    return SingularRow.refusal(
        "the matrix is structurally singular: row ",
        row,
        finding + "; give every unknown an equation of its own");
  }
}
