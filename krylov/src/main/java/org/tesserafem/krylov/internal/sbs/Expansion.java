package org.tesserafem.krylov.internal.sbs;

/** The polynomial that stands for the inverse of I - V: the coefficients of I, V and its square. */
record Expansion(double constant, double linear, double quadratic) {

  /**
   * Returns Saad's least-squares polynomial for a spectrum in (0, b). In the eigenvalue m = 1 - v
   * it is 5b/4 - m, or 7b<sup>2</sup>/8 - 7bm/4 + m<sup>2</sup>.
   */
  static Expansion leastSquares(int order, double b) {
    return order == 1
        ? new Expansion(1.25 * b - 1, 1, 0)
        : new Expansion(0.875 * b * b - 1.75 * b + 1, 1.75 * b - 2, 1);
  }

  /** Returns that of Papadrakakis, Bitoulas and Hatjikonstantinou, which ignores the spectrum. */
  static Expansion fixed(int order) {
    return new Expansion(1, 1, order == 1 ? 0 : 0.25);
  }
}
