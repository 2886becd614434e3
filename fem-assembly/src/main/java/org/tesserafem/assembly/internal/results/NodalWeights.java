package org.tesserafem.assembly.internal.results;

import java.util.List;
import org.tesserafem.assembly.internal.batch.BasisLanes;
import org.tesserafem.assembly.internal.batch.Batch;
import org.tesserafem.assembly.internal.batch.CellRun;
import org.tesserafem.assembly.internal.batch.Remarks;
import org.tesserafem.assembly.internal.form.DeclaredSlot;
import org.tesserafem.assembly.internal.lanes.Lanes;
import org.tesserafem.assembly.internal.space.Space;

/** Integrates each basis function, so that a weighted sum of unknowns is a field's integral. */
public final class NodalWeights {
  private NodalWeights() {}

  /** Returns the piece's share of the weight of each matrix node. */
  public static double[] of(Space space, List<CellRun> runs) {
    double[] weights = new double[space.nodeCount()];
    for (CellRun run : runs) {
      Batch batch = Batch.over(space, run, Batch.ruleFor(space.layout(), run, 0), new Remarks());
      double[] share = new double[batch.capacity()];
      while (batch.advance()) {
        for (int channel = 0; channel < space.layout().channels(); channel++) {
          BasisLanes basis = batch.basis(channel);
          for (int a = 0; a < basis.table().size(); a++) {
            Lanes.clear(share, batch.count());
            for (int q = 0; q < batch.rule().size(); q++) {
              Lanes.addProduct(
                  share,
                  batch.geometry().weight(q),
                  basis.get(DeclaredSlot.VALUE, q)[a],
                  batch.count());
            }
            Lanes.scatter(weights, batch.nodes(channel, a), 1, 0, share, batch.count());
          }
        }
      }
    }
    return weights;
  }
}
