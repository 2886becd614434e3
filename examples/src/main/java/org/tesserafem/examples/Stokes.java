package org.tesserafem.examples;

import java.util.List;
import org.tesserafem.assembly.form.Field;
import org.tesserafem.assembly.form.Parameter;
import org.tesserafem.assembly.form.Physics;
import org.tesserafem.assembly.form.WeakForm;
import org.tesserafem.base.InputException;

/**
 * Slow flow of a fluid of constant viscosity: -viscosity div grad u + grad p = body force, and div
 * u = 0. The user's element is the velocity's, and the pressure gets the one that is stable with
 * it. Where no velocity is set, viscosity du/dn - p n is the traction, which lets a channel's flow
 * leave undisturbed.
 */
public final class Stokes implements Physics {
  @Override
  public String name() {
    return "stokes";
  }

  @Override
  public void define(WeakForm form) {
    int d = form.dimension();
    if (d != form.spaceDimension()) {
      throw new InputException("stokes needs a flat or a solid mesh, not a surface in space");
    }
    Field u = form.field("velocity", List.of("ux", "uy", "uz").subList(0, d));
    if (u.isContinuous() && u.degree() < 2) {
      throw new InputException(
          "stokes is unstable with a continuous linear velocity; set element to lagrange2"
              + " (Taylor-Hood) or rotated-mv");
    }
    Field pressure = form.field("p", List.of("p"), u.isContinuous() ? "lagrange1" : "constant");
    Parameter viscosity = form.parameter("viscosity").positive();

    form.stiffness(
        (p, a) -> {
          for (int i = 0; i < d; i++) {
            for (int j = 0; j < d; j++) {
              a.add(u.derivative(i, j), u.derivative(i, j), p.get(viscosity));
            }
            a.add(u.derivative(i, i), pressure.value(), -1);
            a.add(pressure.value(), u.derivative(i, i), -1);
          }
        });
    form.constraint(
        pressure, (p, s) -> s.add(pressure.value(), pressure.value(), 1 / p.get(viscosity)));
    VectorLoads.declare(form, u);
  }
}
