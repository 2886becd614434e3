package org.tesserafem.krylov.internal.amg;

import org.tesserafem.linalg.internal.BlockMatrix;
import org.tesserafem.linalg.internal.Blocks;

/**
 * Which couplings of a matrix are strong.
 *
 * @param strong for each block, whether its row depends strongly on its column
 * @param scale for each row, the size of its strongest coupling; 0 if it has no strong one
 */
record Strength(boolean[] strong, float[] scale) {
  /** A row whose other entries add up to less than this share of its diagonal is left alone. */
  private static final double DOMINANT = 0.1;

  /** The share of a row's largest block below which a block is weak, however near its node. */
  private static final double NEGLIGIBLE = 0.01;

  static Strength of(Grid grid, double threshold) {
    BlockMatrix a = grid.matrix().local();
    Strength result = new Strength(new boolean[a.blockCount()], new float[a.rowCount()]);
    if (grid.isConstant()) {
      for (int i = 0; i < a.rowCount(); i++) {
        result.markScalars(a, i, threshold);
      }
    } else {
      ByBlocks marker = new ByBlocks(grid, result, threshold);
      for (int point = 0; point < grid.pointCount(); point++) {
        marker.mark(point * grid.group());
      }
    }
    return result;
  }

  private void markScalars(BlockMatrix a, int row, double threshold) {
    int[] columns = a.columns();
    double[] values = a.values();
    int from = a.rowStart()[row];
    int to = a.rowStart()[row + 1];
    double low = 0;
    double high = 0;
    double sum = 0;
    double diagonal = 0;
    for (int k = from; k < to; k++) {
      double entry = values[k];
      if (columns[k] == row) {
        diagonal = entry;
      } else {
        low = entry < low ? entry : low;
        high = entry > high ? entry : high;
        sum += Math.abs(entry);
      }
    }
    if (low == 0 || sum < DOMINANT * diagonal) {
      return;
    }
    // Stretched quadrilaterals and hexahedra couple their diagonal neighbours with a quarter of the
    // strongest entry, which is spurious. They betray it by positive entries of twice that size.
    double spurious = -0.6 * high > 0.4 * low ? -0.6 * high : 0.4 * low;
    double limit = threshold * low < spurious ? threshold * low : spurious;
    for (int k = from; k < to; k++) {
      strong[k] = values[k] <= limit && values[k] < 0;
    }
    scale[row] = (float) -low;
  }

  /** Block norms see jumps in the material but not stretched cells; distances see those. */
  private static final class ByBlocks {
    private final Grid grid;
    private final BlockMatrix a;
    private final Strength result;
    private final double threshold;
    private final double[] squares;

    ByBlocks(Grid grid, Strength result, double threshold) {
      this.grid = grid;
      this.result = result;
      this.threshold = threshold;
      a = grid.matrix().local();
      int longest = 0;
      for (int i = 0; i < a.rowCount(); i++) {
        longest = Math.max(longest, a.rowStart()[i + 1] - a.rowStart()[i]);
      }
      squares = new double[longest];
    }

    /** Marks the rows of one point. They have one pattern, of whole points. */
    void mark(int row) {
      int group = grid.group();
      int area = a.blockSize() * a.blockSize();
      int from = a.rowStart()[row];
      int length = a.rowStart()[row + 1] - from;
      double largest = 0;
      double own = 0;
      for (int k = 0; k < length; k += group) {
        double square = Blocks.squaredNorm(a.values(), (from + k) * area, group * area);
        boolean diagonal = a.columns()[from + k] == row;
        own = diagonal ? square : own;
        squares[k] = diagonal ? 0 : square;
        largest = squares[k] > largest ? squares[k] : largest;
      }
      if (largest == 0 || largest * length * length < DOMINANT * DOMINANT * own) {
        return;
      }
      result.scale[row] = (float) Math.sqrt(largest);
      double limit = threshold * threshold * largest;
      if (grid.dimension() > 0) {
        // The default stays just short of parting a square's or a cube's opposite corners.
        double share = Math.min(1, threshold * (grid.dimension() == 2 ? 3.5 : 2.6));
        limit = share * toNearness(row, from, length, NEGLIGIBLE * NEGLIGIBLE * largest);
      }
      for (int k = 0; k < length; k += group) {
        if (squares[k] >= limit && squares[k] > 0) {
          flag(from + k, length);
        }
      }
    }

    private void flag(int block, int rowLength) {
      for (int i = 0; i < grid.group(); i++) {
        for (int j = 0; j < grid.group(); j++) {
          result.strong[block + i * rowLength + j] = true;
        }
      }
    }

    /** Replaces the squares from {@code least} up by inverse squared distances, others by 0. */
    private double toNearness(int row, int from, int length, double least) {
      double nearest = 0;
      for (int k = 0; k < length; k += grid.group()) {
        double distance = squares[k] < least ? 0 : squaredDistance(row, a.columns()[from + k]);
        if (distance > 0) {
          squares[k] = 1 / distance;
          nearest = squares[k] > nearest ? squares[k] : nearest;
        } else {
          squares[k] = squares[k] < least ? 0 : Double.POSITIVE_INFINITY;
        }
      }
      return nearest;
    }

    private double squaredDistance(int i, int j) {
      int dimension = grid.dimension();
      double sum = 0;
      for (int d = 0; d < dimension; d++) {
        double step = grid.coordinates()[i * dimension + d] - grid.coordinates()[j * dimension + d];
        sum += step * step;
      }
      return sum;
    }
  }
}
