package org.tesserafem.krylov.internal.direct;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.tesserafem.base.internal.IntList;
import org.tesserafem.linalg.internal.BlockMatrix;

/**
 * Pairs each row with a column so that the product of the paired entries is largest, by shortest
 * augmenting paths. The dual variables scale the paired entries to about 1 and no other above that
 * (Olschowka and Neumaier; Duff and Koster).
 */
final class Matching {
  /** Costs are logarithms in whole sixteenths of a bit, so that sums are exact and ties real. */
  private static final int FRACTION_BITS = 4;

  private static final long UNREACHED = Long.MAX_VALUE;

  private final int[] start;
  private final int[] columns;
  private final double[] values;
  private final long[] rowDual;
  private final long[] columnDual;
  private final int[] rowOf;
  private final int[] columnOf;
  private final long[] distance;
  private final int[] reachedFrom;
  private final IntList reached = new IntList();
  private final ColumnHeap heap;
  private int freeColumn;
  private long shortest;

  /**
   * Matches a scalar matrix without stored zeros.
   *
   * @param columnExponents the binary logarithms of the column scales to start from
   * @throws InputException if the matrix is structurally singular
   */
  Matching(BlockMatrix matrix, double[] columnExponents) {
    int n = matrix.rowCount();
    start = matrix.rowStart();
    columns = matrix.columns();
    values = matrix.values();
    rowDual = new long[n];
    columnDual = new long[n];
    rowOf = new int[n];
    columnOf = new int[n];
    distance = new long[n];
    reachedFrom = new int[n];
    heap = new ColumnHeap(distance);
    Arrays.fill(rowOf, -1);
    Arrays.fill(columnOf, -1);
    Arrays.fill(distance, UNREACHED);
    Arrays.fill(columnDual, UNREACHED);
    for (int row = 0; row < n; row++) {
      startDuals(row, columnExponents);
    }
    for (int row = 0; row < n; row++) {
      int k = Entries.find(matrix, row, row);
      if (k >= 0 && slack(row, k) == 0) {
        rowOf[row] = row;
        columnOf[row] = row;
      }
    }
    for (int row = 0; row < n; row++) {
      if (columnOf[row] < 0) {
        augment(row);
      }
    }
  }

  /** Returns the row that is paired with each column. */
  int[] rows() {
    return rowOf;
  }

  /** Returns the scaling by the duals, or null if it lies beyond the range of doubles. */
  @Nullable Scaling scaling() {
    double[] rows = powers(rowDual);
    double[] columnScales = powers(columnDual);
    return rows == null || columnScales == null ? null : new Scaling(rows, columnScales);
  }

  private static double @Nullable [] powers(long[] duals) {
    double[] powers = new double[duals.length];
    for (int i = 0; i < duals.length; i++) {
      long exponent = (duals[i] + (1 << (FRACTION_BITS - 1))) >> FRACTION_BITS;
      if (exponent > 900 || exponent < -900) {
        return null;
      }
      powers[i] = Math.scalb(1.0, (int) exponent);
    }
    return powers;
  }

  /** Returns minus the binary logarithm of an entry's magnitude, read off its leading bits. */
  private long cost(int k) {
    long bits = Double.doubleToRawLongBits(Math.abs(values[k]));
    return (Double.MAX_EXPONENT << FRACTION_BITS) - (bits >> (52 - FRACTION_BITS));
  }

  private long slack(int row, int k) {
    return cost(k) - rowDual[row] - columnDual[columns[k]];
  }

  private void startDuals(int row, double[] columnExponents) {
    long least = UNREACHED;
    for (int k = start[row]; k < start[row + 1]; k++) {
      least =
          Math.min(least, cost(k) - Math.round(columnExponents[columns[k]] * (1 << FRACTION_BITS)));
    }
    rowDual[row] = least;
    for (int k = start[row]; k < start[row + 1]; k++) {
      columnDual[columns[k]] = Math.min(columnDual[columns[k]], cost(k) - least);
    }
  }

  /** Dijkstra's search from an unpaired row to the nearest unpaired column. */
  private void augment(int row) {
    freeColumn = -1;
    shortest = UNREACHED;
    relax(row, 0);
    while (!heap.isEmpty() && distance[heap.nearest()] < shortest) {
      int column = heap.removeNearest();
      relax(rowOf[column], distance[column]);
    }
    if (freeColumn < 0) {
      throw Singularity.structural(row, reached.size());
    }
    heap.clear();
    rowDual[row] += shortest;
    for (int r = 0; r < reached.size(); r++) {
      int column = reached.get(r);
      if (distance[column] < shortest) {
        columnDual[column] -= shortest - distance[column];
        rowDual[rowOf[column]] += shortest - distance[column];
      }
      distance[column] = UNREACHED;
    }
    reached.clear();
    for (int column = freeColumn; column >= 0; ) {
      int from = reachedFrom[column];
      int released = columnOf[from];
      rowOf[column] = from;
      columnOf[from] = column;
      column = released;
    }
  }

  private void relax(int row, long base) {
    for (int k = start[row]; k < start[row + 1]; k++) {
      int column = columns[k];
      long length = base + slack(row, k);
      if (length < shortest && length < distance[column]) {
        reachedFrom[column] = row;
        if (rowOf[column] < 0) {
          freeColumn = column;
          shortest = length;
        } else {
          if (distance[column] == UNREACHED) {
            reached.add(column);
          }
          distance[column] = length;
          heap.offer(column);
        }
      }
    }
  }
}
