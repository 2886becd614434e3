package org.tesserafem.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tesserafem.assembly.Model;
import org.tesserafem.assembly.form.Field;
import org.tesserafem.assembly.form.Parameter;
import org.tesserafem.assembly.form.Physics;
import org.tesserafem.assembly.form.WeakForm;
import org.tesserafem.base.InputException;
import org.tesserafem.mesh.source.Meshes;

class SeveralFieldsTest {
  /** Two substances that diffuse and turn into each other; the second is on its own element. */
  private record Exchange(String second) implements Physics {
    @Override
    public String name() {
      return "exchange";
    }

    @Override
    public void define(WeakForm form) {
      Field a = form.field("a", List.of("a"), "lagrange2");
      Field b = form.field("b", List.of("b"), second);
      Parameter source = form.parameter("source", 2).orElse(0);
      form.stiffness(
          (p, k) -> {
            for (Field own : List.of(a, b)) {
              for (int i = 0; i < form.dimension(); i++) {
                k.add(own.derivative(i), own.derivative(i), 1);
              }
              k.add(own.value(), own.value(), 3);
              k.add(own.value(), (own == a ? b : a).value(), -3);
            }
          });
      for (Field own : List.of(a, b)) {
        form.damping((p, c) -> c.add(own.value(), own.value(), 1));
        form.load((p, l) -> l.add(own.value(), p.get(source, own == a ? 0 : 1)));
      }
      form.output(
          "total",
          List.of("total"),
          (p, sum) -> sum[0] = p.solution(a.value()) + p.solution(b.value()));
    }
  }

  private static Problem exchange(String second, int cells) {
    return Problem.on(Meshes.rectangle(1, 1).triangles(cells, cells))
        .model(Model.of(new Exchange(second)).set("source", "3 * (x^2 - y) - 2", "3 * (y - x^2)"))
        .boundary(Boundary.on("boundary").set("a", "x^2").set("b", "y"))
        .exact("x^2", "y")
        .subdomains(3);
  }

  @ParameterizedTest
  @CsvSource({
    "lagrange1, auto, cg with block-diagonal",
    "lagrange2, auto, cg with amg",
    "lagrange1, amg, cg with amg",
    "lagrange1, block-triangular, fgmres with block-triangular"
  })
  void multigridServesFieldsWithNoZeroBlock(String second, String preconditioner, String chosen) {
    Solver solver = Solver.auto().preconditioner(preconditioner);
    Solution coarse = exchange(second, 24).solver(solver).solve();
    Solution fine = exchange(second, 72).solver(solver).probe("sum", "total", 0.3, 0.6).solve();
    assertThat(fine.toString()).contains(chosen);
    assertThat(fine.iterations()).isLessThanOrEqualTo(coarse.iterations() + 3);
    assertThat(fine.error("max_a")).isLessThan(1e-6);
    assertThat(fine.error("max_b")).isLessThan(1e-6);
    assertThat(fine.probe("sum")).isCloseTo(0.69, within(1e-6));
  }

  @Test
  void fieldsStepThroughTimeTogether() {
    Solution found =
        Problem.on(Meshes.rectangle(1, 1).triangles(24, 24))
            .model(Model.of(new Exchange("lagrange1")))
            .analysis(Transient.until(0.1, 0.005).scheme("crank-nicolson").initial("2", "0"))
            .exact("1 + exp(-6*t)", "1 - exp(-6*t)")
            .subdomains(3)
            .solve();
    assertThat(found.error("max")).isLessThan(5e-5);
  }

  @Test
  void elementThatNoFieldUsesIsRefused() {
    assertThatThrownBy(exchange("lagrange1", 2).element("lagrange2")::solve)
        .isInstanceOf(InputException.class)
        .hasMessageContaining("chooses its own elements");
  }

  /**
   * Navier and Stokes' equations. Equal elements are stabilised as Brezzi and Pitkaranta do.
   *
   * @param sign of the continuity equation
   */
  private record Flow(double sign, double stabilisation, boolean declared) implements Physics {
    @Override
    public String name() {
      return "flow";
    }

