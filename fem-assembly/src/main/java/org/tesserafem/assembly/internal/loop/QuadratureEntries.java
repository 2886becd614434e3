package org.tesserafem.assembly.internal.loop;

import org.tesserafem.assembly.internal.batch.Batch;
import org.tesserafem.assembly.internal.form.DeclaredSlot;
import org.tesserafem.assembly.internal.lanes.Lanes;

/** The general case: sums over the points of the rule, first on the trial side. */
final class QuadratureEntries implements EntryRule {
  private final Batch batch;
  private final Terms terms;
  private final Coupling coupling;
  private final int points;
  private final double[][][] weighted;
  private final double[][][] testFunctions;
  private final double[][] fluxes;
  private final double[][] operands;

  QuadratureEntries(Batch batch, Terms terms, Coupling coupling) {
    this.batch = batch;
    this.terms = terms;
    this.coupling = coupling;
    points = batch.rule().size();
    int products = coupling.terms().length * points;
    weighted = new double[products][][];
    for (int k = 0; k < products; k++) {
      weighted[k] = new double[coupling.terms()[k / points].length][batch.capacity()];
    }
    testFunctions = new double[products][][];
    fluxes = new double[products][batch.capacity()];
    operands = new double[Math.max(products, DeclaredSlot.KINDS)][];
  }

  @Override
  public void startBatch() {
    for (int k = 0; k < fluxes.length; k++) {
      int[] group = coupling.terms()[k / points];
      int q = k % points;
      testFunctions[k] = coupling.testBasis().get(terms.test(group[0]).kind(), q);
      for (int t = 0; t < group.length; t++) {
        Lanes.product(
            weighted[k][t],
            batch.geometry().weight(q),
            terms.coefficient(group[t], q),
            batch.count());
      }
    }
  }

  @Override
  public void startColumn(int trialFunction) {
    for (int k = 0; k < fluxes.length; k++) {
      int[] group = coupling.terms()[k / points];
      for (int t = 0; t < group.length; t++) {
        operands[t] =
            coupling.trialBasis().get(terms.trial(group[t]).kind(), k % points)[trialFunction];
      }
      Lanes.dot(fluxes[k], weighted[k], operands, group.length, batch.count());
    }
  }

  @Override
  public void entry(int testFunction, double[] out) {
    for (int k = 0; k < fluxes.length; k++) {
      operands[k] = testFunctions[k][testFunction];
    }
    Lanes.dot(out, operands, fluxes, fluxes.length, batch.count());
  }
}
