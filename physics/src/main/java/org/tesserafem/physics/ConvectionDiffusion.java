package org.tesserafem.physics;

import org.tesserafem.assembly.Model;
import org.tesserafem.physics.internal.ConvectionDiffusionPhysics;

/** Transport of a scalar by a given flow, stabilised by SUPG. The results are u and its flux. */
public final class ConvectionDiffusion extends Model<ConvectionDiffusion> {
  private ConvectionDiffusion() {
    super(new ConvectionDiffusionPhysics());
  }

  /** Returns the model with this diffusivity, at rest and with no source. */
  public static ConvectionDiffusion withDiffusivity(double diffusivity) {
    return new ConvectionDiffusion().set("diffusivity", diffusivity);
  }

  public ConvectionDiffusion velocity(double... components) {
    return set("velocity", components);
  }

  /** Sets the rate at which u decays. */
  public ConvectionDiffusion reaction(double rate) {
    return set("reaction", rate);
  }

  public ConvectionDiffusion source(double source) {
    return set("source", source);
  }

  @Override
  protected ConvectionDiffusion self() {
    return this;
  }
}
