package org.tesserafem.simulation.internal.adapt;

import java.util.Arrays;
import org.tesserafem.base.internal.IntList;
import org.tesserafem.cluster.internal.Communicator;

/**
 * The leaves of all subdomains by falling error, without a global sort: a histogram with sixteen
 * bins to a factor of two.
 */
final class Ranking {
  /** A cell a millionth the size of its coarse cell is near the limits of the arithmetic. */
  static final int DEEPEST = 20;

  private static final int BINS = 1024;
  private static final int BIN_SHIFT = 48;

  private final int[] leaves;
  private final int[] bins;
  private final double[] counts = new double[BINS];
  private final double[] errors = new double[BINS];

  /** Collective: takes the squared error of each own cell. */
  Ranking(Communicator communicator, Territory territory, double[] squares) {
    int[] cells = territory.leaves().leaves();
    IntList found = new IntList();
    double[] sums = new double[cells.length];
    double largest = 0;
    for (int cell = 0; cell < cells.length; cell++) {
      if (territory.forest().level(cells[cell]) < DEEPEST) {
        if (cell == 0 || cells[cell] != cells[cell - 1]) {
          found.add(cells[cell]);
        }
        sums[found.size() - 1] += squares[cell];
        largest = Math.max(largest, sums[found.size() - 1]);
      }
    }
    leaves = found.toArray();
    bins = new int[leaves.length];
    long top = Double.doubleToLongBits(communicator.max(largest));
    for (int k = 0; k < leaves.length; k++) {
      bins[k] = (int) Math.min(BINS - 1, (top - Double.doubleToLongBits(sums[k])) >> BIN_SHIFT);
      counts[bins[k]]++;
      errors[bins[k]] += sums[k];
    }
    communicator.sum(counts);
    communicator.sum(errors);
  }

  /** Returns the count of all leaves that may be cut. */
  double count() {
    return Arrays.stream(counts).sum();
  }

  /** Returns their squared error. */
  double error() {
    return Arrays.stream(errors).sum();
  }

  /** Returns how many of the worst leaves, in whole bins, hold at least this squared error. */
  double countFor(double error) {
    double count = 0;
    double held = 0;
    for (int bin = 0; bin < BINS && held < error; bin++) {
      count += counts[bin];
      held += errors[bin];
    }
    return count;
  }

  /**
   * Returns the own among about so many of the worst leaves. Of the last bin each takes a share.
   */
  int[] worst(double count) {
    int last = 0;
    double missing = count;
    while (last < BINS - 1 && missing > counts[last]) {
      missing -= counts[last++];
    }
    int own = 0;
    for (int bin : bins) {
      own += bin == last ? 1 : 0;
    }
    double quota = own * missing / Math.max(1, counts[last]);
    IntList marked = new IntList();
    for (int k = 0; k < leaves.length; k++) {
      if (bins[k] < last || (bins[k] == last && quota-- > 0)) {
        marked.add(leaves[k]);
      }
    }
    return marked.toArray();
  }
}
