package org.tesserafem.krylov.internal.sbs;

import java.util.Arrays;
import org.tesserafem.base.internal.IntList;
import org.tesserafem.linalg.internal.BlockMatrix;
import org.tesserafem.linalg.internal.BlockRows;
import org.tesserafem.linalg.internal.FloatRows;
import org.tesserafem.linalg.internal.RowBuilder;

/**
 * Forms one subdomain's term R of the preconditioner: the expansion, less its constant, of V, which
 * is minus the scaled local matrix without its diagonal.
 *
 * <p>The result is a triangle U with R = U + U<sup>T</sup>. That halves the storage, and neither
 * rounding nor rejection can spoil the symmetry.
 */
final class LocalTerm {
  private final BlockMatrix matrix;
  private final double[] scaling;
  private final Expansion expansion;
  private final double psi;

  private final double[] sums;
  private final int[] touched;

  /** For each column, one more than the last row that touched it. */
  private final int[] touchedBy;

  private int touchedCount;
  private int[] columns;
  private float[] values;
  private int count;

  private LocalTerm(BlockMatrix matrix, double[] scaling, Expansion expansion, double psi) {
    this.matrix = matrix;
    this.scaling = scaling;
    this.expansion = expansion;
    this.psi = psi;
    sums = new double[scaling.length];
    touched = new int[scaling.length];
    touchedBy = new int[scaling.length];
    columns = new int[4 * scaling.length + 16];
    values = new float[columns.length];
  }

  /** Returns U, without the entries off the diagonal whose squares are at most psi. */
  static FloatRows of(BlockMatrix matrix, double[] scaling, Expansion expansion, double psi) {
    return new LocalTerm(matrix, scaling, expansion, psi).build();
  }

  private FloatRows build() {
    int n = scaling.length;
    boolean squared = expansion.quadratic() != 0;
    long entries = (long) matrix.blockCount() * matrix.blockSize() * matrix.blockSize();
    RowBuilder rows = new RowBuilder(1, 1, n, squared ? entries : entries / 2);
    for (int i = 0; i < n; i++) {
      addRowOfV(i, squared ? 0 : i, rows);
    }
    BlockRows v = rows.build();
    int[] firstInTriangle = Arrays.copyOf(v.rowStart(), n);
    int[] start = new int[n + 1];
    for (int i = 0; i < n; i++) {
      addMultiple(expansion.linear(), v, i, firstInTriangle, i);
      for (int k = v.rowStart()[i]; squared && k < v.rowStart()[i + 1]; k++) {
        addMultiple(expansion.quadratic() * v.values()[k], v, v.columns()[k], firstInTriangle, i);
      }
      keepLargeEntries(i);
      start[i + 1] = count;
    }
    return new FloatRows(
        1, 1, n, start, Arrays.copyOf(columns, count), Arrays.copyOf(values, count));
  }

  private void addRowOfV(int i, int firstColumn, RowBuilder into) {
    int size = matrix.blockSize();
    int node = i / size;
    for (int k = matrix.rowStart()[node], end = matrix.rowStart()[node + 1]; k < end; k++) {
      int at = (k * size + i - node * size) * size;
      for (int c = 0, j = matrix.columns()[k] * size; c < size; c++, j++) {
        double entry = matrix.values()[at + c];
        if (j >= firstColumn && j != i && entry != 0) {
          into.add(j, -entry * scaling[i] * scaling[j]);
        }
      }
    }
    into.endRow();
  }

  /** Adds a multiple of a row of V, from column i on, to row i. Each call's i is no smaller. */
  private void addMultiple(double factor, BlockRows v, int row, int[] firstInTriangle, int i) {
    int[] where = v.columns();
    double[] entries = v.values();
    int end = v.rowStart()[row + 1];
    int k = firstInTriangle[row];
    while (k < end && where[k] < i) {
      k++;
    }
    firstInTriangle[row] = k;
    for (; k < end; k++) {
      int j = where[k];
      if (touchedBy[j] != i + 1) {
        touchedBy[j] = i + 1;
        touched[touchedCount++] = j;
      }
      sums[j] += factor * entries[k];
    }
  }

  private void keepLargeEntries(int i) {
    while (columns.length - count < touchedCount) {
      columns = Arrays.copyOf(columns, IntList.grown(columns.length));
      values = Arrays.copyOf(values, columns.length);
    }
    for (int t = 0; t < touchedCount; t++) {
      int j = touched[t];
      double entry = sums[j];
      sums[j] = 0;
      if (j == i || entry * entry > psi) {
        columns[count] = j;
        values[count++] = (float) (j == i ? entry / 2 : entry);
      }
    }
    touchedCount = 0;
  }
}
