package org.tesserafem.assembly.internal.loop;

/** Computes the entries of one {@link Coupling} for the loaded cells, a column at a time. */
interface EntryRule {
  /** Takes in the cells and coefficients that are now loaded. */
  void startBatch();

  void startColumn(int trialFunction);

  void entry(int testFunction, double[] out);
}
