package org.tesserafem.simulation.internal.study;

/** A published experiment, run again. Studies are services, found by name. */
public interface Study {
  /** Returns the word after {@code tessera study}. */
  String name();

  /** Returns one line on what is measured, and whose figures it is set beside. */
  String purpose();

  /**
   * Runs the experiments.
   *
   * @param full whether to run the published sizes; otherwise it takes under a minute
   */
  void run(boolean full, StudyLog log);
}
