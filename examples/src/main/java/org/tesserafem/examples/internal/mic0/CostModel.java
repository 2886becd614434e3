package org.tesserafem.examples.internal.mic0;

import org.tesserafem.cluster.internal.Communicator;
import org.tesserafem.cluster.internal.Threads;

/**
 * Formulas (5) to (7) of Bencheva and Margenov, with constants in seconds.
 *
 * @param operation t_a, for one arithmetic operation
 * @param startUp t_s, for a message
 * @param word t_w, for each number in it
 */
record CostModel(double operation, double startUp, double word) {
  private static final int OPERATIONS_PER_UNKNOWN = 34;
  private static final int LONG_MESSAGE = 4096;
  private static final int ROUND_TRIPS = 5000;
  private static final int TRIES = 5;

  /** Takes t_a from an iteration on one subdomain, and the rest from messages between threads. */
  static CostModel measure(ModelProblem problem, double serialIteration) {
    double oneWord = oneWay(1);
    double word = Math.max(0, oneWay(LONG_MESSAGE) - oneWord) / (LONG_MESSAGE - 1);
    return new CostModel(
        serialIteration / (OPERATIONS_PER_UNKNOWN * (double) problem.unknowns()),
        oneWord - word,
        word);
  }

  /** Returns the seconds of one iteration. */
  double iteration(ModelProblem problem, int subdomains) {
    int borders = Math.min(2, subdomains - 1);
    return OPERATIONS_PER_UNKNOWN * operation * (double) problem.unknowns() / subdomains
        + borders * (4 * startUp + 7 * word) * problem.n();
  }

  private static double oneWay(int words) {
    return Threads.run(2, own -> pingPong(own, words)).get(0);
  }

  /** Threads pass a message by reference, so a word costs what copying it does. */
  private static double pingPong(Communicator communicator, int words) {
    int other = 1 - communicator.rank();
    double[] message = new double[words];
    long best = Long.MAX_VALUE;
    for (int attempt = 0; attempt < TRIES; attempt++) {
      long start = System.nanoTime();
      for (int leg = 0; leg < 2 * ROUND_TRIPS; leg++) {
        if (leg % 2 == communicator.rank()) {
          communicator.send(other, message.clone());
        } else {
          message = communicator.receive(other, double[].class);
        }
      }
      best = Math.min(best, System.nanoTime() - start);
    }
    return best * 1e-9 / (2 * ROUND_TRIPS);
  }
}
