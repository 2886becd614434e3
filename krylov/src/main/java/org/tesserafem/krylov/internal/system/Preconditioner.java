package org.tesserafem.krylov.internal.system;

/** An approximate inverse of an {@link Operator}, on that operator's vectors. */
public interface Preconditioner {
  /** Collective: sets z to about the solution of {@code A z = r}, and leaves r as it is. */
  void apply(double[] r, double[] z);

  /** Returns what it is, with its parts on indented lines; the same on every subdomain. */
  String describe();
}
