package org.tesserafem.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tesserafem.assembly.Model;
import org.tesserafem.assembly.Values;
import org.tesserafem.assembly.form.Value;
import org.tesserafem.base.InputException;
import org.tesserafem.base.NotConvergedException;
import org.tesserafem.mesh.CellShape;
import org.tesserafem.mesh.source.Meshes;
import org.tesserafem.simulation.Boundary;
import org.tesserafem.simulation.Problem;
import org.tesserafem.simulation.Solution;
import org.tesserafem.simulation.Solver;
import org.tesserafem.simulation.kit.Derivatives;
import org.tesserafem.simulation.kit.PhysicsContract;

class NeoHookeanTest {
  private static final double YOUNG = 10;
  private static final double POISSON = 0.3;
  private static final double MU = YOUNG / (2 * (1 + POISSON));
  private static final double LAMBDA = YOUNG * POISSON / ((1 + POISSON) * (1 - 2 * POISSON));

  private static Model<?> rubber(double poisson) {
    return Model.named("neo-hookean").set("young", YOUNG).set("poisson", poisson);
  }

  @Test
  void tangentFitsInThreeDimensions() {
    PhysicsContract.of(
            rubber(POISSON),
            CellShape.HEXAHEDRON,
            Values.parse("0.3 * sin(x + 2*y - z)"),
            Values.parse("0.2 * x * exp(z - y)"),
            Values.parse("0.3 * cos(x*y + z)"))
        .checkTangent();
  }

  @Test
  void keepsTheContractInPlaneStrain() {
    Value[] u = {Values.parse("0.2 * sin(x + 2*y)"), Values.parse("0.2 * x * exp(-y)")};
    Value[] force = new Value[2];
    Arrays.setAll(
        force,
        i ->
            (x, y, z, t) ->
                -Derivatives.along(0, piola(u, i, 0)).at(x, y, z, t)
                    - Derivatives.along(1, piola(u, i, 1)).at(x, y, z, t));
    PhysicsContract.of(rubber(POISSON).set("body_force", force), CellShape.QUADRILATERAL, u)
        .onSide("traction", piola(u, 0, 0), piola(u, 1, 0))
        .checkAll();
  }

  private static Value piola(Value[] u, int i, int j) {
    return (x, y, z, t) -> {
      double[][] f = new double[2][2];
      for (int k = 0; k < 4; k++) {
        f[k / 2][k % 2] = Derivatives.along(k % 2, u[k / 2]).at(x, y, z, t) + (k % 3 == 0 ? 1 : 0);
      }
      double volume = f[0][0] * f[1][1] - f[0][1] * f[1][0];
      double inverse = (i == j ? 1 : -1) * f[1 - i][1 - j] / volume;
      return MU * (f[i][j] - inverse) + LAMBDA * Math.log(volume) * inverse;
    };
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.8, 1.1})
  void matchesAHomogeneousStretch(double lateral) {
    // The free sides ask for mu (lateral^2 - 1) + lambda ln J = 0.
    double volume = Math.exp(MU * (1 - lateral * lateral) / LAMBDA);
    double stretch = volume / (lateral * lateral);
    double force = MU * (stretch * stretch - lateral * lateral) / stretch;
    Solution found =
        Problem.on(Meshes.box(1, 1, 1).tetrahedra(3, 3, 3))
            .model(rubber(POISSON))
            .boundary(Boundary.on("xmin").set("ux", 0))
            .boundary(Boundary.on("ymin").set("uy", 0))
            .boundary(Boundary.on("zmin").set("uz", 0))
            .boundary(Boundary.on("xmax").set("ux", stretch - 1))
            .exact((stretch - 1) + " * x", (lateral - 1) + " * y", (lateral - 1) + " * z")
            .solver(Solver.auto().tolerance(1e-12))
            .subdomains(3)
            .solve();
    assertThat(found.error("max")).isLessThan(1e-10);
    assertThat(found.reaction("xmax")[0]).isCloseTo(force, within(1e-9));
    assertThat(found.max("stress_xx")).isCloseTo(force / (lateral * lateral), within(1e-9));
  }

  private static Problem strip(double load) {
    double depth = 0.02;
    double stiffness = YOUNG * Math.pow(depth, 3) / 12;
    return Problem.on(Meshes.rectangle(1, depth).quadrilaterals(40, 1))
        .model(rubber(0))
        .element("lagrange2")
        .fix("xmin")
        .boundary(Boundary.on("xmax").set("traction", 0, -load * stiffness / depth))
        .probe("in", "ux", 1, depth / 2)
        .probe("down", "uy", 1, depth / 2)
        .subdomains(2);
  }

  @Test
  void bendsAsTheElasticaDoes() {
    // Mattiasson's table for a cantilever with P L^2 / EI = 10.
    Solution found = strip(10).loadSteps(10).solver(Solver.auto().tolerance(1e-6)).solve();
    assertThat(found.probe("down")).isCloseTo(-0.81061, withinPercentage(0.2));
    assertThat(found.probe("in")).isCloseTo(-0.55500, withinPercentage(0.2));
  }

  @Test
  void tinyStrainsGiveLinearElasticity() {
    Solution found =
        Problem.on(Meshes.rectangle(1, 1).triangles(3, 3))
            .model(rubber(0))
            .fix("xmin")
            .boundary(Boundary.on("xmax").set("traction", 1e-12 * YOUNG, 0))
            .solve();
    assertThat(found.max("ux")).isCloseTo(1e-12, withinPercentage(1e-6));
  }

  @Test
  void refusesToTurnInsideOut() {
    assertThatThrownBy(
            PhysicsContract.of(
                    rubber(POISSON), CellShape.TRIANGLE, Values.parse("-2 * x"), Values.constant(0))
                ::checkTangent)
        .isInstanceOf(InputException.class)
        .hasMessageContaining("inside out");
    Problem crushed =
        Problem.on(Meshes.rectangle(1, 1).quadrilaterals(2, 2))
            .model(rubber(POISSON))
            .boundary(Boundary.on("boundary").set("displacement", "-2 * x", "0"));
    assertThatThrownBy(crushed::solve).isInstanceOf(NotConvergedException.class);
  }

  @Test
  void bodyThatCanTurnIsRefused() {
    Problem hinged =
        Problem.on(Meshes.rectangle(1, 1).quadrilaterals(2, 2))
            .model(rubber(POISSON).set("body_force", 0, -1))
            .boundary(Boundary.where("x + y < 1e-9").set("displacement", 0, 0));
    assertThatThrownBy(hinged::solve)
        .isInstanceOf(InputException.class)
        .hasMessageContaining("rotation about z");
  }
}
