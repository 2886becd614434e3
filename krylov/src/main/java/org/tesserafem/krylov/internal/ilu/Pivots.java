package org.tesserafem.krylov.internal.ilu;

import java.util.Arrays;
import org.tesserafem.krylov.internal.direct.Pairing;
import org.tesserafem.krylov.internal.system.Diagonal;
import org.tesserafem.linalg.internal.BlockMatrix;
import org.tesserafem.linalg.internal.RowBuilder;

/** Judges whether a matrix's diagonal will do for an elimination without pivoting. */
public final class Pivots {
  /** Marks the providers that eliminate so, for which a whole matrix should exchange rows first. */
  public interface OnDiagonal {}

  /** An entry this far above the geometric mean of its two pivots shows them to be poor. */
  private static final double OUTWEIGHED = 1e3;

  private Pivots() {}

  /**
   * Tells whether the leading square has a pivot that its row outweighs, or a zero one that is not
   * a constraint's.
   */
  public static boolean needExchanges(BlockMatrix a) {
    int size = a.blockSize();
    double[] blocks = Diagonal.of(a);
    double[] roots = new double[a.rowCount() * size];
    for (int i = 0; i < roots.length; i++) {
      roots[i] = Math.sqrt(Math.abs(blocks[i * size + i % size]));
    }
    for (int i = 0; i < roots.length; i++) {
      if (roots[i] == 0 ? !isConstraint(a, i, roots) : isOutweighed(a, i, roots)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isOutweighed(BlockMatrix a, int row, double[] roots) {
    int size = a.blockSize();
    int node = row / size;
    for (int k = a.rowStart()[node]; k < a.rowStart()[node + 1]; k++) {
      for (int j = 0; j < size && a.columns()[k] < a.rowCount(); j++) {
        double bound = OUTWEIGHED * roots[row] * roots[a.columns()[k] * size + j];
        if (bound > 0 && Math.abs(a.values()[(k * size + row - node * size) * size + j]) > bound) {
          return true;
        }
      }
    }
    return false;
  }

  /** A constraint is coupled both ways to an unknown with a pivot, which thus fills its own. */
  private static boolean isConstraint(BlockMatrix a, int row, double[] roots) {
    int size = a.blockSize();
    int[] start = a.rowStart();
    for (int e = start[row / size] * size; e < start[row / size + 1] * size; e++) {
      int other = Squares.column(a, e);
      if (other < roots.length && roots[other] > 0 && Squares.value(a, row, e) != 0) {
        int node = other / size;
        int mirror = Arrays.binarySearch(a.columns(), start[node], start[node + 1], row / size);
        if (mirror >= 0 && Squares.value(a, other, mirror * size + row % size) != 0) {
          return true;
        }
      }
    }
    return false;
  }

  /** Returns for each column the scalar row that gives it a large pivot (Duff and Koster). */
  public static int[] bestRows(BlockMatrix a) {
    return Pairing.of(Squares.pairable(a)).rows();
  }

  /** Returns a scalar matrix with its rows in that order. */
  public static BlockMatrix withRows(BlockMatrix a, int[] rows) {
    RowBuilder exchanged = new RowBuilder(1, 1, rows.length, a.blockCount());
    for (int row : rows) {
      for (int k = a.rowStart()[row]; k < a.rowStart()[row + 1]; k++) {
        exchanged.add(a.columns()[k], a.values()[k]);
      }
      exchanged.endRow();
    }
    return exchanged.build().asMatrix(a.columnCount());
  }
}
