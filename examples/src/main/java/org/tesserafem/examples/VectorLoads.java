package org.tesserafem.examples;

import org.tesserafem.assembly.form.Field;
import org.tesserafem.assembly.form.Integrals;
import org.tesserafem.assembly.form.Parameter;
import org.tesserafem.assembly.form.WeakForm;

/** The loads that the flow and the solid have in common. */
final class VectorLoads {
  private VectorLoads() {}

  /** Declares a force per volume, and the boundary key {@code traction}. */
  static void declare(WeakForm form, Field field) {
    push(form, "body_force", field).orElse(0);
    push(form.boundary(), "traction", field);
  }

  private static Parameter push(Integrals where, String key, Field field) {
    Parameter force = where.parameter(key, field.size());
    where.load(
        (p, l) -> {
          for (int i = 0; i < field.size(); i++) {
            l.add(field.value(i), p.get(force, i));
          }
        });
    return force;
  }
}
