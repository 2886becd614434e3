package org.tesserafem.simulation.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tesserafem.base.InputException;
import org.tesserafem.mesh.Mesh;
import org.tesserafem.mesh.source.Meshes;
import org.tesserafem.physics.Plate;
import org.tesserafem.simulation.Boundary;
import org.tesserafem.simulation.Modal;
import org.tesserafem.simulation.Problem;
import org.tesserafem.simulation.Solution;

/** Closed forms are from Timoshenko and Woinowsky-Krieger. */
class PlateTest {
  /** A plate whose bending stiffness is 1. */
  private static Plate unit(double thickness) {
    return Plate.withThickness(thickness).young(10.92 / Math.pow(thickness, 3)).poisson(0.3);
  }

  private static Mesh square(int nodes, int cells, double distortion) {
    return new Surfaces(nodes)
        .distorted(distortion)
        .patch("all", cells, cells, Surfaces::point)
        .mesh();
  }

  private static Problem clamped(Plate plate) {
    return Problem.on(Meshes.rectangle(1, 1).quadrilaterals(4, 4)).model(plate).fix("boundary");
  }

  @ParameterizedTest
  @CsvSource({"4, 0.1, 1", "4, 0.001, 3", "9, 0.1, 3", "9, 0.001, 1"})
  void constantCurvatureIsExactOnDistortedCells(int nodes, double thickness, int subdomains) {
    String[] exact = {"x^2 + x*y + 2*y^2", "x + 4*y", "-2*x - y"};
    Solution patch =
        Problem.on(square(nodes, 4, 0.3))
            .model(unit(thickness))
            .boundary(
                Boundary.on("boundary").set("uz", exact[0]).set("rotation", exact[1], exact[2]))
            .exact(exact)
            .subdomains(subdomains)
            .solve();
    assertThat(patch.error("max")).isLessThan(1e-10);
    Map.of("moment_xx", -3.2, "moment_yy", -4.6, "moment_xy", -0.7, "shear_x", 0.0, "shear_y", 0.0)
        .forEach(
            (name, value) -> {
              assertThat(patch.min(name)).as(name).isCloseTo(value, within(1e-7));
              assertThat(patch.max(name)).as(name).isCloseTo(value, within(1e-7));
            });
  }

  @ParameterizedTest
  @CsvSource({
    "4, 16, 0, 100, 1",
    "4, 16, 0, 1000, 3",
    "4, 16, 0, 10000, 1",
    "4, 20, 0.25, 100, 3",
    "4, 20, 0.25, 10000, 3",
    "9, 6, 0.25, 100, 1",
    "9, 6, 0.25, 10000, 3"
  })
  void clampedPlateFollowsThinPlateTheory(
      int nodes, int cells, double distortion, double slenderness, int subdomains) {
    Solution plate =
        Problem.on(square(nodes, cells, distortion))
            .model(unit(1 / slenderness).pressure(1))
            .fix("boundary")
            .probe("w", "uz", 0.5, 0.5)
            .subdomains(subdomains)
            .solve();
    assertThat(plate.probe("w")).isCloseTo(-0.00126532, withinPercentage(1));
    assertThat(plate.reaction("boundary")[0]).isCloseTo(1, within(1e-7));
  }

