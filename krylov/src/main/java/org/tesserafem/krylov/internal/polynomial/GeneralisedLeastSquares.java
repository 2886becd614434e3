package org.tesserafem.krylov.internal.polynomial;

/** The least-squares polynomial on a union of intervals. */
public final class GeneralisedLeastSquares extends PolynomialProvider {
  static final String NAME = "gls";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  Polynomial polynomial(int degree, Intervals intervals) {
    return Polynomial.leastSquares(degree, intervals);
  }

  @Override
  boolean suitsIndefinite() {
    return true;
  }
}
