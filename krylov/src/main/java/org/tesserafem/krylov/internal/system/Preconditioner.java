package org.tesserafem.krylov.internal.system;

import java.util.Map;

/** An approximate inverse of an {@link Operator}, on that operator's vectors. */
public interface Preconditioner {
  /** Collective: sets z to about the solution of {@code A z = r}, and leaves r as it is. */
  void apply(double[] r, double[] z);

  /** Returns an operator with the inner product in which the user wants residuals measured. */
  default Operator normed(Operator matrix) {
    return matrix;
  }

  /** Returns what it is, with its parts on indented lines; the same on every subdomain. */
  String describe();

  /**
   * Collective: returns numbers for the summary, by names in camelCase; the same on every
   * subdomain.
   */
  default Map<String, Double> figures() {
    return Map.of();
  }
}
