package org.tesserafem.examples;

import java.util.List;
import org.tesserafem.assembly.form.Field;
import org.tesserafem.assembly.form.Parameter;
import org.tesserafem.assembly.form.Physics;
import org.tesserafem.assembly.form.WeakForm;

/** Bratu's problem of thermal runaway: -div grad u = lambda exp(u) + source. */
public final class Bratu implements Physics {
  @Override
  public String name() {
    return "bratu";
  }

  @Override
  public void define(WeakForm form) {
    Field u = form.field("value", List.of("u"));
    Parameter lambda = form.parameter("lambda").notNegative();
    Parameter source = form.parameter("source").orElse(0);
    form.stiffness(
        (p, a) -> {
          for (int i = 0; i < form.spaceDimension(); i++) {
            a.add(u.derivative(i), u.derivative(i), 1);
          }
        });
    form.nonlinear(
        (p, residual, tangent) -> {
          double heat = p.get(lambda) * StrictMath.exp(p.solution(u.value()));
          residual.add(u.value(), -heat);
          tangent.add(u.value(), u.value(), -heat);
        });
    form.load((p, l) -> l.add(u.value(), p.get(source)));
  }
}
