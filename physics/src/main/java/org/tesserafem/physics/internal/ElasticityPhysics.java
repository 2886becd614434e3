package org.tesserafem.physics.internal;

import org.tesserafem.assembly.form.Field;
import org.tesserafem.assembly.form.Integrals;
import org.tesserafem.assembly.form.Parameter;
import org.tesserafem.assembly.form.Physics;
import org.tesserafem.assembly.form.WeakForm;

/** Solves density u'' - div(stress) = body force, for small strains of an isotropic solid. */
public final class ElasticityPhysics implements Physics {
  @Override
  public String name() {
    return "elasticity";
  }

  @Override
  public void define(WeakForm form) {
    Solid solid = new Solid(form);
    Field u = solid.displacement;
    int d = u.size();
    Parameter density = form.parameter("density").positive();
    form.stiffness(
        (p, a) -> {
          solid.warnOfLocking(p);
          double lambda = solid.depth(p) * solid.lambda(p);
          double mu = solid.depth(p) * solid.mu(p);
          solid.addHoop(p, a, lambda, mu);
          for (int i = 0; i < d; i++) {
            for (int j = 0; j < d; j++) {
              a.add(u.derivative(i, i), u.derivative(j, j), lambda);
              a.add(u.derivative(i, j), u.derivative(i, j), mu);
              a.add(u.derivative(i, j), u.derivative(j, i), mu);
            }
          }
        });
    form.mass((p, a) -> solid.addInertia(p, a, density));
    declareLoads(form, solid);
    form.rigidMotions(u);
    solid.declareStress(form);
  }

  private static void declareLoads(WeakForm form, Solid solid) {
    Field u = solid.displacement;
    Parameter bodyForce = form.parameter("body_force", u.size()).orElse(0);
    form.load((p, l) -> solid.push(p, l, bodyForce));

    Integrals pulled = form.boundary();
    Parameter traction = pulled.parameter("traction", u.size());
    pulled.load((p, l) -> solid.push(p, l, traction));

    Integrals pressed = form.boundary();
    Parameter pressure = pressed.parameter("pressure");
    pressed.load(
        (p, l) -> {
          for (int i = 0; i < u.size(); i++) {
            l.add(u.value(i), -solid.depth(p) * p.get(pressure) * p.normal(i));
          }
        });
    form.nodalLoad("force", u);
  }
}
