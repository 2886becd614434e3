package org.tesserafem.krylov.internal.schur;

import org.tesserafem.linalg.internal.BlockRows;

/** Products with a scalar matrix that is a block of a larger one. */
final class Products {
  private Products() {}

  /** Adds {@code factor A x} to y, whose entries from {@code offset} on belong to the rows. */
  static void add(double factor, BlockRows a, double[] x, double[] y, int offset) {
    int[] start = a.rowStart();
    for (int i = 0; i < a.rowCount(); i++) {
      y[offset + i] += factor * row(a.columns(), a.values(), start[i], start[i + 1], x);
    }
  }

  private static double row(int[] columns, double[] values, int from, int to, double[] x) {
    double sum = 0;
    for (int k = from; k < to; k++) {
      sum += values[k] * x[columns[k]];
    }
    return sum;
  }
}
