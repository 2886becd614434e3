package org.tesserafem.krylov.internal.ilu;

import java.util.Arrays;
import org.tesserafem.linalg.internal.RowBuilder;

/** Candidates for one row of a triangle, of which the largest are kept in the order given. */
final class Largest {
  private int[] columns = new int[64];
  private double[] values = new double[64];
  private double[] sizes = new double[64];
  private int count;

  void add(int column, double value) {
    if (count == columns.length) {
      columns = Arrays.copyOf(columns, 2 * count);
      values = Arrays.copyOf(values, 2 * count);
      sizes = new double[2 * count];
    }
    columns[count] = column;
    values[count++] = value;
  }

  /** Adds at most that many to the current row, the first among equals, and forgets them all. */
  void moveTo(RowBuilder row, int most) {
    double bar = count > most ? sizeAtRank(most - 1) : -1;
    int ties = most;
    for (int k = 0; k < count; k++) {
      ties -= Math.abs(values[k]) > bar ? 1 : 0;
    }
    for (int k = 0; k < count; k++) {
      double size = Math.abs(values[k]);
      if (!(size <= bar) || (size == bar && ties-- > 0)) {
        row.add(columns[k], values[k]);
      }
    }
    count = 0;
  }

  /** Hoare's selection, with rank 0 for the largest. */
  private double sizeAtRank(int rank) {
    for (int k = 0; k < count; k++) {
      sizes[k] = Math.abs(values[k]);
    }
    int low = 0;
    int high = count - 1;
    while (low < high) {
      int split = partition(sizes, low, high);
      if (rank <= split) {
        high = split;
      } else {
        low = split + 1;
      }
    }
    return sizes[rank];
  }

  /** Returns a place below {@code high} such that nothing after it exceeds anything up to it. */
  private static int partition(double[] sizes, int low, int high) {
    double middle = sizes[(low + high) >>> 1];
    int i = low - 1;
    int j = high + 1;
    while (true) {
      do {
        i++;
      } while (sizes[i] > middle);
      do {
        j--;
      } while (sizes[j] < middle);
      if (i >= j) {
        return j;
      }
      double swapped = sizes[i];
      sizes[i] = sizes[j];
      sizes[j] = swapped;
    }
  }
}
