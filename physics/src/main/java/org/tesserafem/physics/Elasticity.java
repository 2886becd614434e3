package org.tesserafem.physics;

import org.tesserafem.assembly.Model;
import org.tesserafem.physics.internal.ElasticityPhysics;

/** Linear, isotropic elasticity. The results are ux, uy, uz, the stresses and von_mises. */
public final class Elasticity extends Model<Elasticity> {
  private Elasticity() {
    super(new ElasticityPhysics());
  }

  /** Returns the model for a three-dimensional mesh. */
  public static Elasticity solid() {
    return new Elasticity();
  }

  /** Returns the model for a thin sheet loaded in its plane. */
  public static Elasticity planeStress() {
    return new Elasticity().choose("plane", "stress");
  }

  /** Returns the model for the cross-section of a long body. */
  public static Elasticity planeStrain() {
    return new Elasticity().choose("plane", "strain");
  }

  /** Returns the model for a body of revolution: x is the radius and y the axis. */
  public static Elasticity axisymmetric() {
    return new Elasticity().choose("plane", "axisymmetric");
  }

  public Elasticity young(double modulus) {
    return set("young", modulus);
  }

  public Elasticity poisson(double ratio) {
    return set("poisson", ratio);
  }

  /** Sets the thickness of a two-dimensional body; the default is 1. */
  public Elasticity thickness(double thickness) {
    return set("thickness", thickness);
  }

  /** Sets the force per volume. */
  public Elasticity bodyForce(double... components) {
    return set("body_force", components);
  }

  @Override
  protected Elasticity self() {
    return this;
  }
}
