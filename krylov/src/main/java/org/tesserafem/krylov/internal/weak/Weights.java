package org.tesserafem.krylov.internal.weak;

import org.tesserafem.linalg.internal.BlockRows;

/** Rows of scalar weights, applied to vectors with {@code width} values at each node. */
final class Weights {
  private Weights() {}

  /** Adds a multiple of the node's values at {@code from[at]} to the row's nodes, by weight. */
  static void scatter(
      BlockRows weights, int row, double factor, double[] from, int at, double[] into, int width) {
    int[] columns = weights.columns();
    double[] values = weights.values();
    for (int k = weights.rowStart()[row], end = weights.rowStart()[row + 1]; k < end; k++) {
      for (int c = 0; c < width; c++) {
        into[columns[k] * width + c] += factor * values[k] * from[at + c];
      }
    }
  }

  /** Sets each marked component of a node at the row's nodes too. */
  static void mark(BlockRows weights, int row, byte[] from, int at, byte[] into, int width) {
    for (int c = 0; c < width; c++) {
      for (int k = weights.rowStart()[row];
          from[at + c] != 0 && k < weights.rowStart()[row + 1];
          k++) {
        into[weights.columns()[k] * width + c] = 1;
      }
    }
  }
}
