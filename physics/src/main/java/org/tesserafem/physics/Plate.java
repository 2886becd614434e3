package org.tesserafem.physics;

import org.tesserafem.assembly.Model;
import org.tesserafem.physics.internal.shell.ShellPhysics;

/**
 * A Reissner-Mindlin plate on a flat mesh of quadrilaterals. The results are uz, rx, ry, the
 * moments, the shear forces and von_mises.
 */
public final class Plate extends Model<Plate> {
  private Plate() {
    super(new ShellPhysics.Flat());
  }

  public static Plate withThickness(double thickness) {
    return new Plate().set("thickness", thickness);
  }

  public Plate young(double modulus) {
    return set("young", modulus);
  }

  public Plate poisson(double ratio) {
    return set("poisson", ratio);
  }

  /** Sets the mass per volume. */
  public Plate density(double density) {
    return set("density", density);
  }

  /** Sets the pressure on the upper face, which pushes towards -z. */
  public Plate pressure(double pressure) {
    return set("pressure", pressure);
  }

  /** Sets the force per volume along z. */
  public Plate bodyForce(double alongZ) {
    return set("body_force", alongZ);
  }

  @Override
  protected Plate self() {
    return this;
  }
}
