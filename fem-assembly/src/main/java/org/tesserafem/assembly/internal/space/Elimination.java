package org.tesserafem.assembly.internal.space;

import java.util.Arrays;
import org.tesserafem.base.internal.IntList;
import org.tesserafem.linalg.internal.BlockMatrix;

/**
 * Takes prescribed unknowns out of a system and keeps its symmetry: their rows and columns become
 * zero but for the diagonal, and the columns' effect moves to the right-hand side. What is removed
 * is kept, for lifting any right-hand side and for the reactions.
 */
public final class Elimination {
  private final boolean[] fixed;
  private final Entries removedRows = new Entries();
  private final Entries removedColumns = new Entries();

  private static final class Entries {
    final IntList rows = new IntList();
    final IntList columns = new IntList();
    double[] values = new double[16];

    void add(int row, int column, double value) {
      if (rows.size() == values.length) {
        values = Arrays.copyOf(values, IntList.grown(values.length));
      }
      values[rows.size()] = value;
      rows.add(row);
      columns.add(column);
    }

    void addProduct(double factor, double[] x, double[] y) {
      for (int k = 0; k < rows.size(); k++) {
        y[rows.get(k)] += factor * values[k] * x[columns.get(k)];
      }
    }
  }

  private Elimination(boolean[] fixed) {
    this.fixed = fixed;
  }

  /** Changes the matrix in place. Its pattern must be symmetric. */
  public static Elimination applyTo(BlockMatrix matrix, boolean[] fixed) {
    Elimination elimination = new Elimination(fixed);
    for (int unknown = 0; unknown < fixed.length; unknown++) {
      if (fixed[unknown]) {
        elimination.remove(matrix, unknown);
      }
    }
    return elimination;
  }

  private void remove(BlockMatrix matrix, int unknown) {
    int size = matrix.blockSize();
    int node = unknown / size;
    int offset = unknown % size;
    int[] rowStart = matrix.rowStart();
    double[] values = matrix.values();
    for (int k = rowStart[node]; k < rowStart[node + 1]; k++) {
      int other = matrix.columns()[k];
      int mirror =
          Arrays.binarySearch(matrix.columns(), rowStart[other], rowStart[other + 1], node);
      for (int j = 0; j < size; j++) {
        int partner = other * size + j;
        int inRow = (k * size + offset) * size + j;
        double entry = values[inRow];
        removedRows.add(unknown, partner, entry);
        values[inRow] = partner != unknown ? 0 : entry == 0 ? 1 : Math.abs(entry);
        if (!fixed[partner]) {
          int inColumn = (mirror * size + j) * size + offset;
          removedColumns.add(partner, unknown, values[inColumn]);
          values[inColumn] = 0;
        }
      }
    }
  }

  /** Returns the right-hand side for the free unknowns; it is zero at the fixed ones. */
  public double[] lift(double[] load, double[] prescribed) {
    double[] lifted = load.clone();
    removedColumns.addProduct(-1, prescribed, lifted);
    for (int unknown = 0; unknown < fixed.length; unknown++) {
      if (fixed[unknown]) {
        lifted[unknown] = 0;
      }
    }
    return lifted;
  }

  /** Subtracts the removed rows times the solution from a load, leaving minus the reactions. */
  public void subtractFixedRows(double[] solution, double[] load) {
    removedRows.addProduct(-1, solution, load);
  }
}
