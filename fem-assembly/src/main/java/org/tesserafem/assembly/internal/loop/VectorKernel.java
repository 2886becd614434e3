package org.tesserafem.assembly.internal.loop;

import org.tesserafem.assembly.internal.batch.BasisLanes;
import org.tesserafem.assembly.internal.batch.Batch;
import org.tesserafem.assembly.internal.lanes.Lanes;
import org.tesserafem.assembly.internal.space.Layout;

/** Turns one integrand's linear terms into cell vectors, and adds them to the piece's vector. */
final class VectorKernel {
  private final Batch batch;
  private final Terms terms;
  private final double[] entries;
  private double[][] weighted = new double[0][];
  private double[][] operands = new double[0][];
  private double[][][] functions = new double[0][][];

  VectorKernel(Batch batch, Terms terms) {
    this.batch = batch;
    this.terms = terms;
    entries = new double[batch.capacity()];
  }

  void addTo(double[] vector) {
    int most = terms.size() * batch.rule().size();
    if (weighted.length < most) {
      weighted = new double[most][batch.capacity()];
      operands = new double[most][];
      functions = new double[most][][];
    }
    Layout layout = batch.space().layout();
    for (int component = 0; component < layout.form().components().size(); component++) {
      int channel = layout.channelOf(component);
      int products = weigh(component, batch.basis(channel));
      for (int a = 0; products > 0 && a < batch.basis(channel).table().size(); a++) {
        for (int k = 0; k < products; k++) {
          operands[k] = functions[k][a];
        }
        Lanes.dot(entries, operands, weighted, products, batch.count());
        Lanes.scatter(
            vector,
            batch.nodes(channel, a),
            layout.blockSize(),
            layout.offsetOf(component),
            entries,
            batch.count());
      }
    }
  }

  private int weigh(int component, BasisLanes basis) {
    int products = 0;
    for (int term = 0; term < terms.size(); term++) {
      for (int q = 0; terms.test(term).component() == component && q < batch.rule().size(); q++) {
        functions[products] = basis.get(terms.test(term).kind(), q);
        Lanes.product(
            weighted[products++],
            batch.geometry().weight(q),
            terms.coefficient(term, q),
            batch.count());
      }
    }
    return products;
  }
}
