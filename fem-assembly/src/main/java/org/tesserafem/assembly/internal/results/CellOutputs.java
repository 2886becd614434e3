package org.tesserafem.assembly.internal.results;

import java.util.List;
import org.tesserafem.assembly.internal.batch.CellCursor;
import org.tesserafem.assembly.internal.form.DeclaredOutput;

/** Adds the outputs that a model computes cell by cell to the rows of {@link NodalSums}. */
final class CellOutputs {
  private CellOutputs() {}

  /** Walks through the cursor's run. */
  static void add(CellCursor cell, List<DeclaredOutput> outputs, double[] sums, int width) {
    double[][][] values = scratch(cell, outputs);
    while (cell.advance()) {
      int column = 0;
      for (int k = 0; k < values.length; k++) {
        outputs.get(k).cellIntegrand().accept(cell, values[k]);
        cell.requireFinite(values[k]);
        for (int node = 0; node < values[k].length; node++) {
          move(values[k][node], sums, cell.matrixNode(node) * width + column);
        }
        column += outputs.get(k).components().size();
      }
    }
  }

  /** Sets the flags of the parameters that the outputs read in the cursor's first cell. */
  static void markParametersRead(CellCursor cell, List<DeclaredOutput> outputs, boolean[] read) {
    double[][][] values = scratch(cell, outputs);
    cell.advance();
    for (int k = 0; k < values.length; k++) {
      outputs.get(k).cellIntegrand().accept(cell, values[k]);
    }
    cell.markParametersRead(read);
  }

  private static double[][][] scratch(CellCursor cell, List<DeclaredOutput> outputs) {
    double[][][] values = new double[outputs.size()][][];
    for (int k = 0; k < values.length; k++) {
      values[k] = new double[cell.nodeCount()][outputs.get(k).components().size()];
    }
    return values;
  }

  private static void move(double[] values, double[] sums, int at) {
    for (int c = 0; c < values.length; c++) {
      sums[at + c] += values[c];
      values[c] = 0;
    }
  }
}
