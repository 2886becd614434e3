package org.tesserafem.linalg.internal.market;

import java.util.Arrays;
import java.util.BitSet;
import org.tesserafem.base.internal.IntList;
import org.tesserafem.linalg.internal.BlockMatrix;

/** Entries in the order of a file. The arrays grow with the data, whatever a header promises. */
final class Triplets {
  private int[] rows = new int[1024];
  private int[] columns = new int[1024];
  private double[] values = new double[1024];
  private int size;

  int size() {
    return size;
  }

  void add(int row, int column, double value) {
    if (size == rows.length) {
      int capacity = IntList.grown(size);
      rows = Arrays.copyOf(rows, capacity);
      columns = Arrays.copyOf(columns, capacity);
      values = Arrays.copyOf(values, capacity);
    }
    rows[size] = row;
    columns[size] = column;
    values[size++] = value;
  }

  /** Returns the first row without entries, which is at most {@link #size}. */
  int firstEmptyRow() {
    BitSet used = new BitSet(size);
    for (int k = 0; k < size; k++) {
      if (rows[k] < size) {
        used.set(rows[k]);
      }
    }
    return used.nextClearBit(0);
  }

  /** Returns the square matrix, with repeated entries summed in the order of the file. */
  BlockMatrix toMatrix(int order) {
    int[] byColumn = new int[size];
    int[] next = starts(columns, order);
    for (int k = 0; k < size; k++) {
      byColumn[next[columns[k]]++] = k;
    }
    int[] start = starts(rows, order);
    next = start.clone();
    int[] sortedColumns = new int[size];
    double[] sums = new double[size];
    for (int k : byColumn) {
      int at = next[rows[k]];
      if (at > start[rows[k]] && sortedColumns[at - 1] == columns[k]) {
        sums[at - 1] += values[k];
      } else {
        sortedColumns[at] = columns[k];
        sums[at] = values[k];
        next[rows[k]]++;
      }
    }
    int count = 0;
    for (int row = 0; row < order; row++) {
      int length = next[row] - start[row];
      System.arraycopy(sortedColumns, start[row], sortedColumns, count, length);
      System.arraycopy(sums, start[row], sums, count, length);
      start[row] = count;
      count += length;
    }
    start[order] = count;
    return count == size
        ? new BlockMatrix(1, order, order, start, sortedColumns, sums)
        : new BlockMatrix(
            1,
            order,
            order,
            start,
            Arrays.copyOf(sortedColumns, count),
            Arrays.copyOf(sums, count));
  }

  private int[] starts(int[] keys, int order) {
    int[] start = new int[order + 1];
    for (int k = 0; k < size; k++) {
      start[keys[k] + 1]++;
    }
    for (int key = 0; key < order; key++) {
      start[key + 1] += start[key];
    }
    return start;
  }
}
