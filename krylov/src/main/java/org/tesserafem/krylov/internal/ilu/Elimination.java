package org.tesserafem.krylov.internal.ilu;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.tesserafem.base.internal.IntList;
import org.tesserafem.linalg.internal.BlockRows;
import org.tesserafem.linalg.internal.RowBuilder;

/**
 * Gaussian elimination row by row, which drops entries by their level of fill (ILU(k)) or by their
 * size and count (Saad's ILUT).
 */
final class Elimination {
  /** For rows scaled to 1. */
  private static final double SMALLEST_PIVOT = 1e-12;

  private final BlockRows a;
  private final int eliminated;
  private final LocalSettings settings;
  private final boolean byLevel;
  private final boolean definite;
  private final double shift;
  private final RowBuilder lower;
  private final RowBuilder upper;
  private final double[] inversePivots;
  private final WorkRow work;
  private final Largest kept = new Largest();

  /** The level of each entry of {@link #upper}, and of each column of the current row. */
  private byte[] upperLevels = new byte[0];

  private final byte[] levels;

  Elimination(BlockRows a, int eliminated, LocalSettings settings, boolean definite, double shift) {
    this.definite = definite;
    this.a = a;
    this.eliminated = eliminated;
    this.settings = settings;
    this.shift = shift;
    byLevel = settings.kind() == LocalSettings.Kind.ILU;
    int n = a.rowCount();
    long room =
        byLevel
            ? a.blockCount() / 2L * (1 + Math.min(settings.level(), 3)) + n
            : Math.min((long) n * settings.fill(), 2L * a.blockCount());
    lower = new RowBuilder(1, 1, n, room);
    upper = new RowBuilder(1, 1, n, room);
    inversePivots = new double[eliminated];
    work = new WorkRow(n);
    levels = new byte[byLevel ? n : 0];
  }

  /** Returns the factors, or null at an unfit pivot unless told to go on regardless. */
  @Nullable Triangles run(boolean regardless) {
    for (int i = 0; i < a.rowCount(); i++) {
      double pivot = eliminate(i);
      if (i < eliminated) {
        if (!((definite ? pivot : Math.abs(pivot)) > SMALLEST_PIVOT) && !regardless) {
          return null;
        }
        inversePivots[i] = 1 / pivot;
      }
    }
    return new Triangles(lower.build(), upper.build(), inversePivots, shift);
  }

  /** Appends a row to both triangles, and returns its pivot. */
  private double eliminate(int row) {
    double meanSize = load(row);
    double diagonal = work.get(row);
    BlockRows done = upper.build();
    while (work.hasEarlier()) {
      int column = work.nextEarlier();
      double multiplier = work.take(column) * inversePivots[column];
      if (byLevel) {
        if (levels[column] <= settings.level()) {
          subtractByLevel(multiplier, done, column);
          kept.add(column, multiplier);
        }
      } else if (Math.abs(multiplier) > settings.drop()) {
        work.subtract(multiplier, done, column);
        kept.add(column, multiplier);
      }
    }
    kept.moveTo(lower, byLevel ? Integer.MAX_VALUE : settings.fill());
    lower.endRow();
    double pivot = work.take(row);
    if (row < eliminated) {
      pivot += !definite && (diagonal == 0 ? pivot : diagonal) < 0 ? -shift : shift;
    }
    storeLater(row, pivot, settings.drop() * meanSize, done.blockCount());
    return pivot;
  }

  /** Starts the work row, and returns the mean size of its entries. */
  private double load(int row) {
    work.start(row, Math.min(row, eliminated));
    int from = a.rowStart()[row];
    int to = a.rowStart()[row + 1];
    double sum = 0;
    for (int k = from; k < to; k++) {
      int column = a.columns()[k];
      work.add(column, a.values()[k]);
      sum += Math.abs(a.values()[k]);
      if (byLevel) {
        levels[column] = 0;
      }
    }
    return sum / Math.max(1, to - from);
  }

  /**
   * Fill above the level is summed too and dropped only at the end, as a later pivot may yet lower
   * its level. That keeps the factors of a symmetric matrix symmetric.
   */
  private void subtractByLevel(double multiplier, BlockRows done, int pivot) {
    int[] columns = done.columns();
    for (int k = done.rowStart()[pivot], end = done.rowStart()[pivot + 1]; k < end; k++) {
      int column = columns[k];
      int level = Math.min(levels[pivot] + upperLevels[k] + 1, Byte.MAX_VALUE);
      if (!work.has(column) || level < levels[column]) {
        levels[column] = (byte) level;
      }
      work.add(column, -multiplier * done.values()[k]);
    }
  }

  private void storeLater(int row, double pivot, double threshold, int stored) {
    int at = stored;
    if (byLevel && upperLevels.length <= stored + work.laterCount()) {
      upperLevels = Arrays.copyOf(upperLevels, IntList.grown(stored + work.laterCount()));
    }
    for (int k = 0; k < work.laterCount(); k++) {
      int column = work.later(k);
      double value = work.take(column);
      if (byLevel ? levels[column] <= settings.level() : Math.abs(value) > threshold) {
        kept.add(column, value);
        if (byLevel) {
          upperLevels[at++] = levels[column];
        }
      }
    }
    // A row of the Schur complement has both triangles yet to come.
    int most = row < eliminated ? settings.fill() : 2 * settings.fill();
    kept.moveTo(upper, byLevel ? Integer.MAX_VALUE : most);
    if (row >= eliminated) {
      upper.add(row, pivot);
    }
    upper.endRow();
  }
}
