package org.tesserafem.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.tesserafem.assembly.Model;
import org.tesserafem.assembly.Values;
import org.tesserafem.assembly.form.Value;
import org.tesserafem.base.NotConvergedException;
import org.tesserafem.mesh.CellShape;
import org.tesserafem.mesh.source.Meshes;
import org.tesserafem.simulation.Problem;
import org.tesserafem.simulation.Solution;
import org.tesserafem.simulation.Solver;
import org.tesserafem.simulation.kit.Derivatives;
import org.tesserafem.simulation.kit.PhysicsContract;

class BratuTest {
  @Test
  void keepsTheContract() {
    Value u = Values.parse("0.5 * exp(x) * sin(2*y + 0.5)");
    Value laplacian = Derivatives.laplacian(u);
    Value source = (x, y, z, t) -> -laplacian.at(x, y, z, t) - 2 * Math.exp(u.at(x, y, z, t));
    Model<?> model = Model.of(new Bratu()).set("lambda", 2).set("source", source);
    PhysicsContract.of(model, CellShape.TRIANGLE, u).element("lagrange2").checkAll();
  }

  private static Problem slab(double lambda) {
    return Problem.on(Meshes.rectangle(1, 0.1).quadrilaterals(40, 2))
        .model(Model.named("bratu").set("lambda", lambda))
        .element("lagrange2")
        .fix("xmin", "xmax")
        .subdomains(3);
  }

  @Test
  void reachesTheClosedFormQuadratically() {
    double theta = 4;
    Solution found =
        slab(theta * theta / (2 * Math.pow(Math.cosh(theta / 4), 2)))
            .exact("-2 * log(cosh(2 * (x - 0.5)) / cosh(1))")
            .solver(Solver.auto().tolerance(1e-11))
            .solve();
    assertThat(found.error("max")).isLessThan(1e-6);
    double[] r = found.newtonResiduals();
    assertThat(r.length).isBetween(4, 8);
    for (int k = 1; k < r.length; k++) {
      assertThat(r[k]).isLessThan(Math.max(10 * r[k - 1] * r[k - 1], 1e-11));
    }
  }

  @Test
  void hasNoSolutionBeyondTheFold() {
    // The fold of the slab is at 3.5138.
    assertThatThrownBy(slab(3.6)::solve).isInstanceOf(NotConvergedException.class);
  }
}
