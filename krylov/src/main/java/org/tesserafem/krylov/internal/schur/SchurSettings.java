package org.tesserafem.krylov.internal.schur;

import org.tesserafem.krylov.internal.ilu.InnerGmres;
import org.tesserafem.krylov.internal.ilu.LocalSettings;
import org.tesserafem.krylov.internal.precondition.Options;
import org.tesserafem.krylov.internal.system.Operator;
import org.tesserafem.krylov.internal.system.Preconditioner;

/**
 * The keys of both Schur complement preconditioners.
 *
 * @param steps the most steps of GMRES on the Schur complement, or 0 to leave it to the tolerance
 * @param tolerance the reduction of its residual at which that stops
 * @param groupSize the count of nodes at which an independent group stops growing
 */
record SchurSettings(LocalSettings local, int steps, double tolerance, int groupSize) {
  private static final int STEPS = 5;
  private static final int GROUP_SIZE = 9;

  static SchurSettings read(Options options) {
    LocalSettings local = LocalSettings.read(options, LocalSettings.ILUT);
    if (local.kind() == LocalSettings.Kind.EXACT) {
      throw options.refusal(
          "local", "ilut or ilu, whose last rows are the factors of the Schur complement");
    }
    double tolerance = options.number("schur_tolerance", 0, 0, 1);
    return new SchurSettings(
        local,
        options.integer("schur_steps", tolerance > 0 ? 0 : STEPS, 1, 10_000),
        tolerance,
        options.integer("group_size", GROUP_SIZE, 1, 1_000_000));
  }

  InnerGmres iteration(Operator complement, Preconditioner inverse) {
    return new InnerGmres(complement, inverse, steps, tolerance);
  }

  String describeIteration() {
    return InnerGmres.describe(steps, tolerance);
  }
}
