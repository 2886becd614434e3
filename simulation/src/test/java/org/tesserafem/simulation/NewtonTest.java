package org.tesserafem.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tesserafem.assembly.Model;
import org.tesserafem.assembly.form.Field;
import org.tesserafem.assembly.form.Parameter;
import org.tesserafem.assembly.form.Physics;
import org.tesserafem.assembly.form.WeakForm;
import org.tesserafem.base.InputException;
import org.tesserafem.base.NotConvergedException;
import org.tesserafem.mesh.source.Meshes;

class NewtonTest {
  /** Conductivity 1 + u, so that u + u^2/2 obeys Poisson's equation. */
  private static final class WarmingConductor implements Physics {
    @Override
    public String name() {
      return "warming-conductor";
    }

    @Override
    public void define(WeakForm form) {
      Field u = form.field("value", List.of("u"));
      Parameter source = form.parameter("source").orElse(0);
      form.load((p, l) -> l.add(u.value(), p.get(source)));
      form.damping((p, a) -> a.add(u.value(), u.value(), 1));
      form.nonlinear(
          (p, residual, tangent) -> {
            double k = 1 + p.solution(u.value());
            if (k <= 0) {
              throw p.refusal("the conductivity is not positive");
            }
            for (int i = 0; i < form.spaceDimension(); i++) {
              residual.add(u.derivative(i), k * p.solution(u.derivative(i)));
              tangent.add(u.derivative(i), u.derivative(i), k);
              tangent.add(u.derivative(i), u.value(), p.solution(u.derivative(i)));
            }
          });
    }
  }

  private static Problem rod(String source) {
    return Problem.on(Meshes.rectangle(1, 0.5).quadrilaterals(20, 2))
        .model(Model.of(new WarmingConductor()).set("source", source))
        .subdomains(3);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4})
  void reachesKirchhoffsSolutionQuadratically(int loadSteps) {
    Solution found =
        rod("0")
            .fix("xmin")
            .boundary(Boundary.on("xmax").set("value", 4))
            .loadSteps(loadSteps)
            .exact("sqrt(1 + 24*x) - 1")
            .solver(Solver.auto().tolerance(1e-12))
            .solve();
    assertThat(found.error("max")).isLessThan(1e-9);
    assertThat(found.reaction("xmax")[0]).isCloseTo(6, within(1e-8));
    double[] r = found.newtonResiduals();
    int close = IntStream.range(0, r.length).filter(k -> r[k] < 1e-2).findFirst().orElseThrow();
    assertThat(r.length - 1 - close).as("iterations from 1e-2 to 1e-12").isLessThanOrEqualTo(4);
  }

  @Test
  void stepsThroughTime() {
    Solution found =
        rod("x - t^2")
            .boundary(Boundary.on("xmin", "xmax").set("value", "x*t"))
            .analysis(Transient.until(1, 0.2))
            .exact("x*t")
            .solve();
    assertThat(found.error("max")).isLessThan(1e-3);
  }

  @Test
  void loadBeyondTheLimitDoesNotConverge() {
    // u + u^2/2 cannot fall below -1/2, which a sink of 4 reaches.
    assertThatThrownBy(rod("-8").fix("xmin", "xmax")::solve)
        .isInstanceOf(NotConvergedException.class)
        .hasMessageContaining("load_steps");
  }

  @Test
  void freeBodyIsRefused() {
    assertThatThrownBy(rod("1")::solve)
        .isInstanceOf(InputException.class)
        .hasMessageContaining("free to move");
  }
}
