package org.tesserafem.cli.internal.report;

import java.util.BitSet;
import java.util.List;

/** A history of any length as a bounded count of points, which keeps every peak and both ends. */
final class Curve {
  private static final int RUNS = 1000;

  private Curve() {}

  /** Returns the abscissae and the ordinates; without {@code xs}, the former count from 0. */
  static List<double[]> of(double[] xs, double[] ys) {
    BitSet kept = new BitSet();
    int length = Math.max(1, (ys.length + RUNS - 1) / RUNS);
    for (int from = 0; from < ys.length; from += length) {
      int least = from;
      int greatest = from;
      for (int k = from; k < Math.min(ys.length, from + length); k++) {
        least = ys[k] < ys[least] ? k : least;
        greatest = ys[k] > ys[greatest] ? k : greatest;
      }
      kept.set(least);
      kept.set(greatest);
    }
    if (ys.length > 0) {
      kept.set(0);
      kept.set(ys.length - 1);
    }
    double[] x = new double[kept.cardinality()];
    double[] y = new double[x.length];
    for (int at = 0, k = kept.nextSetBit(0); k >= 0; at++, k = kept.nextSetBit(k + 1)) {
      x[at] = xs.length == 0 ? k : xs[k];
      y[at] = ys[k];
    }
    return List.of(x, y);
  }
}
