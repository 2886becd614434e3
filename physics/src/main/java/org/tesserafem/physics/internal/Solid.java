package org.tesserafem.physics.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tesserafem.assembly.form.Bilinear;
import org.tesserafem.assembly.form.Field;
import org.tesserafem.assembly.form.Linear;
import org.tesserafem.assembly.form.Parameter;
import org.tesserafem.assembly.form.Point;
import org.tesserafem.assembly.form.Slot;
import org.tesserafem.assembly.form.WeakForm;
import org.tesserafem.base.InputException;

/**
 * An isotropic material under plane stress, plane strain, axial symmetry or in three dimensions.
 */
final class Solid {
  /** ParaView takes six components for a symmetric tensor in this order. */
  private static final List<String> STRESSES =
      List.of("stress_xx", "stress_yy", "stress_zz", "stress_xy", "stress_yz", "stress_xz");

  /** A radius under this share of the cell's width is on the axis. */
  private static final double ON_AXIS = 1e-6;

  private static final double[] RADIAL = {1, 0};

  final Field displacement;
  private final boolean planeStress;
  private final boolean axisymmetric;
  private final Parameter young;
  private final Parameter poisson;
  private final @Nullable Parameter thickness;

  Solid(WeakForm form) {
    int d = form.dimension();
    if (d != form.spaceDimension()) {
      throw new InputException(
          "elasticity needs a solid mesh, or a flat one at constant z, and this one is a surface in"
              + " space; mesh the volume, move the surface into the xy plane, or use model ="
              + " \"shell\"");
    }
    String plane = d == 2 ? form.choice("plane", List.of("stress", "strain", "axisymmetric")) : "";
    planeStress = plane.equals("stress");
    axisymmetric = plane.equals("axisymmetric");
    displacement = form.field("displacement", List.of("ux", "uy", "uz").subList(0, d));
    if (!displacement.isContinuous()) {
      throw new InputException(
          "a nonconforming element is unstable in elasticity, as its cells can turn about their"
              + " facets without strain (Korn's inequality fails); use lagrange1, lagrange2 or"
              + " serendipity2");
    }
    young = form.parameter("young").positive();
    poisson =
        planeStress
            ? form.parameter("poisson")
                .require(nu -> nu > -1 && nu <= 0.5, "above -1 and at most 0.5")
            : form.parameter("poisson")
                .require(nu -> nu > -1 && nu < 0.5, "above -1 and below 0.5");
    thickness = d == 2 && !axisymmetric ? form.parameter("thickness").orElse(1).positive() : null;
  }

  /** Returns the factor from an integral over the mesh to one over the body. */
  double depth(Point p) {
    return axisymmetric ? 2 * Math.PI * radius(p) : thickness == null ? 1 : p.get(thickness);
  }

  private static double radius(Point p) {
    double r = p.position(0);
    if (r < 0 && !isOnAxis(p)) {
      throw p.refusal(
          "x is the radius of an axisymmetric body, and it is negative here; mesh only the half of"
              + " the section where x >= 0");
    }
    return Math.max(r, 0);
  }

  private static boolean isOnAxis(Point p) {
    return Math.abs(p.position(0)) < ON_AXIS * p.cellLength(RADIAL);
  }

  /** Adds the terms in the hoop strain ux / r, if there is one; the constants include the depth. */
  void addHoop(Point p, Bilinear a, double lambda, double mu) {
    if (axisymmetric) {
      double r = radius(p);
      Slot radial = displacement.value(0);
      a.add(radial, radial, (lambda + 2 * mu) / (r * r));
      for (int i = 0; i < 2; i++) {
        a.add(radial, displacement.derivative(i, i), lambda / r);
        a.add(displacement.derivative(i, i), radial, lambda / r);
      }
    }
  }

  double mu(Point p) {
    return p.get(young) / (2 * (1 + p.get(poisson)));
  }

  /** Returns Lame's first constant; under plane stress, with the thickness strain eliminated. */
  double lambda(Point p) {
    double nu = p.get(poisson);
    return p.get(young) * nu / ((1 + nu) * (planeStress ? 1 - nu : 1 - 2 * nu));
  }

  void push(Point p, Linear load, Parameter force) {
    for (int i = 0; i < displacement.size(); i++) {
      load.add(displacement.value(i), depth(p) * p.get(force, i));
    }
  }

  void addInertia(Point p, Bilinear a, Parameter density) {
    for (int i = 0; i < displacement.size(); i++) {
      a.add(displacement.value(i), displacement.value(i), depth(p) * p.get(density));
    }
  }

  void warnOfLocking(Point p) {
    if (!planeStress && p.get(poisson) > 0.45 && displacement.degree() < 2) {
      p.warn(
          "Poisson's ratio is above 0.45, where linear elements lock and come out too stiff; use"
              + " element = \"lagrange2\"");
    }
  }

  void declareStress(WeakForm form) {
    form.output("stress", STRESSES, this::stress)
        .derive("von_mises", Solid::vonMises)
        .alwaysReported();
  }

  private void stress(Point p, double[] stress) {
    Field u = displacement;
    int d = u.size();
    double mu = mu(p);
    double dilatation = 0;
    for (int i = 0; i < d; i++) {
      double strain = p.solution(u.derivative(i, i));
      dilatation += strain;
      stress[i] = 2 * mu * strain;
    }
    if (axisymmetric) {
      // On the axis ux / r tends to the radial strain.
      double hoop =
          isOnAxis(p) ? p.solution(u.derivative(0, 0)) : p.solution(u.value(0)) / radius(p);
      dilatation += hoop;
      stress[2] = 2 * mu * hoop;
    }
    double volumetric = lambda(p) * dilatation;
    for (int i = 0; i < (planeStress ? 2 : 3); i++) {
      stress[i] += volumetric;
    }
    for (int i = 0; i < (d == 2 ? 1 : 3); i++) {
      int j = (i + 1) % 3;
      stress[3 + i] = mu * (p.solution(u.derivative(i, j)) + p.solution(u.derivative(j, i)));
    }
  }

  private static double vonMises(double[] s) {
    double sum = 0;
    for (int i = 0; i < 3; i++) {
      double difference = s[i] - s[(i + 1) % 3];
      sum += difference * difference / 2 + 3 * s[3 + i] * s[3 + i];
    }
    return Math.sqrt(sum);
  }
}