    @Override
    public void define(WeakForm form) {
      Field u = form.field("velocity", List.of("ux", "uy"));
      Field q = form.field("p", List.of("p"), "lagrange1");
      form.stiffness(
          (p, a) -> {
            for (int i = 0; i < 2; i++) {
              for (int j = 0; j < 2; j++) {
                a.add(u.derivative(i, j), u.derivative(i, j), 1);
                a.add(u.derivative(i, j), u.derivative(j, i), 1);
              }
              a.add(u.derivative(i, i), q.value(), -1);
              a.add(q.value(), u.derivative(i, i), sign);
              a.add(q.derivative(i), q.derivative(i), sign * stabilisation);
            }
          });
      form.nonlinear(
          (p, residual, tangent) -> {
            for (int i = 0; i < 2; i++) {
              for (int j = 0; j < 2; j++) {
                residual.add(u.value(i), p.solution(u.value(j)) * p.solution(u.derivative(i, j)));
                tangent.add(u.value(i), u.value(j), p.solution(u.derivative(i, j)));
                tangent.add(u.value(i), u.derivative(i, j), p.solution(u.value(j)));
              }
            }
          });
      form.rigidMotions(u);
      if (declared) {
        form.constraint(q, (p, s) -> s.add(q.value(), q.value(), 0.5));
      }
    }
  }

  /** Kovasznay's flow at a Reynolds number of 1. */
  private static Problem wake(Flow flow, String element, int cells) {
    double k = 0.5 - Math.sqrt(0.25 + 4 * Math.PI * Math.PI);
    String ux = "1 - exp(" + k + " * x) * cos(2*pi*y)";
    String uy = k / (2 * Math.PI) + " * exp(" + k + " * x) * sin(2*pi*y)";
    return Problem.on(Meshes.rectangle(1, 1).quadrilaterals(cells, cells))
        .model(Model.of(flow))
        .element(element)
        .boundary(Boundary.on("boundary").set("velocity", ux, uy))
        .exact(ux, uy, Math.expm1(2 * k) / (4 * k) + " - exp(" + 2 * k + " * x) / 2")
        .subdomains(3);
  }

  @Test
  void enclosedNonlinearFlowIsSolvedAlikeWhateverTheSignOfItsConstraint() {
    Solution symmetric = wake(new Flow(-1, 0, true), "lagrange2", 20).solve();
    Solution skew = wake(new Flow(1, 0, true), "lagrange2", 20).solve();
    assertThat(symmetric.toString()).contains("block-triangular");
    assertThat(symmetric.error("l2_velocity")).isLessThan(2e-4);
    assertThat(symmetric.error("l2_p")).isLessThan(5e-3);
    assertThat(skew.error("l2_p")).isCloseTo(symmetric.error("l2_p"), within(1e-6));
    assertThat(skew.iterations()).isCloseTo(symmetric.iterations(), withinPercentage(20));
  }

  @ParameterizedTest
  @ValueSource(strings = {"row", "element"})
  void stabilisedPairOnOneElementIsSplitToo(String layout) {
    Problem problem = wake(new Flow(-1, 1e-4, true), "lagrange1", 30);
    double direct = problem.solver(Solver.auto().method("direct")).solve().error("l2_velocity");
    Solution found = problem.solver(Solver.auto().layout(layout)).solve();
    assertThat(found.toString()).contains("block-triangular");
    assertThat(found.error("l2_velocity")).isLessThan(5e-3).isCloseTo(direct, within(1e-7));
  }

  @Test
  void undeclaredMultiplierIsPointedOut() {
    Problem pinned =
        wake(new Flow(-1, 0, false), "lagrange2", 16)
            .boundary(Boundary.where("x + y < 1e-9").set("p", 0));
    Solution found = pinned.solve();
    assertThat(found.notes()).anyMatch(note -> note.contains("declare it with constraint"));
    assertThat(found.error("l2_velocity")).isLessThan(4e-4);
  }
}
