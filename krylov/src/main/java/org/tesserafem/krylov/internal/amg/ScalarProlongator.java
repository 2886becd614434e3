package org.tesserafem.krylov.internal.amg;

import org.tesserafem.linalg.internal.BlockMatrix;
import org.tesserafem.linalg.internal.BlockRows;
import org.tesserafem.linalg.internal.RowBuilder;

/** Smooths the piecewise constant prolongator of a scalar problem by one Jacobi step. */
final class ScalarProlongator {
  private final BlockMatrix a;
  private final boolean[] strong;
  private final int[] aggregateOf;
  private final int[] columns;
  private final double[] values;
  private final int[] place;

  private ScalarProlongator(BlockMatrix a, boolean[] strong, int[] aggregateOf, int coarseCount) {
    this.a = a;
    this.strong = strong;
    this.aggregateOf = aggregateOf;
    columns = new int[coarseCount];
    values = new double[coarseCount];
    place = new int[coarseCount];
  }

  /** Returns {@code (I - damping D^-1 A) P0}, with A's weak entries moved to its diagonal. */
  static BlockRows smoothed(
      BlockMatrix a,
      Strength strength,
      int[] aggregateOf,
      int coarseCount,
      double[] inverse,
      double damping) {
    ScalarProlongator maker = new ScalarProlongator(a, strength.strong(), aggregateOf, coarseCount);
    long room = Math.min(a.blockCount(), 2L * a.columnCount() + a.blockCount() / 6);
    RowBuilder rows = new RowBuilder(1, 1, a.columnCount(), room);
    for (int i = 0; i < a.rowCount(); i++) {
      if (aggregateOf[i] != Aggregation.NONE) {
        maker.addRow(i, -damping * inverse[i], rows);
      }
      rows.endRow();
    }
    return rows.build();
  }

  private void addRow(int row, double weight, RowBuilder rows) {
    int own = aggregateOf[row];
    double ownSum = 0;
    int count = 0;
    for (int k = a.rowStart()[row], end = a.rowStart()[row + 1]; k < end; k++) {
      int aggregate = strong[k] ? aggregateOf[a.columns()[k]] : own;
      if (aggregate == own) {
        ownSum += a.values()[k];
      } else if (aggregate != Aggregation.NONE) {
        int at = place[aggregate];
        if (at >= count || columns[at] != aggregate) {
          at = count++;
          place[aggregate] = at;
          columns[at] = aggregate;
          values[at] = 0;
        }
        values[at] += a.values()[k];
      }
    }
    rows.add(own, 1 + weight * ownSum);
    for (int k = 0; k < count; k++) {
      rows.add(columns[k], weight * values[k]);
    }
  }

  /** Returns P0, which gives each node its aggregate's value. */
  static BlockRows plain(int rowCount, int[] aggregateOf) {
    RowBuilder rows = new RowBuilder(1, 1, aggregateOf.length, aggregateOf.length);
    for (int i = 0; i < rowCount; i++) {
      if (aggregateOf[i] != Aggregation.NONE) {
        rows.add(aggregateOf[i], 1);
      }
      rows.endRow();
    }
    return rows.build();
  }
}
