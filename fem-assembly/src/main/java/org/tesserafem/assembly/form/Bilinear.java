package org.tesserafem.assembly.form;

/** Collects the terms of a bilinear form at a point. */
public interface Bilinear {
  /** Adds {@code coefficient * test * trial}. */
  void add(Slot test, Slot trial, double coefficient);
}
