package org.tesserafem.krylov.internal.ilu;

import java.util.Arrays;
import org.tesserafem.linalg.internal.BlockRows;
import org.tesserafem.linalg.internal.RowBuilder;
import org.tesserafem.linalg.internal.SparseProduct;
import org.tesserafem.linalg.internal.Vectors;

/**
 * The factors {@code (I + L) (D + U)} of a scalar matrix whose leading unknowns, or all, have been
 * eliminated.
 *
 * @param lower the multipliers of every row
 * @param upper for an eliminated row what lies right of its pivot, and for any other its row of the
 *     Schur complement, diagonal included
 * @param inversePivots one for each eliminated unknown
 * @param shift what was added to the size of each diagonal entry of the eliminated rows
 */
public record Triangles(BlockRows lower, BlockRows upper, double[] inversePivots, double shift) {
  /** The shifts that are tried in turn start here and double. */
  private static final double FIRST_SHIFT = 1.0 / 1024;

  /** Only entries that are not finite outlast this shift; the solve then reports them. */
  private static final double LAST_SHIFT = 1e30;

  /** Factors whose inverse is larger than this, for a matrix scaled to 1, are unstable. */
  private static final double LARGEST_GROWTH = 1e12;

  /** So are those that turn a right side of ones into a residual larger than this. */
  private static final double LARGEST_RESIDUAL = 1e4;

  /** Short calls run as compiled code as soon as that exists. */
  private static final int BATCH = 64;

  /**
   * Eliminates the first unknowns of a matrix whose pivots are scaled to about 1. Where a pivot
   * vanishes or the solves grow (Chow and Saad), it starts again with a larger diagonal
   * (Manteuffel).
   *
   * @param definite whether only positive pivots will do
   */
  public static Triangles stable(
      BlockRows a, int eliminated, LocalSettings settings, boolean definite) {
    for (double shift = 0; ; shift = Math.max(FIRST_SHIFT, 2 * shift)) {
      boolean last = shift > LAST_SHIFT;
      Triangles made = new Elimination(a, eliminated, settings, definite, shift).run(last);
      if (made != null && (last || made.isStable(a, definite))) {
        return made;
      }
    }
  }

  private boolean isStable(BlockRows a, boolean definite) {
    double[] x = new double[size()];
    Arrays.fill(x, 0, eliminated(), 1);
    forward(x, 0, eliminated());
    backward(x, 0, eliminated());
    if (!(Vectors.largest(x.length, x) < LARGEST_GROWTH)) {
      return false;
    }
    if (definite) {
      return true;
    }
    double[] product = new double[eliminated()];
    SparseProduct.multiply(a.asMatrix(size()), x, product, 0, product.length);
    return Vectors.largest(product.length, product) < LARGEST_RESIDUAL;
  }

  public int size() {
    return lower.rowCount();
  }

  public int eliminated() {
    return inversePivots.length;
  }

  public long entries() {
    return (long) lower.blockCount() + upper.blockCount() + eliminated();
  }

  /** Solves in place, if all unknowns are eliminated. */
  public void solve(double[] x) {
    forward(x, 0, size());
    backward(x, 0, size());
  }

  /** Substitutes forward in those rows, in place. */
  public void forward(double[] x, int from, int to) {
    for (int first = from; first < to; first += BATCH) {
      down(
          lower.rowStart(), lower.columns(), lower.values(), x, first, Math.min(to, first + BATCH));
    }
  }

  private static void down(int[] start, int[] columns, double[] a, double[] x, int from, int to) {
    for (int i = from; i < to; i++) {
      double sum = x[i];
      for (int k = start[i], end = start[i + 1]; k < end; k++) {
        sum -= a[k] * x[columns[k]];
      }
      x[i] = sum;
    }
  }

  /** Substitutes backward in those eliminated rows, in place; x holds the later unknowns. */
  public void backward(double[] x, int from, int to) {
    for (int end = to; end > from; end -= BATCH) {
      up(upper.rowStart(), upper.columns(), upper.values(), x, Math.max(from, end - BATCH), end);
    }
  }

  private void up(int[] start, int[] columns, double[] a, double[] x, int from, int to) {
    for (int i = to - 1; i >= from; i--) {
      double sum = x[i];
      for (int k = start[i + 1] - 1, first = start[i]; k >= first; k--) {
        sum -= a[k] * x[columns[k]];
      }
      x[i] = sum * inversePivots[i];
    }
  }

  /** Returns the factors' trailing block, which are factors of the Schur complement there. */
  public Triangles trailing(int from) {
    int n = size();
    double[] pivots = Arrays.copyOfRange(inversePivots, from, n);
    return new Triangles(
        block(lower, from, n, from, n), block(upper, from, n, from, n), pivots, shift);
  }

  /** Returns the Schur complement of the eliminated unknowns, numbered from 0. */
  public BlockRows complement() {
    return block(upper, eliminated(), size(), eliminated(), size());
  }

  /** Copies some rows and columns of a scalar matrix, and numbers both from 0. */
  public static BlockRows block(BlockRows a, int fromRow, int toRow, int fromColumn, int toColumn) {
    int[] start = a.rowStart();
    int[] columns = a.columns();
    int count = 0;
    for (int k = start[fromRow]; k < start[toRow]; k++) {
      count += columns[k] >= fromColumn && columns[k] < toColumn ? 1 : 0;
    }
    RowBuilder block = new RowBuilder(1, 1, toRow - fromRow, count);
    for (int i = fromRow; i < toRow; i++) {
      for (int k = start[i]; k < start[i + 1]; k++) {
        if (columns[k] >= fromColumn && columns[k] < toColumn) {
          block.add(columns[k] - fromColumn, a.values()[k]);
        }
      }
      block.endRow();
    }
    return block.build();
  }
}
