package org.tesserafem.krylov.internal.amg;

/**
 * Damps the error that a coarser level cannot see. For a symmetric matrix, after mirrors before.
 */
interface Smoother {
  /** Collective: sets x to an approximate solution from a zero start, and r to its residual. */
  void before(double[] b, double[] x, double[] r);

  /** Collective: improves x, and spoils r. */
  void after(double[] b, double[] x, double[] r);

  String describe();
}
