package org.tesserafem.assembly.form;

/** Collects the terms of a linear form at a point. */
public interface Linear {
  /** Adds {@code coefficient * test}. */
  void add(Slot test, double coefficient);
}