  @Test
  void momentsAndSurfaceStressOfTheClampedPlate() {
    Solution plate =
        Problem.on(square(9, 16, 0))
            .model(unit(0.001))
            .fix("boundary")
            .boundary(Boundary.on("all").set("pressure", 1))
            .probe("centre", "moment_xx", 0.5, 0.5)
            .probe("edge", "moment_xx", 0, 0.5)
            .probe("stress", "von_mises", 0.5, 0.5)
            .solve();
    assertThat(plate.probe("centre")).isCloseTo(-0.022905, withinPercentage(1));
    assertThat(plate.probe("edge")).isCloseTo(0.051334, withinPercentage(2));
    assertThat(plate.probe("stress")).isCloseTo(6e6 * 0.022905, withinPercentage(1));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void centralForceWithTheDefaultSolver(int subdomains) {
    Solution plate =
        Problem.on(Meshes.rectangle(2, 2).quadrilaterals(64, 64))
            .model(Plate.withThickness(0.001).young(1e9).poisson(0.3))
            .boundary(Boundary.on("boundary").set("displacement", 0, 0, 0).set("rotation", 0, 0, 0))
            .boundary(Boundary.where("abs(x - 1) + abs(y - 1) < 1e-6").set("force", 0, 0, 10))
            .probe("w", "uz", 1, 1)
            .subdomains(subdomains)
            .solve();
    assertThat(plate.probe("w")).isCloseTo(0.005612 * 10 * 4 * 10.92, withinPercentage(0.5));
    assertThat(plate.iterations()).isLessThanOrEqualTo(3);
  }

  @Test
  void thickCantileverShearsAsTimoshenkosBeam() {
    Solution strip =
        Problem.on(Meshes.rectangle(1, 0.1).quadrilaterals(20, 2))
            .model(Plate.withThickness(0.5).young(96).poisson(0))
            .element("lagrange2")
            .fix("xmin")
            .boundary(Boundary.on("xmax").set("traction", 0, 0, 2))
            .solve();
    assertThat(strip.max("uz")).isCloseTo(1.0 / 3 + 1 / (5.0 / 6 * 48 * 0.5), within(1e-6));
    assertThat(strip.min("shear_x")).isCloseTo(1, within(1e-7));
    assertThat(strip.max("shear_x")).isCloseTo(1, within(1e-7));
    assertThat(strip.min("moment_xx")).isCloseTo(-1, within(1e-7));
  }

  @Test
  void nodalMomentsTurnAboutTheGlobalAxes() {
    Solution strip =
        Problem.on(Meshes.rectangle(3, 1).quadrilaterals(5, 1))
            .model(Plate.withThickness(0.1).young(12_000).poisson(0))
            .fix("xmin")
            .boundary(Boundary.on("xmax").set("moment", 0, 0.5, 0))
            .solve();
    assertThat(strip.max("ry")).isCloseTo(3, within(1e-9));
    assertThat(strip.min("uz")).isCloseTo(-4.5, within(1e-9));
  }

  @Test
  void everyWayToGiveADistributedLoadAgrees() {
    double sag = clamped(unit(0.01).set("pressure", "3 * x")).solve().min("uz");
    List<Problem> same =
        List.of(
            clamped(unit(0.01).set("body_force", "-300 * x")),
            clamped(unit(0.01).set("body_force", "0", "0", "-300 * x")),
            clamped(unit(0.01)).boundary(Boundary.where("x > -1").set("pressure", "3 * x")),
            Problem.on(square(4, 4, 0))
                .model(unit(0.01))
                .fix("boundary")
                .boundary(Boundary.on("all").set("traction", "0", "0", "-3 * x")));
    assertThat(sag).isNegative();
    for (Problem problem : same) {
      assertThat(problem.solve().min("uz")).isCloseTo(sag, withinPercentage(1e-8));
    }
  }

  @Test
  void frequenciesIncludeShearAndRotaryInertia() {
    // Mindlin's closed form for hard simple supports: a quadratic in the square of the frequency.
    double t = 0.1;
    double wave = 2 * Math.PI * Math.PI;
    double shear = 5 * 0.7 / (t * t);
    double a = t * t / 12 / shear;
    double b = 1 + wave * (t * t / 12 + 1 / shear);
    double omega = Math.sqrt((b - Math.sqrt(b * b - 4 * a * wave * wave)) / (2 * a));
    Solution plate =
        Problem.on(Meshes.rectangle(1, 1).quadrilaterals(8, 8))
            .model(unit(t).density(1 / t))
            .element("lagrange2")
            .boundary(Boundary.on("xmin", "xmax").set("uz", 0).set("rx", 0))
            .boundary(Boundary.on("ymin", "ymax").set("uz", 0).set("ry", 0))
            .analysis(Modal.lowest(1))
            .solve();
    assertThat(2 * Math.PI * plate.frequencies()[0]).isCloseTo(omega, withinPercentage(0.02));
  }

  @Test
  void whatActsInThePlaneIsRefused() {
    for (String key : List.of("force", "displacement", "traction")) {
      Problem problem = clamped(unit(0.1)).boundary(Boundary.on("xmax").set(key, 1, 0, 1));
      assertThatThrownBy(problem::solve)
          .isInstanceOf(InputException.class)
          .hasMessageContaining("'" + key + "'");
    }
    assertThatThrownBy(clamped(unit(0.1)).boundary(Boundary.on("xmax").set("rz", 1))::solve)
        .hasMessageContaining("has only uz, rx, ry");
    assertThatThrownBy(clamped(unit(0.1).set("body_force", "x", "0", "0"))::solve)
        .hasMessageContaining("use model = \"shell\"");
  }

  @Test
  void whatCannotBeSolvedIsRefusedWithItsCure() {
    Plate plate = unit(0.1).pressure(1);
    assertThatThrownBy(Problem.on(Meshes.rectangle(1, 1).triangles(2, 2)).model(plate)::solve)
        .hasMessageContainingAll("triangle", "Mesh.RecombineAll");
    assertThatThrownBy(clamped(plate).element("serendipity2")::solve)
        .hasMessageContainingAll("8 nodes", "lagrange2");
    assertThatThrownBy(Problem.on(Meshes.box(1, 1, 1).hexahedra(1, 1, 1)).model(plate)::solve)
        .hasMessageContaining("mid-surface");
    assertThatThrownBy(clamped(plate).boundary(Boundary.on("xmax").set("pressure", 1))::solve)
        .hasMessageContaining("acts on cells");
    Problem hinged =
        Problem.on(square(4, 6, 0.2)).model(plate).boundary(Surfaces.at("x").set("uz", 0));
    assertThatThrownBy(hinged::solve).hasMessageContainingAll("free to move", "rotation about y");
  }
}
