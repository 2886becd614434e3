package org.tesserafem.simulation.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tesserafem.assembly.Model;
import org.tesserafem.base.InputException;
import org.tesserafem.mesh.Mesh;
import org.tesserafem.mesh.MeshSource;
import org.tesserafem.mesh.source.Meshes;
import org.tesserafem.physics.ConvectionDiffusion;
import org.tesserafem.physics.Heat;
import org.tesserafem.simulation.Boundary;
import org.tesserafem.simulation.Problem;
import org.tesserafem.simulation.Region;
import org.tesserafem.simulation.Solution;
import org.tesserafem.simulation.Solver;
import org.tesserafem.simulation.Transient;

class ScalarModelsTest {
  private static Problem held(MeshSource mesh, Model<?> model, String exact) {
    return Problem.on(mesh)
        .model(model)
        .boundary(Boundary.on("boundary").set("value", exact))
        .solver(Solver.auto().method("direct"))
        .exact(exact);
  }

  private static Mesh curved(int nodes, int cells) {
    Surfaces.Chart wavy =
        (s, t) -> Surfaces.point(s + 0.1 * Math.sin(3 * t), t + 0.1 * Math.sin(3 * s + t));
    return new Surfaces(nodes).patch("all", cells, cells, wavy).mesh();
  }

  @Test
  void fullTensorInSpace() {
    // The source is minus the contraction of the tensor with the second derivatives.
    Heat heat = Heat.conduction().conductivity(4, 1, 0.5, 1, 3, -1, 0.5, -1, 2).source(-9);
    Solution cube =
        held(Meshes.box(1, 1, 1).tetrahedra(2, 2, 2), heat, "x^2 + x*y + 2*y*z + 3*x*z")
            .element("lagrange2")
            .probe("flux", "flux_y", 1, 1, 1)
            .subdomains(3)
            .solve();
    assertThat(cube.error("max")).isLessThan(1e-12);
    assertThat(cube.probe("flux")).isCloseTo(-(6 + 3 * 3 - 5), within(1e-7));
  }

  @Test
  void regionsMayGiveTheConductivityInDifferentForms() {
    Solution layers =
        held(
                Meshes.rectangle(3, 1).quadrilaterals(6, 2),
                Heat.conduction(),
                "if(x < 1, x, if(x < 2, 0.5 + x/2, 1 + x/4))")
            .region(Region.where("x > 1").set("conductivity", 2, 7))
            .region(Region.where("x > 2").set("conductivity", "4", "0", "0", "1 + y"))
            .solve();
    assertThat(layers.error("max")).isLessThan(1e-12);
    assertThat(layers.min("flux_x")).isCloseTo(-1, within(1e-9));
    assertThat(layers.max("flux_x")).isCloseTo(-1, within(1e-9));
  }

  @Test
  void conductivityMustBeSymmetricAndPositiveDefinite() {
    Map.of(
            "must be positive", new double[] {0},
            "on the diagonal", new double[] {1, -1},
            "not symmetric", new double[] {2, 1, 0, 2},
            "not positive definite", new double[] {1, 2, 2, 1},
            "a list of 2 values or a list of 4", new double[] {1, 1, 1})
        .forEach(
            (words, k) ->
                assertThatThrownBy(
                        held(curved(4, 2), Heat.conduction().conductivity(k), "0")::solve)
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining(words));
    Heat indefinite = Heat.conduction().conductivity(1, 0.7, 0.7, 0.7, 1, -0.7, 0.7, -0.7, 1);
    assertThatThrownBy(held(Meshes.box(1, 1, 1).hexahedra(2, 2, 2), indefinite, "0")::solve)
        .hasMessageContaining("not positive definite");
  }

