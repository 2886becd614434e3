package org.tesserafem.simulation.internal.recovery;

import java.util.ArrayList;
import java.util.List;
import org.tesserafem.assembly.internal.batch.CellRun;
import org.tesserafem.assembly.internal.space.Space;
import org.tesserafem.base.internal.IntList;

/**
 * Splits cells into sets in which no two share a node. An average within such a set leaves each
 * cell its own values.
 */
final class Colours {
  private Colours() {}

  static List<List<CellRun>> of(Space space, List<CellRun> runs) {
    List<List<CellRun>> colours = new ArrayList<>();
    List<CellRun> left = runs;
    while (!left.isEmpty()) {
      boolean[] taken = new boolean[space.nodeCount()];
      List<CellRun> colour = new ArrayList<>();
      List<CellRun> later = new ArrayList<>();
      for (CellRun run : left) {
        int[] table = space.table(run.block());
        int width = space.layout().width(run.block());
        IntList chosen = new IntList();
        IntList others = new IntList();
        for (int cell : run.cells()) {
          (take(table, cell * width, width, taken) ? chosen : others).add(cell);
        }
        if (chosen.size() > 0) {
          colour.add(run.only(chosen.toArray()));
        }
        if (others.size() > 0) {
          later.add(run.only(others.toArray()));
        }
      }
      colours.add(colour);
      left = later;
    }
    return colours;
  }

  /** Marks a cell's nodes, unless one of them is marked already. */
  private static boolean take(int[] table, int first, int width, boolean[] taken) {
    for (int k = first; k < first + width; k++) {
      if (taken[table[k]]) {
        return false;
      }
    }
    for (int k = first; k < first + width; k++) {
      taken[table[k]] = true;
    }
    return true;
  }
}
