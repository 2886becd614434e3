package org.tesserafem.simulation.internal.domain;

/**
 * Answers one kind of {@link Hints#find}. Providers are services, asked only when a solver asks.
 */
public interface HintProvider {
  /** Returns the type that a solver asks for. */
  Class<?> type();

  /** Collective: returns an instance of the type, or refuses on every subdomain with the cure. */
  Object provide(Equations equations, boolean[] fixed);
}
