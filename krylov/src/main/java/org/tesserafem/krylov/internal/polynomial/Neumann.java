package org.tesserafem.krylov.internal.polynomial;

/** The truncated Neumann series, for a definite matrix. */
public final class Neumann extends PolynomialProvider {
  @Override
  public String name() {
    return "neumann";
  }

  @Override
  Polynomial polynomial(int degree, Intervals intervals) {
    return Polynomial.neumann(degree, intervals.highest());
  }

  @Override
  boolean suitsIndefinite() {
    return false;
  }
}
