package org.tesserafem.krylov.internal.precondition;

import java.util.Arrays;
import org.tesserafem.krylov.internal.system.Diagonal;
import org.tesserafem.linalg.internal.BlockMatrix;
import org.tesserafem.linalg.internal.Blocks;
import org.tesserafem.linalg.internal.Sweeps;
import org.tesserafem.linalg.internal.Vectors;

/**
 * The factorisation {@code (D + L) D^-1 (D + U)} without fill of a matrix's leading square, by
 * blocks. For a symmetric matrix it is IC(0). Where it breaks down, or its triangular solves grow,
 * it is made again with a larger diagonal (Manteuffel).
 */
public final class IncompleteLu {
  private static final double FIRST_SHIFT = 1.0 / 256;
  private static final double LAST_SHIFT = 1e30;
  private static final double SMALLEST_PIVOT = 1e-10;
  private static final double LARGEST_GROWTH = 1e10;

  private final double shift;
  private final Sweeps sweeps;
  private final double[] scratch;

  private IncompleteLu(Elimination done, boolean symmetric, double shift) {
    this.shift = shift;
    sweeps = Sweeps.of(done.factors, done.inverses, symmetric);
    scratch = new double[done.rowSizes.length];
  }

  /** Factorises; with {@code definite}, only positive pivots are accepted. */
  public static IncompleteLu of(BlockMatrix a, boolean symmetric, boolean definite) {
    Elimination elimination = new Elimination(a);
    for (double shift = 0; ; shift = Math.max(FIRST_SHIFT, 2 * shift)) {
      boolean last = shift > LAST_SHIFT;
      if (elimination.run(shift, definite) || last) {
        IncompleteLu factors = new IncompleteLu(elimination, symmetric, shift);
        if (definite || last || factors.growth(elimination.rowSizes) < LARGEST_GROWTH) {
          return factors;
        }
      }
    }
  }

  /** Returns what was added to each diagonal entry, relative to its size. */
  public double shift() {
    return shift;
  }

  public void solve(double[] b, double[] x) {
    sweeps.solve(b, x, scratch);
  }

  /** Estimates the norm of the inverse, for rows scaled to size 1 (Chow and Saad). */
  private double growth(double[] rowSizes) {
    double[] x = new double[scratch.length];
    solve(rowSizes, x);
    return Vectors.largest(x.length, x);
  }

  /** The elimination itself, in double precision, on a copy of the values. */
  private static final class Elimination {
    private final BlockMatrix a;
    private final BlockMatrix factors;
    private final int size;
    private final int area;
    private final double[] diagonal;
    private final double[] pivots;
    private final double[] inverses;
    private final double[] rowSizes;
    private final double[] multiplier;

    /** For each column, one more than its block's place in the current row, or 0. */
    private final int[] place;

    Elimination(BlockMatrix a) {
      this.a = a;
      size = a.blockSize();
      area = size * size;
      double[] values = new double[a.blockCount() * area];
      factors =
          new BlockMatrix(size, a.rowCount(), a.columnCount(), a.rowStart(), a.columns(), values);
      diagonal = Diagonal.of(a);
      pivots = new double[a.rowCount() * area];
      inverses = new double[pivots.length];
      multiplier = new double[area];
      place = new int[a.columnCount()];
      rowSizes = new double[a.rowCount() * size];
      for (int i = 0; i < rowSizes.length; i++) {
        rowSizes[i] = rowSize(i / size, i % size);
      }
    }

    private double rowSize(int row, int component) {
      double largest = 0;
      for (int k = a.rowStart()[row]; k < a.rowStart()[row + 1]; k++) {
        for (int j = 0; j < size; j++) {
          double entry = Math.abs(a.values()[k * area + component * size + j]);
          largest = entry > largest ? entry : largest;
        }
      }
      return largest > 0 ? largest : 1;
    }

    boolean run(double shift, boolean definite) {
      System.arraycopy(a.values(), 0, factors.values(), 0, factors.values().length);
      System.arraycopy(diagonal, 0, pivots, 0, pivots.length);
      for (int i = 0; i < a.rowCount(); i++) {
        for (int c = 0; shift > 0 && c < size; c++) {
          int e = i * area + c * (size + 1);
          double scale = definite ? pivots[e] : rowSizes[i * size + c];
          pivots[e] += pivots[e] < 0 ? -shift * scale : shift * scale;
        }
        eliminate(i);
        if (!invertPivot(i, definite)) {
          return false;
        }
      }
      return true;
    }

    private void eliminate(int row) {
      int[] columns = a.columns();
      int from = a.rowStart()[row];
      int to = a.rowStart()[row + 1];
      for (int k = from; k < to; k++) {
        place[columns[k]] = k + 1;
      }
      for (int k = from; k < to && columns[k] < row; k++) {
        if (size == 1) {
          subtractScalars(row, columns[k], factors.values()[k] * inverses[columns[k]]);
        } else {
          subtractBlocks(row, k);
        }
      }
      for (int k = from; k < to; k++) {
        place[columns[k]] = 0;
      }
    }

    private void subtractScalars(int row, int earlier, double factor) {
      int[] columns = a.columns();
      double[] values = factors.values();
      int first = a.rowStart()[earlier];
      for (int k = a.rowStart()[earlier + 1] - 1; k >= first && columns[k] > earlier; k--) {
        if (columns[k] == row) {
          pivots[row] -= factor * values[k];
        } else if (place[columns[k]] > 0) {
          values[place[columns[k]] - 1] -= factor * values[k];
        }
      }
    }

    private void subtractBlocks(int row, int block) {
      int[] columns = a.columns();
      double[] values = factors.values();
      int earlier = columns[block];
      Arrays.fill(multiplier, 0);
      Blocks.multiplyAdd(
          size, size, size, values, block * area, inverses, earlier * area, multiplier, 0);
      for (int e = 0; e < area; e++) {
        multiplier[e] = -multiplier[e];
      }
      int first = a.rowStart()[earlier];
      for (int k = a.rowStart()[earlier + 1] - 1; k >= first && columns[k] > earlier; k--) {
        int at = columns[k] == row ? row : place[columns[k]] - 1;
        if (at >= 0) {
          double[] into = columns[k] == row ? pivots : values;
          Blocks.multiplyAdd(size, size, size, multiplier, 0, values, k * area, into, at * area);
        }
      }
    }

    private boolean invertPivot(int row, boolean definite) {
      for (int c = 0; c < size; c++) {
        int e = row * area + c * (size + 1);
        if (!((definite ? pivots[e] : Math.abs(pivots[e]))
            > SMALLEST_PIVOT * Math.abs(diagonal[e]))) {
          return false;
        }
      }
      if (size == 1) {
        inverses[row] = 1 / pivots[row];
        return true;
      }
      System.arraycopy(pivots, row * area, inverses, row * area, area);
      double ratio = Blocks.invert(size, inverses, row * area, multiplier);
      return definite ? ratio > 0 : ratio != 0;
    }
  }
}
