package org.tesserafem.krylov.internal.direct;

import org.jspecify.annotations.Nullable;
import org.tesserafem.linalg.internal.BlockMatrix;

/**
 * The factors of a sparse matrix, ready for any number of solves by one thread at a time. They have
 * the same bits for any count of threads.
 */
public final class SparseFactorization {
  private final Factor factor;
  private final @Nullable Refinement refinement;

  SparseFactorization(Factor factor, @Nullable Refinement refinement) {
    this.factor = factor;
    this.refinement = refinement;
  }

  /**
   * Factors a matrix: by Cholesky if it is symmetric and turns out positive definite, or else by
   * LU.
   *
   * @param matrix a square matrix with both triangles stored; LU's solves read it, so it must not
   *     change afterwards
   * @param symmetric whether the matrix is symmetric, which is not checked
   * @throws InputException if the matrix is singular, or its factors do not fit in the heap
   */
  public static SparseFactorization of(BlockMatrix matrix, boolean symmetric, int threads) {
    return FactorizationPlan.of(matrix, symmetric, threads).factor();
  }

  /**
   * Solves A x = b without allocating. The arrays may be one and the same, and longer than the
   * matrix's order.
   */
  public void solve(double[] b, double[] x) {
    if (refinement == null) {
      factor.solve(b, x);
    } else {
      refinement.solve(factor, b, x);
    }
  }

  /** Tells whether the matrix was given as symmetric and turned out positive definite. */
  public boolean isDefinite() {
    return factor instanceof Cholesky;
  }

  /** Returns "Cholesky" or "LU". */
  public String method() {
    return isDefinite() ? "Cholesky" : "LU";
  }

  /** Returns the count of entries in the factors. */
  public long entries() {
    return factor.entries();
  }
}
