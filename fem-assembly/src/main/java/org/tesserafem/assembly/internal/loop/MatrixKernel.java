package org.tesserafem.assembly.internal.loop;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tesserafem.assembly.internal.batch.Batch;
import org.tesserafem.assembly.internal.space.Layout;

/** Turns one integrand's bilinear terms into cell matrices. Symmetric ones are computed by half. */
final class MatrixKernel {
  private final Batch batch;
  private final Terms terms;
  private final Map<Integer, double[][]> products = new HashMap<>();
  private final List<EntryRule> rules = new ArrayList<>();
  private final double[] entries;
  private List<Coupling> couplings = List.of();
  private int termsPlanned;
  private boolean affinePlanned;

  MatrixKernel(Batch batch, Terms terms) {
    this.batch = batch;
    this.terms = terms;
    entries = new double[batch.capacity()];
  }

  void addTo(MatrixScatter scatter, boolean symmetric) {
    boolean affine = AffineEntries.suits(batch, terms);
    if (termsPlanned != terms.size() || affinePlanned != affine) {
      plan(affine);
    }
    int most = 0;
    for (int c = 0; c < rules.size(); c++) {
      rules.get(c).startBatch();
      most = Math.max(most, couplings.get(c).trialBasis().table().size());
    }
    // Components run innermost, so that a matrix block is filled while it is in cache.
    for (int b = 0; b < most; b++) {
      for (int c = 0; c < rules.size(); c++) {
        if (b < couplings.get(c).trialBasis().table().size()) {
          rules.get(c).startColumn(b);
        }
      }
      for (int a = 0; a < batch.width(); a++) {
        addBlock(scatter, symmetric, a, b);
      }
    }
  }

  private void addBlock(MatrixScatter scatter, boolean symmetric, int a, int b) {
    for (int c = 0; c < rules.size(); c++) {
      Coupling coupling = couplings.get(c);
      if (a < coupling.testBasis().table().size()
          && b < coupling.trialBasis().table().size()
          && (!symmetric || scatter.isUpper(coupling.test(), a, coupling.trial(), b))) {
        rules.get(c).entry(a, entries);
        scatter.add(coupling.test(), a, coupling.trial(), b, entries, symmetric);
      }
    }
  }

  private void plan(boolean affine) {
    termsPlanned = terms.size();
    affinePlanned = affine;
    couplings = Coupling.of(batch, terms);
    rules.clear();
    for (Coupling coupling : couplings) {
      rules.add(
          affine
              ? new AffineEntries(batch, terms, coupling, productsOf(coupling))
              : new QuadratureEntries(batch, terms, coupling));
    }
  }

  private double[][] productsOf(Coupling coupling) {
    Layout layout = batch.space().layout();
    return products.computeIfAbsent(
        layout.channelOf(coupling.test()) * layout.channels() + layout.channelOf(coupling.trial()),
        key -> coupling.testBasis().table().products(coupling.trialBasis().table()));
  }
}
