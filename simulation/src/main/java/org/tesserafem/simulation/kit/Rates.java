package org.tesserafem.simulation.kit;

import org.tesserafem.simulation.Solution;

/** The orders at which the L2 and the H1 error fell when the cells were halved. */
public record Rates(double l2, double h1) {
  static Rates between(Solution coarse, Solution fine) {
    return between(coarse, fine, "");
  }

  /** The suffix of the norms' names is empty, or picks one field. */
  static Rates between(Solution coarse, Solution fine, String suffix) {
    return new Rates(order(coarse, fine, "l2" + suffix), order(coarse, fine, "h1" + suffix));
  }

  private static double order(Solution coarse, Solution fine, String norm) {
    return Math.log(coarse.error(norm) / fine.error(norm)) / Math.log(2);
  }
}
