package org.tesserafem.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tesserafem.base.InputException;
import org.tesserafem.mesh.source.Meshes;
import org.tesserafem.physics.ConvectionDiffusion;
import org.tesserafem.physics.Elasticity;
import org.tesserafem.physics.Heat;

class TransientTest {
  private static final Solver TIGHT = Solver.auto().tolerance(1e-12);

  private static double order(DoubleUnaryOperator errorOfStep, double step) {
    return Math.log(errorOfStep.applyAsDouble(step) / errorOfStep.applyAsDouble(step / 2))
        / Math.log(2);
  }

  /**
   * The solution is quadratic in space, so all error is the scheme's; everything varies in time.
   */
  private static Solution warming(String scheme, double step) {
    String exact = "(1 + x^2) * cos(3*t)";
    return Problem.on(Meshes.rectangle(1, 1).quadrilaterals(4, 3))
        .model(
            Heat.conduction()
                .set("capacity", "2 + t")
                .set("conductivity", "1 + t")
                .set("source", "-3 * (2 + t) * (1 + x^2) * sin(3*t) - 2 * (1 + t) * cos(3*t)"))
        .element("lagrange2")
        .boundary(Boundary.on("xmax").set("value", exact))
        .analysis(Transient.until(0.8, step).scheme(scheme).initial(exact))
        .exact(exact)
        .solver(TIGHT)
        .subdomains(2)
        .solve();
  }

  @ParameterizedTest
  @CsvSource({"backward-euler,1", "crank-nicolson,2", "bdf2,2"})
  void heatSchemeShowsItsOrder(String scheme, int expected) {
    assertThat(order(step -> warming(scheme, step).error("l2"), 0.01))
        .isCloseTo(expected, within(0.1));
    assertThat(warming(scheme, 0.01).reaction("xmax")[0])
        .isCloseTo(2 * 1.8 * Math.cos(2.4), withinPercentage(expected == 1 ? 2 : 0.1));
  }

  @Test
  void supgStaysConsistentInTime() {
    String exact = "x*y + x^2*t";
    Solution carried =
        Problem.on(Meshes.rectangle(1, 1).triangles(4, 4))
            .model(
                ConvectionDiffusion.withDiffusivity(1e-3)
                    .velocity(2, 1)
                    .set("source", "x^2 - 2e-3*t + 2*(y + 2*x*t) + x"))
            .element("lagrange2")
            .boundary(Boundary.on("boundary").set("value", exact))
            .analysis(Transient.until(1, 0.25).initial(exact))
            .exact(exact)
            .solver(TIGHT)
            .subdomains(3)
            .solve();
    assertThat(carried.error("max")).isLessThan(1e-9);
  }

  private static Problem bar() {
    return Problem.on(Meshes.rectangle(1, 0.1).quadrilaterals(8, 1))
        .model(Elasticity.planeStress().young(8).poisson(0).set("density", 2))
        .element("lagrange2")
        .solver(TIGHT)
        .subdomains(2);
  }

  private static Solution shaken(String scheme, double step) {
    String exact = "(1 + x^2) * sin(3*t + 1)";
    String speed = "3 * (1 + x^2) * cos(3*t + 1)";
    // density (u'' + 0.3 u') - young (u + 0.02 u')_xx
    String force =
        "2 * (-9 * "
            + exact
            + " + 0.3 * "
            + speed
            + ") - 16 * (sin(3*t + 1) + 0.06 * cos(3*t + 1))";
    return bar()
        .region(Region.where("1").set("body_force", force, "0"))
        .boundary(Boundary.on("xmax").set("displacement", exact, "0"))
        .analysis(
            Transient.until(1, step)
                .scheme(scheme)
                .rayleigh(0.3, 0.02)
                .initial(exact, "0")
                .initialVelocity(speed, "0"))
        .exact(exact, "0")
        .solve();
  }

  @ParameterizedTest
  @ValueSource(strings = {"newmark", "generalized-alpha"})
  void motionSchemeIsOfSecondOrderUnderAMovingSupport(String scheme) {
    assertThat(order(step -> shaken(scheme, step).error("l2"), 0.01)).isCloseTo(2, within(0.1));
    double endForce = 0.1 * 16 * (Math.sin(4) + 0.06 * Math.cos(4));
    assertThat(shaken(scheme, 0.005).reaction("xmax")[0])
        .isCloseTo(endForce, withinPercentage(0.1));
  }

  private static double[] energies(Transient analysis) {
    return bar().fix("xmin").analysis(analysis.initial("0.01 * x", "0")).solve().energies();
  }

  @Test
  void trapezoidalRuleKeepsTheEnergy() {
    double stored = 8 * 0.01 * 0.01 / 2 * 0.1;
    for (Transient analysis :
        List.of(Transient.until(10, 0.05), Transient.until(10, 0.05).lumped())) {
      assertThat(energies(analysis))
          .hasSize(201)
          .containsOnly(new double[] {stored}, within(1e-10 * stored));
    }
    assertThat(energies(Transient.until(10, 0.05).generalizedAlpha(0.5))[200])
        .isBetween(0.7 * stored, 0.95 * stored);
  }

  @ParameterizedTest
  @ValueSource(strings = {"lagrange1", "lagrange2"})
  void freeBodyWithLumpedMassObeysNewtonsLaw(String element) {
    Solution pushed =
        Problem.on(Meshes.box(1, 1, 1).tetrahedra(2, 2, 2))
            .model(Elasticity.solid().young(1e7).poisson(0.3).set("density", 2))
            .element(element)
            .boundary(Boundary.on("xmin").set("pressure", 6))
            .analysis(Transient.until(1, 0.1).lumped())
            .probe("middle", "ux", 0.5, 0.5, 0.5)
            .subdomains(3)
            .solve();
    assertThat(pushed.probe("middle")).isCloseTo(1.5, within(1e-4));
  }

  @Test
  void seriesHoldsRealTimesAndReplacesAnEarlierOne(@TempDir Path folder) throws IOException {
    Path index = folder.resolve("a & b.pvd");
    Problem problem = bar().fix("xmin").probe("tip", "ux", 1, 0).writeSeries(index);
    problem.analysis(Transient.until(1, 0.1).initial("x", "0")).solve();
    Solution run = problem.analysis(Transient.until(1, 0.25).every(3).initial("x", "0")).solve();
    assertThat(run.times()).containsExactly(0, 0.25, 0.5, 0.75, 1);
    assertThat(run.history("tip")).hasSize(5).endsWith(run.probe("tip"));
    assertThat(run.history("tip")[0]).isCloseTo(1, within(1e-14));
    assertThat(Files.readString(index))
        .contains("timestep=\"0.75\" part=\"0\" file=\"a &#38; b_0001.vtu\"");
    assertThat(folder.toFile().list()).hasSize(4);
  }

  @Test
  void settingsThatDoNotApplyAreRefused() {
    assertThatThrownBy(bar().analysis(Transient.until(1, 0.1).scheme("bdf2"))::solve)
        .hasMessageContaining("newmark, generalized-alpha");
    assertThatThrownBy(bar().analysis(Transient.until(1, 0))::solve)
        .hasMessageContaining("'step' and 'end' must be positive");
    assertThatThrownBy(bar().analysis(Transient.until(1, 0.1).newmark(0.1, 0.5))::solve)
        .hasMessageContaining("'beta' must be from 0.25");
    assertThatThrownBy(
            bar()
                    .model(Elasticity.planeStress().young(1).poisson(0))
                    .analysis(Transient.until(1, 0.1))
                ::solve)
        .isInstanceOf(InputException.class)
        .hasMessageContaining("'density' is not set");
  }
}
