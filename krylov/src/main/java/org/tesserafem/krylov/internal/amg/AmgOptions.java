package org.tesserafem.krylov.internal.amg;

import java.util.List;
import org.tesserafem.krylov.internal.precondition.Options;

/**
 * The keys under {@code [solver.amg]}.
 *
 * @param threshold the share of a row's strongest coupling from which another counts as strong
 * @param sweeps the Gauss-Seidel sweeps before and after each coarse correction
 * @param coarseSize the count of unknowns at which a level is solved exactly
 */
record AmgOptions(double threshold, int sweeps, int coarseSize, String cycle, String smoother) {
  static final List<String> KEYS =
      List.of("threshold", "sweeps", "coarse_size", "cycle", "smoother");

  static AmgOptions of(Options options) {
    return new AmgOptions(
        options.number("threshold", 0.12, 0, 1),
        options.integer("sweeps", 1, 1, 20),
        options.integer("coarse_size", 300, 1, 1_000_000),
        options.choice("cycle", List.of("w", "v")),
        options.choice("smoother", List.of("auto", "gauss-seidel", "ilu")));
  }
}
