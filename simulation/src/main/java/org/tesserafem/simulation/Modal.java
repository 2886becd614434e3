package org.tesserafem.simulation;

import org.tesserafem.simulation.internal.spec.AnalysisSpec;

/** An analysis of the lowest natural frequencies. A free body's rigid motions count among them. */
public final class Modal {
  private final int modes;
  private boolean lumped;

  private Modal(int modes) {
    this.modes = modes;
  }

  public static Modal lowest(int modes) {
    return new Modal(modes);
  }

  /** Makes the mass diagonal, and returns this. */
  public Modal lumped() {
    lumped = true;
    return this;
  }

  AnalysisSpec toSpec() {
    return new AnalysisSpec.Modal(modes, lumped, "the analysis");
  }
}
