package org.tesserafem.krylov.internal.ilu;

import org.tesserafem.linalg.internal.BlockRows;

/**
 * The row that is being eliminated, in a dense array. Its earlier columns, which have pivots, wait
 * in a heap; the later ones, but for the diagonal, in a list.
 */
final class WorkRow {
  private final double[] values;

  /** For each column, one more than the last row that had it. */
  private final int[] stamps;

  private final int[] heap;
  private final int[] later;
  private int stamp;
  private int firstLater;
  private int heapSize;
  private int laterCount;

  WorkRow(int columns) {
    values = new double[columns];
    stamps = new int[columns];
    heap = new int[columns];
    later = new int[columns];
  }

  /** Begins a row; every entry of the last one must have been taken. */
  void start(int row, int pivots) {
    stamp = row + 1;
    stamps[row] = stamp;
    firstLater = pivots;
    laterCount = 0;
  }

  boolean has(int column) {
    return stamps[column] == stamp;
  }

  double get(int column) {
    return values[column];
  }

  void add(int column, double value) {
    values[column] += value;
    if (stamps[column] != stamp) {
      enter(column);
    }
  }

  /** Subtracts a multiple of one row of a scalar matrix. */
  void subtract(double multiplier, BlockRows rows, int row) {
    int[] columns = rows.columns();
    double[] entries = rows.values();
    for (int k = rows.rowStart()[row], end = rows.rowStart()[row + 1]; k < end; k++) {
      add(columns[k], -multiplier * entries[k]);
    }
  }

  private void enter(int column) {
    stamps[column] = stamp;
    if (column >= firstLater) {
      later[laterCount++] = column;
      return;
    }
    int at = heapSize++;
    while (at > 0 && heap[(at - 1) / 2] > column) {
      heap[at] = heap[(at - 1) / 2];
      at = (at - 1) / 2;
    }
    heap[at] = column;
  }

  boolean hasEarlier() {
    return heapSize > 0;
  }

  /** Removes the lowest of the earlier columns from the heap. */
  int nextEarlier() {
    int lowest = heap[0];
    int moved = heap[--heapSize];
    int at = 0;
    for (int child = 1; child < heapSize; child = 2 * at + 1) {
      child += child + 1 < heapSize && heap[child + 1] < heap[child] ? 1 : 0;
      if (heap[child] >= moved) {
        break;
      }
      heap[at] = heap[child];
      at = child;
    }
    heap[at] = moved;
    return lowest;
  }

  int laterCount() {
    return laterCount;
  }

  int later(int index) {
    return later[index];
  }

  /** Returns an entry and clears it. */
  double take(int column) {
    double value = values[column];
    values[column] = 0;
    return value;
  }
}
