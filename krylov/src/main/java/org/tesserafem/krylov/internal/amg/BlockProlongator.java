package org.tesserafem.krylov.internal.amg;

import java.util.Arrays;
import org.tesserafem.linalg.internal.BlockMatrix;
import org.tesserafem.linalg.internal.BlockRows;
import org.tesserafem.linalg.internal.Blocks;
import org.tesserafem.linalg.internal.RowBuilder;

/**
 * Smooths the prolongator of any near-null space by one block Jacobi step. A weak neighbour is
 * taken to move with the row's own aggregate, so that rigid motions stay exact under filtering.
 */
final class BlockProlongator {
  private final Grid grid;
  private final BlockMatrix a;
  private final boolean[] strong;
  private final int[] aggregateOf;
  private final AggregateBases bases;
  private final int size;
  private final int modeCount;
  private final int width;

  /** The aggregates that the current row reaches, with each one's place among them. */
  private final int[] reached;

  private final int[] place;
  private final double[] weight;
  private final double[] strip;
  private final double[] block;
  private double[] sums = new double[0];
  private int count;

  BlockProlongator(
      Grid grid, Strength strength, int[] aggregateOf, AggregateBases bases, int coarseCount) {
    this.grid = grid;
    this.aggregateOf = aggregateOf;
    this.bases = bases;
    a = grid.matrix().local();
    strong = strength.strong();
    size = a.blockSize();
    modeCount = grid.modeCount();
    width = coarseBlockSize(modeCount);
    reached = new int[coarseCount];
    place = new int[coarseCount];
    weight = new double[size * size];
    strip = new double[size * modeCount];
    block = new double[size * width];
  }

  static int coarseBlockSize(int modeCount) {
    return modeCount % 3 == 0 ? 3 : modeCount;
  }

  /** Returns {@code (I - damping D^-1 A) P0}, with a column for each block of a coarse point. */
  BlockRows smoothed(double[] inverse, double damping) {
    int ghosts = a.columnCount() - a.rowCount();
    return RowBuilder.collect(
        size, width, a.rowCount(), ghosts, (row, rows) -> addRow(row, inverse, damping, rows));
  }

  private void addRow(int row, double[] inverse, double damping, RowBuilder rows) {
    list(row);
    sum(row);
    for (int e = 0; e < weight.length; e++) {
      weight[e] = -damping * inverse[row * weight.length + e];
    }
    for (int k = 0; k < count; k++) {
      emit(row, k, rows);
    }
    rows.endRow();
  }

  /** Lists the row's own aggregate and then those of its strong neighbours. */
  private void list(int row) {
    count = 0;
    if (aggregateOf[row] != Aggregation.NONE) {
      reach(aggregateOf[row]);
      for (int k = a.rowStart()[row], end = a.rowStart()[row + 1]; k < end; k++) {
        if (strong[k] && aggregateOf[a.columns()[k]] != Aggregation.NONE) {
          reach(aggregateOf[a.columns()[k]]);
        }
      }
    }
  }

  private void reach(int aggregate) {
    if (!isReached(aggregate)) {
      place[aggregate] = count;
      reached[count++] = aggregate;
    }
  }

  private boolean isReached(int aggregate) {
    return place[aggregate] < count && reached[place[aggregate]] == aggregate;
  }

  /** Sums the row's products with the near-null space, by aggregate. */
  private void sum(int row) {
    int area = strip.length;
    if (sums.length < count * area) {
      sums = new double[2 * count * area];
    }
    Arrays.fill(sums, 0, count * area, 0);
    for (int k = a.rowStart()[row], end = a.rowStart()[row + 1]; k < end; k++) {
      int column = a.columns()[k];
      int aggregate = aggregateOf[column];
      if (aggregate != Aggregation.NONE && count > 0) {
        int at = strong[k] ? place[aggregate] * area : 0;
        Blocks.multiplyAdd(
            size,
            size,
            modeCount,
            a.values(),
            k * size * size,
            grid.modes(),
            column * area,
            sums,
            at);
      }
    }
  }

  private void emit(int row, int k, RowBuilder rows) {
    int area = strip.length;
    if (k == 0) {
      System.arraycopy(grid.modes(), row * area, strip, 0, area);
    } else {
      Arrays.fill(strip, 0);
    }
    Blocks.multiplyAdd(size, size, modeCount, weight, 0, sums, k * area, strip, 0);
    for (int i = 0; i < size; i++) {
      bases.express(reached[k], strip, i * modeCount);
    }
    int group = modeCount / width;
    for (int t = 0; t < group; t++) {
      for (int i = 0; i < size; i++) {
        System.arraycopy(strip, i * modeCount + t * width, block, i * width, width);
      }
      rows.add(reached[k] * group + t, block, 0);
    }
  }
}
