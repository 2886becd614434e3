package org.tesserafem.physics;

import org.tesserafem.assembly.Model;
import org.tesserafem.physics.internal.HeatPhysics;

/** Heat conduction, which is also Poisson's equation. The results are u and its flux. */
public final class Heat extends Model<Heat> {
  private Heat() {
    super(new HeatPhysics());
  }

  /** Returns the model with conductivity 1 and no source. */
  public static Heat conduction() {
    return new Heat();
  }

  /** Sets one number, one for each axis, or a symmetric, positive definite tensor row by row. */
  public Heat conductivity(double... conductivity) {
    return set("conductivity", conductivity);
  }

  /** Sets the heat lost per volume, time and unit of u. */
  public Heat reaction(double rate) {
    return set("reaction", rate);
  }

  /** Sets the heat made per volume and time. */
  public Heat source(double source) {
    return set("source", source);
  }

  @Override
  protected Heat self() {
    return this;
  }
}
