package org.tesserafem.physics.internal;

import java.util.List;
import java.util.function.BiConsumer;
import org.tesserafem.assembly.form.Field;
import org.tesserafem.assembly.form.Integrals;
import org.tesserafem.assembly.form.Parameter;
import org.tesserafem.assembly.form.Point;
import org.tesserafem.assembly.form.WeakForm;

/** The flux -k grad u of a scalar: the boundary conditions on it, and its output. */
final class DiffusiveFlux {
  private DiffusiveFlux() {}

  static void declare(WeakForm form, Field u, BiConsumer<Point, double[]> flux) {
    Integrals neumann = form.boundary();
    Parameter inflow = neumann.parameter("flux");
    neumann.load((p, l) -> l.add(u.value(), p.get(inflow)));

    Integrals robin = form.boundary();
    Parameter transfer = robin.parameter("transfer").notNegative();
    Parameter ambient = robin.parameter("ambient");
    robin.stiffness((p, a) -> a.add(u.value(), u.value(), p.get(transfer)));
    robin.load((p, l) -> l.add(u.value(), p.get(transfer) * p.get(ambient)));

    form.output(
        "flux", List.of("flux_x", "flux_y", "flux_z").subList(0, form.spaceDimension()), flux);
  }
}
