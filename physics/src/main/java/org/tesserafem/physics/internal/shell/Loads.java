package org.tesserafem.physics.internal.shell;

import org.tesserafem.assembly.form.Field;
import org.tesserafem.assembly.form.Integrals;
import org.tesserafem.assembly.form.Linear;
import org.tesserafem.assembly.form.Parameter;
import org.tesserafem.assembly.form.Point;
import org.tesserafem.assembly.form.WeakForm;

/** The distributed loads on a plate or shell. */
final class Loads {
  private final Field u;
  private final Parameter thickness;
  private final boolean flat;

  Loads(WeakForm form, Field u, Parameter thickness) {
    this.u = u;
    this.thickness = thickness;
    flat = form.spaceDimension() == 2;
  }

  void declare(WeakForm form) {
    Parameter bodyForce = vector(form, "body_force").orElse(0);
    Parameter everywhere = form.parameter("pressure").followsNormal().orElse(0);
    form.load(
        (p, l) -> {
          push(p, l, bodyForce, p.get(thickness));
          press(p, l, p.get(everywhere));
        });

    Integrals edge = form.boundary();
    Parameter onEdge = vector(edge, "traction");
    edge.load((p, l) -> push(p, l, onEdge, p.get(thickness)));

    Integrals face = form.surface();
    Parameter onFace = vector(face, "traction");
    face.load((p, l) -> push(p, l, onFace, 1));

    Integrals pressed = form.surface();
    Parameter pressure = pressed.parameter("pressure").followsNormal();
    pressed.load((p, l) -> press(p, l, p.get(pressure)));
  }

  private Parameter vector(Integrals scope, String key) {
    return u.size() == 1 ? scope.parameter(key, 1, 3) : scope.parameter(key, 3);
  }

  private void push(Point p, Linear load, Parameter force, double factor) {
    int absent = p.size(force) - u.size();
    if (absent > 0 && (p.get(force, 0) != 0 || p.get(force, 1) != 0)) {
      throw p.refusal(
          force, "acts in the plane of the plate", "make its x and y 0, or use model = \"shell\"");
    }
    for (int i = 0; i < u.size(); i++) {
      load.add(u.value(i), factor * p.get(force, absent + i));
    }
  }

  private void press(Point p, Linear load, double pressure) {
    if (flat) {
      load.add(u.value(u.size() - 1), -pressure);
    } else if (pressure != 0) {
      for (int i = 0; i < 3; i++) {
        load.add(u.value(i), -pressure * p.normal(i));
      }
    }
  }
}
