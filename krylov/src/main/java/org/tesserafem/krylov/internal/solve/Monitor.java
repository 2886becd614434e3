package org.tesserafem.krylov.internal.solve;

/** Hears how a solve goes. Every subdomain's monitor hears the same. */
public interface Monitor {
  Monitor NONE = new Monitor() {};

  default void iteration(int number, double relativeResidual) {}

  /** Hears what the solver chose or changed of its own accord. */
  default void note(String text) {}
}
