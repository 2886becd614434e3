package org.tesserafem.physics.internal.shell;

import org.tesserafem.assembly.form.Parameter;
import org.tesserafem.assembly.form.Point;
import org.tesserafem.assembly.form.WeakForm;

/** A homogeneous, isotropic wall: its parameters, and its stiffnesses at the point last read. */
final class Section {
  private static final double SHEAR_CORRECTION = 5.0 / 6;

  /**
   * Lyly, Stenberg and Vihinen's factor, by order. It bounds the ratio of shear to bending
   * stiffness in a cell, so that a thin wall is no worse conditioned than a moderately thick one.
   */
  private static final double[] SHEAR_RELAXATION = {0, 0.02, 0.0005};

  /** The drilling stiffness of a thin wall, in bending stiffnesses per cell area. */
  private static final double DRILLING = 100;

  private final Parameter youngKey;
  private final Parameter poissonKey;
  final Parameter thicknessKey;

  private double young;
  private double poisson;
  private double thickness;

  Section(WeakForm form) {
    youngKey = form.parameter("young").positive();
    poissonKey =
        form.parameter("poisson").require(nu -> nu > -1 && nu <= 0.5, "above -1 and at most 0.5");
    thicknessKey = form.parameter("thickness").positive();
  }

  void read(Point p) {
    young = p.get(youngKey);
    poisson = p.get(poissonKey);
    thickness = p.get(thicknessKey);
  }

  double poisson() {
    return poisson;
  }

  double thickness() {
    return thickness;
  }

  double membrane() {
    return young * thickness / (1 - poisson * poisson);
  }

  double bending() {
    return membrane() * thickness * thickness / 12;
  }

  double shear(Strains cell) {
    double square = thickness * thickness;
    return SHEAR_CORRECTION
        * inPlaneShear()
        * square
        / (square + SHEAR_RELAXATION[cell.order] * cell.area());
  }

  /** It is on the scale of bending, so that it cannot lock, and never above that of shear. */
  double drilling(Strains cell) {
    return 1 / (1 / inPlaneShear() + cell.area() / (DRILLING * bending()));
  }

  private double inPlaneShear() {
    return young * thickness / (2 * (1 + poisson));
  }
}
