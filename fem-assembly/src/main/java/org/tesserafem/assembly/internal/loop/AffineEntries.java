package org.tesserafem.assembly.internal.loop;

import org.tesserafem.assembly.internal.batch.Batch;
import org.tesserafem.assembly.internal.form.DeclaredSlot;
import org.tesserafem.assembly.internal.lanes.Lanes;
import org.tesserafem.base.internal.IntList;

/**
 * The shortcut for affine cells with one coefficient each: pull the coefficients back to the
 * reference cell, where the integrals of all products of basis functions are known.
 */
final class AffineEntries implements EntryRule {
  private final Batch batch;
  private final Terms terms;
  private final Coupling coupling;
  private final int kinds;
  private final int[] placeOfPair;
  private final double[][] integrals;
  private final double[][] pulledBack;
  private final double[][] halfway;
  private final double[] scaled;
  private int column;

  AffineEntries(Batch batch, Terms terms, Coupling coupling, double[][] products) {
    this.batch = batch;
    this.terms = terms;
    this.coupling = coupling;
    kinds = batch.space().layout().mesh().dimension() + 1;
    placeOfPair = new int[kinds * kinds];
    IntList used = new IntList();
    for (int pair = 0; pair < placeOfPair.length; pair++) {
      placeOfPair[pair] = used.size();
      if (occurs(pair / kinds == 0, pair % kinds == 0)) {
        used.add(pair);
      }
    }
    integrals = new double[products.length][used.size()];
    for (int entry = 0; entry < products.length; entry++) {
      for (int k = 0; k < used.size(); k++) {
        integrals[entry][k] = products[entry][used.get(k)];
      }
    }
    pulledBack = new double[used.size()][batch.capacity()];
    halfway = new double[kinds][batch.capacity()];
    scaled = new double[batch.capacity()];
  }

  static boolean suits(Batch batch, Terms terms) {
    for (int term = 0; term < terms.size(); term++) {
      if (terms.test(term).kind() == DeclaredSlot.LAPLACIAN
          || terms.trial(term).kind() == DeclaredSlot.LAPLACIAN) {
        return false;
      }
    }
    return batch.run().affine() && !terms.variesWithinCells();
  }

  private boolean occurs(boolean testValue, boolean trialValue) {
    for (int[] group : coupling.terms()) {
      for (int term : group) {
        if (isValue(terms.test(term)) == testValue && isValue(terms.trial(term)) == trialValue) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean isValue(DeclaredSlot slot) {
    return slot.kind() == DeclaredSlot.VALUE;
  }

  @Override
  public void startBatch() {
    int n = batch.count();
    for (double[] lanes : pulledBack) {
      Lanes.clear(lanes, n);
    }
    double[][][] inverse = batch.geometry().at(0).inverse();
    for (int[] group : coupling.terms()) {
      int reached = pullBackTrials(group, inverse, n);
      int testKind = terms.test(group[0]).kind();
      for (int j = 0; j < kinds; j++) {
        if ((reached & (1 << j)) == 0) {
          continue;
        }
        if (testKind == DeclaredSlot.VALUE) {
          Lanes.sum(pulledBack[placeOfPair[j]], pulledBack[placeOfPair[j]], 1, halfway[j], n);
        }
        for (int i = 1; i < kinds && testKind != DeclaredSlot.VALUE; i++) {
          Lanes.addProduct(
              pulledBack[placeOfPair[i * kinds + j]], halfway[j], inverse[testKind - 1][i - 1], n);
        }
      }
    }
  }

  /** Fills {@link #halfway} for the terms of one test slot; returns which kinds, as a bit set. */
  private int pullBackTrials(int[] group, double[][][] inverse, int n) {
    double[] measure = batch.geometry().at(0).measure();
    int reached = 0;
    for (int term : group) {
      int kind = terms.trial(term).kind();
      if (kind == DeclaredSlot.VALUE) {
        Lanes.product(halfway[0], measure, terms.coefficient(term, 0), n);
        reached |= 1;
        continue;
      }
      Lanes.product(scaled, measure, terms.coefficient(term, 0), n);
      for (int j = 1; j < kinds; j++) {
        if ((reached & (1 << j)) == 0) {
          Lanes.product(halfway[j], scaled, inverse[kind - 1][j - 1], n);
        } else {
          Lanes.addProduct(halfway[j], scaled, inverse[kind - 1][j - 1], n);
        }
        reached |= 1 << j;
      }
    }
    return reached;
  }

  @Override
  public void startColumn(int trialFunction) {
    column = trialFunction;
  }

  @Override
  public void entry(int testFunction, double[] out) {
    double[] weights = integrals[testFunction * coupling.trialBasis().table().size() + column];
    Lanes.combine(out, weights, pulledBack, 0, weights.length, batch.count());
  }
}
