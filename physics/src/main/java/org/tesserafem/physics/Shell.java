package org.tesserafem.physics;

import org.tesserafem.assembly.Model;
import org.tesserafem.physics.internal.shell.ShellPhysics;

/**
 * A Reissner-Mindlin shell on quadrilaterals, flat or in space. The results are ux, uy, uz, rx, ry,
 * rz, the membrane forces, the moments, the shear forces and von_mises.
 */
public final class Shell extends Model<Shell> {
  private Shell() {
    super(new ShellPhysics());
  }

  public static Shell withThickness(double thickness) {
    return new Shell().set("thickness", thickness);
  }

  public Shell young(double modulus) {
    return set("young", modulus);
  }

  public Shell poisson(double ratio) {
    return set("poisson", ratio);
  }

  /** Sets the mass per volume. */
  public Shell density(double density) {
    return set("density", density);
  }

  /** Sets the pressure on the face that the normal points out of; it pushes against the normal. */
  public Shell pressure(double pressure) {
    return set("pressure", pressure);
  }

  /** Sets the force per volume. */
  public Shell bodyForce(double x, double y, double z) {
    return set("body_force", x, y, z);
  }

  @Override
  protected Shell self() {
    return this;
  }
}
