package org.tesserafem.simulation.internal.result;

/** Hears how a run is going. Calls come one at a time, but from any thread. */
public interface Progress {
  Progress NONE = new Progress() {};

  /** A phase starts: mesh, partition, assembly, setup, solve or output. */
  default void phase(String name) {}

  default void iteration(int count, double relativeResidual) {}

  /** A time step has ended. */
  default void step(int done, int all) {}

  /** Something that the user should know. The result lists all notes again. */
  default void note(String message) {}
}
