package org.tesserafem.physics.internal;

import java.util.List;
import org.tesserafem.assembly.form.Field;
import org.tesserafem.assembly.form.Parameter;
import org.tesserafem.assembly.form.Physics;
import org.tesserafem.assembly.form.WeakForm;

/** Solves capacity u' - div(conductivity grad u) + reaction u = source. */
public class HeatPhysics implements Physics {
  @Override
  public String name() {
    return "heat";
  }

  @Override
  public void define(WeakForm form) {
    Field u = form.field("value", List.of("u"));
    Conductivity conductivity = Conductivity.declare(form);
    Parameter capacity = form.parameter("capacity").orElse(1).positive();
    Parameter reaction = form.parameter("reaction").orElse(0);
    Parameter source = form.parameter("source").orElse(0);
    form.stiffness(
        (p, a) -> {
          conductivity.diffuse(p, a, u);
          a.add(u.value(), u.value(), p.get(reaction));
        });
    form.damping((p, a) -> a.add(u.value(), u.value(), p.get(capacity)));
    form.load((p, l) -> l.add(u.value(), p.get(source)));
    DiffusiveFlux.declare(form, u, (p, flux) -> conductivity.flux(p, u, flux));
  }

  /** The same equation under its mathematical name. */
  public static final class Poisson extends HeatPhysics {
    @Override
    public String name() {
      return "poisson";
    }
  }
}
