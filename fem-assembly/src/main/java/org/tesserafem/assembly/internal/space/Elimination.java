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
  private final int[] unknowns;
  private final Entries removedRows = new Entries();
  private final Entries removedColumns = new Entries();

  private static final class Entries {
    private int[] rows = new int[256];
    private int[] columns = new int[256];
    private double[] values = new double[256];
    private int count;

    void add(int row, int column, double value) {
      if (count == values.length) {
        grow();
      }
      rows[count] = row;
      columns[count] = column;
      values[count++] = value;
    }

    private void grow() {
      int capacity = IntList.grown(IntList.grown(count));
      rows = Arrays.copyOf(rows, capacity);
      columns = Arrays.copyOf(columns, capacity);
      values = Arrays.copyOf(values, capacity);
    }

    void addProduct(double factor, double[] x, double[] y) {
      for (int k = 0; k < count; k++) {
        y[rows[k]] += factor * values[k] * x[columns[k]];
      }
    }
  }

  private Elimination(boolean[] fixed) {
    this.fixed = fixed;
    unknowns = Marks.list(fixed);
  }

  /** Changes the matrix in place. Its pattern must be symmetric. */
  public static Elimination applyTo(BlockMatrix matrix, boolean[] fixed) {
    Elimination elimination = new Elimination(fixed);
    for (int unknown : elimination.unknowns) {
      elimination.remove(matrix, unknown);
    }
    return elimination;
  }

  private void remove(BlockMatrix matrix, int unknown) {
    int size = matrix.blockSize();
    int node = unknown / size;
    for (int k = matrix.rowStart()[node]; k < matrix.rowStart()[node + 1]; k++) {
      remove(matrix, node, unknown - node * size, k);
    }
  }

  /** Removes one row of block k, and the matching column of its mirror image. */
  private void remove(BlockMatrix matrix, int node, int offset, int k) {
    int size = matrix.blockSize();
    int unknown = node * size + offset;
    int other = matrix.columns()[k];
    double[] values = matrix.values();
    int mirror = matrix.rowStart()[other];
    for (int j = 0; j < size; j++) {
      int partner = other * size + j;
      int inRow = (k * size + offset) * size + j;
      double entry = values[inRow];
      removedRows.add(unknown, partner, entry);
      values[inRow] = partner != unknown ? 0 : entry == 0 ? 1 : Math.abs(entry);
      if (!fixed[partner]) {
        while (matrix.columns()[mirror] != node) {
          mirror++;
        }
        int inColumn = (mirror * size + j) * size + offset;
        removedColumns.add(partner, unknown, values[inColumn]);
        values[inColumn] = 0;
      }
    }
  }

  /** Returns the right-hand side for the free unknowns; it is zero at the fixed ones. */
  public double[] lift(double[] load, double[] prescribed) {
    double[] lifted = load.clone();
    removedColumns.addProduct(-1, prescribed, lifted);
    for (int unknown : unknowns) {
      lifted[unknown] = 0;
    }
    return lifted;
  }

  /** Takes a list of matrix entries. */
  @FunctionalInterface
  public interface EntryReader<T> {
    T read(int[] rows, int[] columns, double[] values);
  }

  /** Hands over copies of the entries that the free rows lost. */
  public <T> T removedColumns(EntryReader<T> reader) {
    return reader.read(
        Arrays.copyOf(removedColumns.rows, removedColumns.count),
        Arrays.copyOf(removedColumns.columns, removedColumns.count),
        Arrays.copyOf(removedColumns.values, removedColumns.count));
  }

  /** Subtracts the removed rows times the solution from a load, leaving minus the reactions. */
  public void subtractFixedRows(double[] solution, double[] load) {
    removedRows.addProduct(-1, solution, load);
  }
}
