package org.tesserafem.krylov.internal.split;

import java.util.Arrays;
import org.tesserafem.base.internal.IntList;
import org.tesserafem.krylov.internal.system.RowMatrix;

/** The entries through which one part's unknowns act on the equations of the parts after it. */
final class Coupling {
  private final RowMatrix matrix;
  private final int[] rows;
  private final int[] rowStart;
  private final int[] columns;
  private final boolean exists;
  private double[] values = new double[16];

  /** Collective: takes the place of each unknown's part, on the rows and their ghosts. */
  Coupling(RowMatrix matrix, double[] partOf, int part) {
    this.matrix = matrix;
    IntList found = new IntList();
    IntList starts = new IntList();
    IntList kept = new IntList();
    Entries.Visitor keep =
        (column, value) -> {
          if (partOf[column] == part) {
            if (kept.size() == values.length) {
              values = Arrays.copyOf(values, IntList.grown(values.length));
            }
            values[kept.size()] = value;
            kept.add(column);
          }
        };
    for (int row = 0; row < matrix.ownedLength(); row++) {
      int start = kept.size();
      if (partOf[row] > part) {
        Entries.ofRow(matrix.local(), row, keep);
      }
      if (kept.size() > start) {
        found.add(row);
        starts.add(start);
      }
    }
    starts.add(kept.size());
    rows = found.toArray();
    rowStart = starts.toArray();
    columns = kept.toArray();
    exists = matrix.communicator().any(rows.length > 0);
  }

  /** Collective: subtracts the effect of the part's entries of z from a residual. */
  void subtract(double[] z, double[] residual) {
    if (exists) {
      matrix.halo().update(z, matrix.local().blockSize());
      for (int k = 0; k < rows.length; k++) {
        residual[rows[k]] -= product(rowStart[k], rowStart[k + 1], z);
      }
    }
  }

  private double product(int from, int to, double[] z) {
    double sum = 0;
    for (int k = from; k < to; k++) {
      sum += values[k] * z[columns[k]];
    }
    return sum;
  }
}
