package org.tesserafem.krylov.internal.mic0;

import org.tesserafem.cluster.internal.Communicator;

/**
 * Runs a recurrence over all strips, line by line.
 *
 * <p>In B a node depends only on two nodes of the line before, so all strips work on one line at
 * once. One end of a strip's line needs one number from the neighbour there, and gives the one
 * number that this neighbour needs next: the top on even lines, the bottom on odd ones. With
 * overlap that end is computed and sent first, and travels while the rest of the line is done.
 *
 * <p>In A the nodes of an odd line also depend on each other, so there the strips take turns.
 */
final class Pipeline {
  private final Communicator communicator;
  private final Strip strip;
  private final boolean chained;
  private final boolean overlap;

  /** What the only strip of a ring has sent to itself. */
  private double kept;

  /** The work on part of a line. */
  interface Recurrence {
    /**
     * Computes the slots in a range, in the direction of the sweep. The distances lead to the
     * neighbours in {@link Couplings}, or harmlessly nowhere if there is no such line.
     */
    void compute(int from, int to, int toLower, int toOpposite);
  }

  Pipeline(Communicator communicator, Strip strip, Mic0Options options) {
    this.communicator = communicator;
    this.strip = strip;
    chained = !options.modified();
    overlap = options.overlap() && !chained && strip.count() > 1;
  }

  /** Collective: sweeps forward or backward, for a recurrence that reads and writes the values. */
  void sweep(boolean forward, double[] values, Recurrence recurrence) {
    for (int step = 0; step < strip.lines(); step++) {
      communicator.countExchange();
      advance(step, forward, values, recurrence);
    }
  }

  private void advance(int step, boolean forward, double[] values, Recurrence recurrence) {
    int line = forward ? step : strip.lines() - 1 - step;
    boolean odd = (line & 1) == 1;
    int from = line * strip.stride() + 1;
    int to = from + strip.rows();
    int toPrevious = step == 0 ? 0 : forward ? -strip.stride() : strip.stride();
    int toLower = odd ? toPrevious - 1 : toPrevious;
    int toOpposite = odd ? (forward ? -1 : 1) : 2 * toPrevious;
    int partner = odd ? strip.below() : strip.above();
    int end = odd ? from : to - 1;
    boolean sends = partner != Strip.NOBODY && step < strip.lines() - 1;
    if (partner != Strip.NOBODY && step > 0) {
      values[(odd ? from - 1 : to) + toPrevious] = receive(partner);
    }
    if (overlap && sends) {
      recurrence.compute(end, end + 1, toLower, toOpposite);
      send(partner, values[end]);
      recurrence.compute(odd ? from + 1 : from, odd ? to : end, toLower, toOpposite);
      return;
    }
    if (chained && odd && !(forward ? strip.isLowest() : strip.isHighest())) {
      values[forward ? from - 1 : to] = receive(forward ? strip.below() : strip.above());
    }
    recurrence.compute(from, to, toLower, toOpposite);
    if (chained && odd && !(forward ? strip.isHighest() : strip.isLowest())) {
      send(forward ? strip.above() : strip.below(), values[forward ? to - 1 : from]);
    }
    if (sends) {
      send(partner, values[end]);
    }
  }

  private void send(int to, double value) {
    if (to == communicator.rank()) {
      kept = value;
    } else {
      communicator.send(to, new double[] {value});
    }
  }

  private double receive(int from) {
    return from == communicator.rank() ? kept : communicator.receive(from, double[].class)[0];
  }
}
