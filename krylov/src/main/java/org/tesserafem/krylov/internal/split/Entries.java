package org.tesserafem.krylov.internal.split;

import org.tesserafem.krylov.internal.system.Diagonal;
import org.tesserafem.linalg.internal.BlockMatrix;

/** Reads a block matrix one scalar row at a time. */
final class Entries {
  private Entries() {}

  /** Receives an entry that is not zero. */
  @FunctionalInterface
  interface Visitor {
    void accept(int column, double value);
  }

  static void ofRow(BlockMatrix a, int unknown, Visitor visitor) {
    int size = a.blockSize();
    int node = unknown / size;
    int offset = unknown % size;
    for (int k = a.rowStart()[node], end = a.rowStart()[node + 1]; k < end; k++) {
      for (int j = 0; j < size; j++) {
        double value = a.values()[(k * size + offset) * size + j];
        if (value != 0) {
          visitor.accept(a.columns()[k] * size + j, value);
        }
      }
    }
  }

  static double diagonal(BlockMatrix a, int unknown) {
    int size = a.blockSize();
    int block = Diagonal.find(a, unknown / size);
    return block < 0 ? 0 : a.values()[block * size * size + unknown % size * (size + 1)];
  }
}
