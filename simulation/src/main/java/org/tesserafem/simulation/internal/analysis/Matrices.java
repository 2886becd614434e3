package org.tesserafem.simulation.internal.analysis;

import java.util.Arrays;
import org.tesserafem.linalg.internal.BlockMatrix;
import org.tesserafem.linalg.internal.SparseProduct;
import org.tesserafem.linalg.internal.Vectors;

/** Arithmetic on a subdomain's unassembled matrices, which all have one pattern. */
final class Matrices {
  private Matrices() {}

  /** Returns zeros on the same pattern, which is shared. */
  static BlockMatrix zeros(BlockMatrix like) {
    return new BlockMatrix(
        like.blockSize(),
        like.rowCount(),
        like.columnCount(),
        like.rowStart(),
        like.columns(),
        new double[like.values().length]);
  }

  static void add(BlockMatrix sum, double factor, BlockMatrix term) {
    Vectors.add(sum.values().length, factor, term.values(), sum.values());
  }

  /** Returns this subdomain's share of the product with a consistent vector. */
  static double[] times(BlockMatrix a, double[] x) {
    double[] y = new double[x.length];
    SparseProduct.multiply(a, x, y, 0, a.rowCount());
    return y;
  }

  /** Returns where the diagonal entry of an unknown is stored. */
  static int diagonal(BlockMatrix a, int unknown) {
    int size = a.blockSize();
    int node = unknown / size;
    int block = Arrays.binarySearch(a.columns(), a.rowStart()[node], a.rowStart()[node + 1], node);
    return block * size * size + unknown % size * (size + 1);
  }
}
