package org.tesserafem.krylov.internal.method;

import org.tesserafem.krylov.internal.system.Preconditioner;

/** A preconditioner C whose user may have asked CG to stop short of the true residual's goal. */
public interface EnergyRule {
  /**
   * Returns the fraction of its first value below which {@code (C^-1 r, r)} ends a solve, or 0 if
   * the true residual alone does.
   */
  double energyTolerance();

  /** Returns that fraction for any preconditioner. */
  static double toleranceOf(Preconditioner preconditioner) {
    return preconditioner instanceof EnergyRule rule ? rule.energyTolerance() : 0;
  }
}