  @Test
  void reactionCoolsAFinAndHoldsAnInsulatedBody() {
    MeshSource strip = Meshes.rectangle(1, 0.1).quadrilaterals(20, 1);
    Solution fin =
        Problem.on(strip)
            .model(Heat.conduction().reaction(4))
            .element("lagrange2")
            .boundary(Boundary.on("xmin").set("value", 1))
            .solve();
    assertThat(fin.min("u")).isCloseTo(1 / Math.cosh(2), within(1e-6));
    Solution insulated = Problem.on(strip).model(Heat.conduction().reaction(4).source(2)).solve();
    assertThat(insulated.min("u")).isCloseTo(0.5, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 8, 30, 1000})
  void supgIsNodallyExactInOneDimension(double speed) {
    String exact = "x + (exp(S * (x - 1)) - exp(-S)) / (1 - exp(-S))".replace("S", "" + speed);
    Solution layer =
        Problem.on(Meshes.rectangle(1, 0.3).quadrilaterals(10, 2))
            .model(ConvectionDiffusion.withDiffusivity(1).velocity(speed, 0).source(speed))
            .boundary(Boundary.on("xmin", "xmax").set("value", exact))
            .exact(exact)
            .solve();
    assertThat(layer.error("max")).isLessThan(1e-11);
  }

  @Test
  void supgKeepsAQuadraticSolution() {
    String exact = "x^2 + x*y + 2*y^2";
    ConvectionDiffusion model =
        ConvectionDiffusion.withDiffusivity(0.02)
            .velocity(1, 2)
            .reaction(3)
            .set("source", "-0.12 + 4*x + 9*y + 3*(" + exact + ")");
    Mesh distorted = new Surfaces(9).distorted(0.3).patch("all", 4, 4, Surfaces::point).mesh();
    for (MeshSource mesh : List.of(Meshes.rectangle(1, 2).triangles(4, 3), distorted)) {
      assertThat(held(mesh, model, exact).element("lagrange2").subdomains(3).solve().error("max"))
          .isLessThan(1e-10);
    }
  }

  @Test
  void supgKeepsAQuadraticSolutionWhereTheDiffusivityVaries() {
    ConvectionDiffusion model =
        ConvectionDiffusion.withDiffusivity(1)
            .set("diffusivity", "0.01 + 0.1*x + 0.05*y")
            .velocity(1, 2)
            .set("source", "-0.02 + 1.6*x - 0.1*y");
    assertThat(
            held(Meshes.rectangle(1, 2).triangles(4, 3), model, "x^2")
                .element("lagrange2")
                .solve()
                .error("max"))
        .isLessThan(1e-9);
  }

  @Test
  void supgKeepsASolutionThatGrowsInTime() {
    ConvectionDiffusion model =
        ConvectionDiffusion.withDiffusivity(0.01)
            .velocity(1, 2)
            .set("source", "x^2 + t * (2*x - 0.02)");
    Problem growing =
        held(Meshes.rectangle(1, 2).triangles(4, 3), model, "t * x^2")
            .element("lagrange2")
            .analysis(Transient.until(1, 0.25));
    assertThat(growing.solve().error("max")).isLessThan(1e-10);
  }

  @Test
  void supgKeepsALinearSolutionOnCurvedCells() {
    ConvectionDiffusion model = ConvectionDiffusion.withDiffusivity(0.05).velocity(1, 2).source(7);
    assertThat(held(curved(9, 3), model, "x + 3*y").solve().error("max")).isLessThan(1e-10);
  }

  @ParameterizedTest
  @CsvSource({"4, 1, 1", "9, 2, 1", "9, 2, 0.05", "9, 2, 1e-8"})
  void supgConvergesAtTheElementsRatesOnCurvedCells(int nodes, int degree, double diffusivity) {
    String exact = "sin(2*x + y)";
    ConvectionDiffusion model =
        ConvectionDiffusion.withDiffusivity(diffusivity)
            .set("velocity", "1 + y", "2")
            .reaction(3)
            .set("source", (3 + 5 * diffusivity) + " * " + exact + " + (4 + 2*y) * cos(2*x + y)");
    Solution coarse = held(curved(nodes, 16), model, exact).solve();
    Solution fine = held(curved(nodes, 32), model, exact).solve();
    for (String norm : List.of("l2", "h1")) {
      double rate = Math.log(coarse.error(norm) / fine.error(norm)) / Math.log(2);
      assertThat(rate).as(norm).isCloseTo(norm.equals("l2") ? degree + 1 : degree, within(0.1));
    }
  }
}
