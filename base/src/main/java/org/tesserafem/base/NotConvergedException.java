package org.tesserafem.base;

/** A solve that ended short of its tolerance. The message gives the reason and what to try. */
public final class NotConvergedException extends TesseraException {
  private static final long serialVersionUID = 1L;

  private final int iterations;
  private final double relativeResidual;

  public NotConvergedException(String message, int iterations, double relativeResidual) {
    super(message, null);
    this.iterations = iterations;
    this.relativeResidual = relativeResidual;
  }

  /** Returns the iterations done before the solver stopped. */
  public int iterations() {
    return iterations;
  }

  /** Returns the true residual at the end, relative to the right-hand side. */
  public double relativeResidual() {
    return relativeResidual;
  }
}
