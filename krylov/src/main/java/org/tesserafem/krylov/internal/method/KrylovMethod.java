package org.tesserafem.krylov.internal.method;

import org.jspecify.annotations.Nullable;

/** An iteration that improves an approximate solution. It keeps its work vectors between calls. */
public interface KrylovMethod {
  /**
   * Collective: adds to x a correction whose product with the matrix is close to r, and spoils r.
   *
   * @param norm the Euclidean norm of r, above zero
   * @return {@link StopReason#CONVERGED} if the method's own residual met the target, which the
   *     caller has yet to verify, or null if the method wants to restart from the true residual
   */
  @Nullable StopReason reduce(double[] r, double norm, double[] x, Progress progress);

  /** Returns estimates of the preconditioned matrix's extreme eigenvalues, or no numbers. */
  default double[] eigenvalueRange() {
    return new double[0];
  }
}
