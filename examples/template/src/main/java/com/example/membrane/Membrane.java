package com.example.membrane;

import java.util.List;
import org.tesserafem.assembly.form.Field;
import org.tesserafem.assembly.form.Parameter;
import org.tesserafem.assembly.form.Physics;
import org.tesserafem.assembly.form.WeakForm;

/** A taut membrane on an elastic bed: -div(tension grad w) + bed w = pressure. */
public final class Membrane implements Physics {
  @Override
  public String name() {
    return "membrane";
  }

  @Override
  public void define(WeakForm form) {
    Field w = form.field("deflection", List.of("w"));
    Parameter tension = form.parameter("tension").positive();
    Parameter bed = form.parameter("bed").notNegative();
    Parameter pressure = form.parameter("pressure").orElse(0);
    form.stiffness(
        (p, a) -> {
          for (int i = 0; i < form.spaceDimension(); i++) {
            a.add(w.derivative(i), w.derivative(i), p.get(tension));
          }
          a.add(w.value(), w.value(), p.get(bed));
        });
    form.load((p, l) -> l.add(w.value(), p.get(pressure)));
  }
}
