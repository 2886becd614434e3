package org.tesserafem.krylov.internal.amg;

import java.util.Arrays;
import org.tesserafem.krylov.internal.system.Halo;
import org.tesserafem.krylov.internal.system.RowMatrix;
import org.tesserafem.linalg.internal.BlockMatrix;
import org.tesserafem.linalg.internal.Blocks;
import org.tesserafem.linalg.internal.FloatRows;
import org.tesserafem.linalg.internal.Vectors;

/**
 * The part of a matrix that a sweep takes from the previous iterate: the couplings to other
 * subdomains. Where those are heavy, the sweep gets a larger diagonal, which keeps it convergent
 * (Baker, Falgout, Kolev and Yang), and the difference is part of the border too.
 */
final class Border {
  /** Any share above one half of the row's weight keeps the sweep convergent. */
  private static final double MARGIN = 0.55;

  private final Halo halo;
  private final int size;
  private final int[] rows;
  private final FloatRows couplings;
  private final double[] product;

  /** Collective: divides the border rows' blocks of {@code inverse} by their enlargement. */
  Border(RowMatrix matrix, double[] diagonal, double[] inverse) {
    BlockMatrix a = matrix.local();
    halo = matrix.halo();
    size = a.blockSize();
    rows = matrix.borderRows();
    product = new double[rows.length * size];
    int area = size * size;
    halo.update(inverse, area);
    int[] start = new int[rows.length + 1];
    for (int r = 0; r < rows.length; r++) {
      start[r + 1] = start[r] + 1 + a.rowStart()[rows[r] + 1] - matrix.firstGhost()[r];
    }
    int[] columns = new int[start[rows.length]];
    float[] values = new float[columns.length * area];
    double[][] scratch = new double[2][area];
    for (int r = 0; r < rows.length; r++) {
      int row = rows[r];
      double weight = 0;
      for (int k = matrix.firstGhost()[r], at = start[r] + 1; at < start[r + 1]; k++, at++) {
        columns[at] = a.columns()[k];
        copy(1, a.values(), k, values, at);
        weight += scaledNorm(a, row, k, inverse, scratch);
      }
      double enlargement = Math.max(1, MARGIN * (1 + weight));
      columns[start[r]] = row;
      copy(1 - enlargement, diagonal, row, values, start[r]);
      for (int e = row * area; e < (row + 1) * area; e++) {
        inverse[e] /= enlargement;
      }
    }
    couplings = new FloatRows(size, size, rows.length, start, columns, values);
  }

  private void copy(double factor, double[] from, int block, float[] into, int at) {
    int area = size * size;
    for (int e = 0; e < area; e++) {
      into[at * area + e] = (float) (factor * from[block * area + e]);
    }
  }

  /** Returns the Frobenius norm of a block scaled by the roots of the two diagonal blocks. */
  private double scaledNorm(BlockMatrix a, int row, int k, double[] inverse, double[][] scratch) {
    int area = size * size;
    int column = a.columns()[k];
    if (size == 1) {
      return Math.abs(a.values()[k]) * Math.sqrt(Math.abs(inverse[row] * inverse[column]));
    }
    Arrays.fill(scratch[0], 0);
    Arrays.fill(scratch[1], 0);
    Blocks.multiplyAdd(size, size, size, inverse, row * area, a.values(), k * area, scratch[0], 0);
    Blocks.multiplyAdd(
        size, size, size, a.values(), k * area, inverse, column * area, scratch[1], 0);
    return Math.sqrt(Math.abs(Vectors.dot(area, scratch[0], scratch[1])));
  }

  /** Collective: fetches the ghosts of x, and keeps the product with it. */
  void multiply(double[] x) {
    halo.update(x, size);
    couplings.multiply(1, x, product);
  }

  /** Adds a multiple of the product that was kept last to y. */
  void addTo(double factor, double[] y) {
    for (int c = 0; c < size; c++) {
      for (int r = 0; r < rows.length; r++) {
        y[rows[r] * size + c] += factor * product[r * size + c];
      }
    }
  }
}
