package org.tesserafem.assembly.internal.loop;

import java.util.ArrayList;
import java.util.List;
import org.tesserafem.assembly.internal.batch.BasisLanes;
import org.tesserafem.assembly.internal.batch.Batch;
import org.tesserafem.assembly.internal.form.DeclaredSlot;
import org.tesserafem.assembly.internal.space.Layout;
import org.tesserafem.base.internal.IntList;

/**
 * The terms that couple one test component to one trial component: one part of the cell matrix.
 *
 * @param terms their indices, by the kind of the test slot
 */
record Coupling(int test, int trial, BasisLanes testBasis, BasisLanes trialBasis, int[][] terms) {
  static List<Coupling> of(Batch batch, Terms terms) {
    Layout layout = batch.space().layout();
    int components = layout.form().components().size();
    List<Coupling> couplings = new ArrayList<>();
    for (int pair = 0; pair < components * components; pair++) {
      int test = pair / components;
      int trial = pair % components;
      List<int[]> byKind = new ArrayList<>();
      for (int kind = 0; kind < DeclaredSlot.KINDS; kind++) {
        IntList found = new IntList();
        for (int term = 0; term < terms.size(); term++) {
          DeclaredSlot slot = terms.test(term);
          if (slot.component() == test
              && slot.kind() == kind
              && terms.trial(term).component() == trial) {
            found.add(term);
          }
        }
        if (found.size() > 0) {
          byKind.add(found.toArray());
        }
      }
      if (!byKind.isEmpty()) {
        couplings.add(
            new Coupling(
                test,
                trial,
                batch.basis(layout.channelOf(test)),
                batch.basis(layout.channelOf(trial)),
                byKind.toArray(new int[0][])));
      }
    }
    return couplings;
  }
}
