package org.tesserafem.krylov.internal.amg;

import org.tesserafem.linalg.internal.BlockMatrix;
import org.tesserafem.linalg.internal.BlockRows;
import org.tesserafem.linalg.internal.RowBuilder;

/**
 * The prolongators of a scalar problem: P0, which gives each node its aggregate's value, and {@code
 * (I - damping D^-1 A) P0}, with the weak entries of A moved to its diagonal.
 */
final class ScalarProlongator {
  private static final double SAFE_DAMPING = 0.5;
  private static final double MOST_DAMPING = 0.75;
  private static final double MOST_LOSS = 0.35;

  private final BlockMatrix a;
  private final boolean[] strong;
  private final int[] aggregateOf;
  private final double[] inverse;

  /** The aggregates that the current row reaches, their sums, and each one's place among them. */
  private final int[] reached;

  private final double[] sums;
  private final int[] place;

  ScalarProlongator(
      BlockMatrix a, Strength strength, int[] aggregateOf, int coarseCount, double[] inverse) {
    this.a = a;
    this.aggregateOf = aggregateOf;
    this.inverse = inverse;
    strong = strength.strong();
    reached = new int[coarseCount];
    sums = new double[coarseCount];
    place = new int[coarseCount];
  }

  BlockRows plain() {
    RowBuilder rows = new RowBuilder(1, 1, a.rowCount(), a.rowCount());
    for (int i = 0; i < a.rowCount(); i++) {
      if (aggregateOf[i] != Aggregation.NONE) {
        rows.add(aggregateOf[i], 1);
      }
      rows.endRow();
    }
    return rows.build();
  }

  /** Smooths with each aggregate's own damping. */
  BlockRows smoothed(double[] damping) {
    int ghosts = a.columnCount() - a.rowCount();
    return RowBuilder.collect(
        1, 1, a.rowCount(), ghosts, (row, rows) -> addRow(row, damping, rows));
  }

  private void addRow(int row, double[] damping, RowBuilder rows) {
    int own = aggregateOf[row];
    if (own == Aggregation.NONE) {
      rows.endRow();
      return;
    }
    double ownSum = 0;
    double pull = 0;
    int count = 0;
    for (int k = a.rowStart()[row], end = a.rowStart()[row + 1]; k < end; k++) {
      double entry = a.values()[k];
      int aggregate = own;
      if (strong[k]) {
        aggregate = aggregateOf[a.columns()[k]];
        pull -= entry;
      }
      if (aggregate == own) {
        ownSum += entry;
      } else if (aggregate != Aggregation.NONE) {
        int at = place[aggregate];
        if (at >= count || reached[at] != aggregate) {
          at = count++;
          place[aggregate] = at;
          reached[at] = aggregate;
          sums[at] = 0;
        }
        sums[at] += entry;
      }
    }
    // Positive entries, once moved to the diagonal, make it larger than D.
    double weight = -damping[own] * (pull * inverse[row] > 1 ? 1 / pull : inverse[row]);
    rows.add(own, 1 + weight * ownSum);
    for (int k = 0; k < count; k++) {
      rows.add(reached[k], weight * sums[k]);
    }
    rows.endRow();
  }

  /**
   * Returns dampings under which {@code P0^T A P} stays stable. One half is safe for any M-matrix.
   * An aggregate that keeps most of its couplings inside sees only smoother modes, and bears more.
   */
  double[] oneSidedDamping() {
    double[] damping = new double[place.length];
    int[] sizes = new int[place.length];
    for (int i = 0; i < a.rowCount(); i++) {
      if (aggregateOf[i] != Aggregation.NONE) {
        damping[aggregateOf[i]] += sumInside(i) * inverse[i];
        sizes[aggregateOf[i]]++;
      }
    }
    for (int k = 0; k < damping.length; k++) {
      double bearable = damping[k] > 0 ? MOST_LOSS * sizes[k] / damping[k] : SAFE_DAMPING;
      damping[k] = Math.max(SAFE_DAMPING, Math.min(MOST_DAMPING, bearable));
    }
    return damping;
  }

  private double sumInside(int row) {
    int own = aggregateOf[row];
    double sum = 0;
    for (int k = a.rowStart()[row], end = a.rowStart()[row + 1]; k < end; k++) {
      if (aggregateOf[a.columns()[k]] == own) {
        sum += a.values()[k];
      }
    }
    return sum;
  }
}
