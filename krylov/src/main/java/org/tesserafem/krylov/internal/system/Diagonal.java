package org.tesserafem.krylov.internal.system;

import java.util.Arrays;
import org.tesserafem.linalg.internal.BlockMatrix;
import org.tesserafem.linalg.internal.Blocks;

/** The diagonal blocks of a matrix. */
public final class Diagonal {
  private Diagonal() {}

  /** Returns the place of a row's diagonal block among the matrix's blocks, or -1. */
  public static int find(BlockMatrix a, int row) {
    int[] columns = a.columns();
    for (int k = a.rowStart()[row], end = a.rowStart()[row + 1]; k < end; k++) {
      if (columns[k] == row) {
        return k;
      }
    }
    return -1;
  }

  /** Returns the rows' diagonal blocks, in an array with room for one for each column. */
  public static double[] of(BlockMatrix a) {
    int area = a.blockSize() * a.blockSize();
    double[] blocks = new double[a.columnCount() * area];
    for (int i = 0; i < a.rowCount(); i++) {
      int k = find(a, i);
      if (k >= 0 && area == 1) {
        blocks[i] = a.values()[k];
      } else if (k >= 0) {
        System.arraycopy(a.values(), k * area, blocks, i * area, area);
      }
    }
    return blocks;
  }

  /**
   * Returns the inverses of the first {@code count} blocks. A block that has none gets the
   * reciprocals of its diagonal entries, with 0 for a zero.
   */
  public static double[] inverses(double[] blocks, int size, int count) {
    double[] inverses = blocks.clone();
    if (size == 1) {
      for (int i = 0; i < count; i++) {
        inverses[i] = blocks[i] == 0 ? 0 : 1 / blocks[i];
      }
      return inverses;
    }
    int area = size * size;
    double[] scratch = new double[size];
    for (int at = 0; at < count * area; at += area) {
      if (Blocks.invert(size, inverses, at, scratch) == 0) {
        Arrays.fill(inverses, at, at + area, 0);
        for (int e = at; e < at + area; e += size + 1) {
          inverses[e] = blocks[e] == 0 ? 0 : 1 / blocks[e];
        }
      }
    }
    return inverses;
  }
}
