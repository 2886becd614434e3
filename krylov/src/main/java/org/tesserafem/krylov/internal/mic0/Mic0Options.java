package org.tesserafem.krylov.internal.mic0;

import java.util.List;
import org.tesserafem.krylov.internal.precondition.Options;

/**
 * The keys under {@code [solver.mic0]}.
 *
 * @param modified whether B is factorised, or else A itself
 * @param overlap whether a line's message is sent before the rest of the line is computed
 * @param energyTolerance as in {@link EnergyRule}
 */
record Mic0Options(boolean modified, boolean overlap, double energyTolerance) {
  static final List<String> KEYS = List.of("matrix", "overlap", "energy_tolerance");

  static Mic0Options of(Options options) {
    return new Mic0Options(
        options.choice("matrix", List.of("modified", "original")).equals("modified"),
        options.flag("overlap", true),
        options.number("energy_tolerance", 0, 0, 1));
  }
}
