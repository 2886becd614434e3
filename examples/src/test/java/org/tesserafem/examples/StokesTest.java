package org.tesserafem.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tesserafem.assembly.Model;
import org.tesserafem.assembly.Values;
import org.tesserafem.assembly.form.Value;
import org.tesserafem.base.InputException;
import org.tesserafem.mesh.CellShape;
import org.tesserafem.mesh.source.Meshes;
import org.tesserafem.simulation.Boundary;
import org.tesserafem.simulation.Problem;
import org.tesserafem.simulation.Solution;
import org.tesserafem.simulation.Solver;
import org.tesserafem.simulation.kit.Derivatives;
import org.tesserafem.simulation.kit.PhysicsContract;
import org.tesserafem.simulation.kit.Rates;

class StokesTest {
  private static final double VISCOSITY = 0.7;

  private static PhysicsContract manufactured(CellShape shape, String element, boolean open) {
    int d = shape.dimension();
    Value[] exact =
        Stream.of(
                d == 2
                    ? new String[] {
                      "2 * exp(x) * cos(2*y)", "-exp(x) * sin(2*y)", "3 * cos(pi*x) * exp(y)"
                    }
                    : new String[] {
                      "sin(2*y + z)", "exp(x - z)", "cos(2*x + y)", "3 * cos(pi*x) * exp(y - z)"
                    })
            .map(Values::parse)
            .toArray(Value[]::new);
    Value[] force = new Value[d];
    Value[] traction = new Value[d];
    Arrays.setAll(
        force,
        i ->
            (x, y, z, t) ->
                Derivatives.along(i, exact[d]).at(x, y, z, t)
                    - VISCOSITY * Derivatives.laplacian(exact[i]).at(x, y, z, t));
    Arrays.setAll(
        traction,
        i ->
            (x, y, z, t) ->
                VISCOSITY * Derivatives.along(0, exact[i]).at(x, y, z, t)
                    - (i == 0 ? exact[d].at(x, y, z, t) : 0));
    PhysicsContract contract =
        PhysicsContract.of(fluid(VISCOSITY).set("body_force", force), shape, exact)
            .element(element);
    return open ? contract.onSide("traction", traction) : contract;
  }

  private static Model<?> fluid(double viscosity) {
    return Model.named("stokes").set("viscosity", viscosity);
  }

  @ParameterizedTest
  @CsvSource({
    "QUADRILATERAL, rotated-mv, 16, false, 1",
    "QUADRILATERAL, rotated-mp, 16, true, 1",
    "QUADRILATERAL, rotated-mp, 16, false, 1",
    "TRIANGLE, crouzeix-raviart, 16, true, 1",
    "TRIANGLE, lagrange2, 12, false, 2",
    "QUADRILATERAL, lagrange2, 12, true, 2",
    "TETRAHEDRON, lagrange2, 3, false, 2"
  })
  void showsItsRates(CellShape shape, String element, int cells, boolean open, int order) {
    Map<String, Rates> rates = manufactured(shape, element, open).cells(cells).checkAll();
    assertThat(rates.get("velocity").h1()).isGreaterThan(order - 0.1);
    assertThat(rates.get("velocity").l2()).isGreaterThan(order + 0.9);
    assertThat(rates.get("p").l2()).isBetween(order - 0.1, order + 0.3);
  }

  private static Problem cavity(String element, int cells, double viscosity) {
    return Problem.on(Meshes.rectangle(1, 1).quadrilaterals(cells, cells))
        .model(fluid(viscosity))
        .element(element)
        .boundary(Boundary.on("ymax").set("velocity", 1, 0))
        .fix("xmin", "xmax", "ymin")
        .probe("centre", "ux", 0.5, 0.5)
        .subdomains(2)
        .withoutFields();
  }

  @ParameterizedTest
  @CsvSource({"lagrange2, 20, auto", "rotated-mv, 48, auto", "lagrange2, 20, minres"})
  void iterationsGrowNeitherWithTheMeshNorWithTheSubdomains(
      String element, int cells, String method) {
    Solver solver = Solver.auto().method(method);
    Solution coarse = cavity(element, cells, 1).solver(solver).solve();
    Solution fine = cavity(element, 3 * cells, 1).solver(solver).solve();
    Solution split = cavity(element, 3 * cells, 1).solver(solver).subdomains(12).solve();
    assertThat(fine.toString())
        .contains(method.equals("auto") ? "fgmres with block-triangular" : "block-diagonal");
    assertThat(fine.iterations()).isLessThanOrEqualTo((int) (1.15 * coarse.iterations()));
    assertThat(split.iterations()).isLessThanOrEqualTo((int) (1.2 * fine.iterations()));
    assertThat(split.probe("centre")).isCloseTo(fine.probe("centre"), within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-9, 1, 1e21})
  void poiseuilleFlowIsExactInAnyUnits(double viscosity) {
    Solution found =
        Problem.on(Meshes.rectangle(3, 1).triangles(30, 10))
            .model(fluid(viscosity))
            .element("lagrange2")
            .boundary(Boundary.on("xmin").set("velocity", "4 * y * (1 - y)", "0"))
            .fix("ymin", "ymax")
            .exact("4 * y * (1 - y)", "0", 8 * viscosity + " * (3 - x)")
            .subdomains(3)
            .solve();
    assertThat(found.toString()).contains("block-triangular");
    assertThat(found.error("max_velocity")).isLessThan(1e-6);
    assertThat(found.error("max_p") / (24 * viscosity)).isLessThan(1e-6);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1e21})
  void enclosedFluidAtRestHasAPressureOfMeanZero(double viscosity) {
    Solution found =
        Problem.on(Meshes.rectangle(1, 1).quadrilaterals(20, 20))
            .model(fluid(viscosity).set("body_force", 0, -10))
            .element("lagrange2")
            .fix("boundary")
            .exact("0", "0", "5 - 10 * y")
            .subdomains(3)
            .solve();
    assertThat(found.error("max_p")).isLessThan(1e-5);
    assertThat(found.notes())
        .anyMatch(note -> note.contains("enclosed") && note.contains("mean of zero"));
  }

  @ParameterizedTest
  @CsvSource({"lagrange2, 2e-4", "rotated-mv, 2e-2"})
  void couetteFlowRunsAlongCurvedWalls(String element, double error) {
    String swirl = " * (4 / (x^2 + y^2) - 1) / 3";
    Solution found =
        Problem.on(Meshes.ring(1, 2, 360).quadrilaterals(8, 48))
            .model(fluid(1))
            .element(element)
            .boundary(Boundary.on("inner", "outer").set("velocity", "-y" + swirl, "x" + swirl))
            .exact("-y" + swirl, "x" + swirl, "0")
            .subdomains(3)
            .solve();
    assertThat(found.error("max_velocity")).isLessThan(error);
  }

  @Test
  void illPosedFlowsAreRefused() {
    assertThatThrownBy(
            cavity("lagrange2", 4, 1).boundary(Boundary.on("xmin").set("ux", "y * (1 - y)"))::solve)
        .isInstanceOf(InputException.class)
        .hasMessageContaining("let in differs");
    assertThatThrownBy(cavity("lagrange1", 4, 1)::solve)
        .isInstanceOf(InputException.class)
        .hasMessageContaining("unstable");
    assertThatThrownBy(cavity("constant", 4, 1)::solve)
        .isInstanceOf(InputException.class)
        .hasMessageContaining("does not join");
  }
}
