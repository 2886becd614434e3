package org.tesserafem.simulation.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tesserafem.base.InputException;
import org.tesserafem.mesh.Mesh;
import org.tesserafem.mesh.source.Meshes;
import org.tesserafem.physics.Elasticity;
import org.tesserafem.physics.Shell;
import org.tesserafem.simulation.Boundary;
import org.tesserafem.simulation.Modal;
import org.tesserafem.simulation.Problem;
import org.tesserafem.simulation.Region;
import org.tesserafem.simulation.Solution;

class ShellTest {
  private static Shell steel() {
    return Shell.withThickness(0.01).young(2e5).poisson(0.3);
  }

  private static void assertEverywhere(Solution solution, String name, double value, double gap) {
    assertThat(solution.min(name)).as(name).isCloseTo(value, within(gap));
    assertThat(solution.max(name)).as(name).isCloseTo(value, within(gap));
  }

  /**
   * In the plane through x and (0, 0.6, 0.8): stretch along x, with bending about the other axis.
   */
  @ParameterizedTest
  @CsvSource({"4, 1", "4, 3", "9, 1", "9, 3"})
  void stretchingAndBendingAreExactOnATiltedDistortedPatch(int nodes, int subdomains) {
    String[] u = {"x", "-0.8 * x^2", "0.6 * x^2"};
    String[] r = {"0", "-1.2 * x", "-1.6 * x"};
    Mesh mesh =
        new Surfaces(nodes)
            .distorted(0.3)
            .patch("all", 4, 4, (s, t) -> Surfaces.point(s, 0.6 * t, 0.8 * t))
            .mesh();
    Solution patch =
        Problem.on(mesh)
            .model(Shell.withThickness(0.1).young(9.1).poisson(0.3))
            .boundary(Boundary.on("boundary").set("displacement", u).set("rotation", r))
            .exact(u[0], u[1], u[2], r[0], r[1], r[2])
            .subdomains(subdomains)
            .solve();
    assertThat(patch.error("max")).isLessThan(1e-9);
    assertEverywhere(patch, "membrane_xx", 1, 1e-9);
    assertEverywhere(patch, "membrane_yz", 0.3 * 0.6 * 0.8, 1e-9);
    assertEverywhere(patch, "moment_xx", -2 * 0.01 / 12, 1e-11);
    assertEverywhere(patch, "von_mises", 11 * Math.sqrt(1 - 0.3 + 0.09), 1e-8);
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 9})
  void rigidMotionsStrainNothing(int nodes) {
    String[] u = {"1 + 2*z - 3*y", "3*x - z", "y - 2*x"};
    Surfaces.Chart saddle = (s, t) -> Surfaces.point(s, t, s * t + 0.4 * Math.sin(2 * s));
    Solution moved =
        Problem.on(new Surfaces(nodes).distorted(0.3).patch("all", 3, 3, saddle).mesh())
            .model(steel())
            .boundary(Surfaces.at("x").set("displacement", u).set("rotation", 1, 2, 3))
            .exact(u[0], u[1], u[2], "1", "2", "3")
            .solve();
    assertThat(moved.error("max")).isLessThan(1e-7);
  }

  @ParameterizedTest
  @CsvSource({"9, 12, 0, 1", "9, 8, 0.25, 3", "4, 24, 0, 3", "4, 32, 0.25, 1"})
  void scordelisLoRoof(int nodes, int cells, double distortion, int subdomains) {
    Problem roof = Benchmarks.roof(new Surfaces(nodes).distorted(distortion), cells);
    assertThat(roof.subdomains(subdomains).solve().probe("w"))
        .isCloseTo(-0.3024, withinPercentage(1));
  }

  @ParameterizedTest
  @CsvSource({"9, 16, 0, 1", "9, 16, 0.25, 3", "4, 32, 0, 3"})
  void pinchedCylinder(int nodes, int cells, double distortion, int subdomains) {
    Problem cylinder = Benchmarks.pinchedCylinder(new Surfaces(nodes).distorted(distortion), cells);
    assertThat(cylinder.subdomains(subdomains).solve().probe("w"))
        .isCloseTo(-1.8248e-5, withinPercentage(3));
  }

  @ParameterizedTest
  @CsvSource({"9, 8", "4, 16"})
  void hemisphereAndTwistedBeam(int nodes, int cells) {
    assertThat(Benchmarks.hemisphere(new Surfaces(nodes), cells).solve().probe("w"))
        .isCloseTo(0.094, withinPercentage(2));
    assertThat(Benchmarks.twistedBeam(new Surfaces(nodes), cells / 4).solve().probe("w"))
        .isCloseTo(0.005424, withinPercentage(1));
  }

  @ParameterizedTest
  @CsvSource({
    "9, 8, 0, 1e-4",
    "9, 8, 0.25, 1e-2",
    "9, 32, 0.25, 1e-3",
    "4, 16, 0, 1e-4",
    "4, 16, 0.25, 1e-2",
    "4, 48, 0.25, 1e-3"
  })
  void thinArchDoesNotLock(int nodes, int cells, double distortion, double thickness) {
    Problem arch = Benchmarks.arch(new Surfaces(nodes).distorted(distortion), cells, thickness);
    assertThat(arch.solve().probe("w")).isCloseTo(2 - 0.75 * Math.PI, withinPercentage(2));
  }

  @ParameterizedTest
  @CsvSource({"9, 8", "4, 16"})
  void cellsWarpedBeyondTheThicknessDrawAWarning(int nodes, int cells) {
    assertThat(Benchmarks.arch(new Surfaces(nodes).distorted(0.25), cells, 1e-3).solve().notes())
        .anyMatch(note -> note.contains("warped"));
    assertThat(Benchmarks.arch(new Surfaces(nodes), cells, 1e-3).solve().notes())
        .noneMatch(note -> note.contains("warped"));
  }

  @ParameterizedTest
  @CsvSource({"9, 6, 1", "4, 24, 3"})
  void pressureOnAPipeGivesTheHoopForce(int nodes, int cells, int subdomains) {
    Solution pipe =
        Problem.on(new Surfaces(nodes).patch("wall", cells, 2, Benchmarks.cylinder(2, 1)).mesh())
            .model(steel())
            .boundary(Surfaces.mirror("x", 0))
            .boundary(Surfaces.mirror("y", 0))
            .boundary(Surfaces.mirror("z", 0))
            .boundary(Boundary.on("wall").set("pressure", 3))
            .probe("w", "uz", 0, 0.5, 2)
            .probe("hoop", "membrane_xx", 0, 0.5, 2)
            .subdomains(subdomains)
            .solve();
    assertThat(pipe.probe("w")).isCloseTo(-3 * 4 / 2e3, withinPercentage(0.3));
    assertThat(pipe.probe("hoop")).isCloseTo(-6, withinPercentage(0.3));
  }

  /** A post along z with an arm along x; the arm's normal is either way. */
  private static Mesh frame(int nodes, boolean reversed) {
    return new Surfaces(nodes)
        .patch("post", 6, 6, (s, t) -> Surfaces.point(0, t, s))
        .patch("arm", 6, 6, (s, t) -> Surfaces.point(reversed ? t : s, reversed ? s : t, 1))
        .mesh();
  }

  @ParameterizedTest
  @CsvSource({"4, false, 1", "4, true, 3", "9, false, 3", "9, true, 1"})
  void foldCarriesTheMomentAndIsNotAveraged(int nodes, boolean reversed, int subdomains) {
    // The trapezoidal or Simpson's rule spreads a unit moment along the tip.
    String weight =
        "if(y < 0.01 or y > 0.99, 0.5, 1) * " + (nodes == 4 ? "1/6" : "(3 - cos(12*pi*y)) / 36");
    Solution bent =
        Problem.on(frame(nodes, reversed))
            .model(Shell.withThickness(0.1).young(12_000).poisson(0))
            .boundary(Surfaces.at("z").set("displacement", 0, 0, 0).set("rotation", 0, 0, 0))
            .boundary(Surfaces.at("x - 1").set("moment", "0", weight, "0"))
            .probe("post", "moment_zz", 0, 0.5, 0.99)
            .probe("arm", "moment_xx", 0.01, 0.5, 1)
            .subdomains(subdomains)
            .solve();
    assertThat(bent.max("ry")).isCloseTo(2, within(1e-7));
    assertThat(bent.probe("post")).isCloseTo(1, within(1e-7));
    assertThat(bent.probe("arm")).isCloseTo(reversed ? -1 : 1, within(1e-7));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5})
  void oppositeNormalsKeepTheirSignsAndRefuseOnePressure(int subdomains) {
    Mesh strip =
        new Surfaces(9)
            .patch("up", 4, 4, (s, t) -> Surfaces.point(s, t, 0))
            .patch("down", 4, 4, (s, t) -> Surfaces.point(1 + t, s, 0))
            .mesh();
    Supplier<Problem> cantilever =
        () ->
            Problem.on(strip)
                .model(Shell.withThickness(0.1).young(1e4).poisson(0))
                .boundary(Surfaces.at("x").set("displacement", 0, 0, 0).set("rotation", 0, 0, 0))
                .partitioner("strips")
                .subdomains(subdomains);
    Solution loaded =
        cantilever
            .get()
            .boundary(Boundary.on("up").set("pressure", 1))
            .region(Region.on("down").set("pressure", -1))
            .probe("before", "moment_xx", 0.999, 0.5, 0)
            .probe("after", "moment_xx", 1.001, 0.5, 0)
            .solve();
    assertThat(loaded.probe("before")).isCloseTo(0.5, within(0.01));
    assertThat(loaded.probe("after")).isCloseTo(-0.5, within(0.01));
    for (Problem careless :
        List.of(
            cantilever.get().boundary(Boundary.on("up", "down").set("pressure", 1)),
            cantilever.get().region(Region.on("up", "down").set("pressure", 1)))) {
      assertThatThrownBy(careless::solve)
          .isInstanceOf(InputException.class)
          .hasMessageContaining("opposite normals");
    }
  }

  @Test
  void drillingLeavesASheetAsPlaneStressHasIt() {
    Problem beam = Problem.on(Meshes.rectangle(4, 1).quadrilaterals(16, 4)).fix("xmin");
    Elasticity sheet = Elasticity.planeStress().young(2e5).poisson(0.3).bodyForce(0, 1);
    double tip = beam.model(sheet).solve().max("uy");
    for (double thickness : new double[] {0.001, 0.1, 1}) {
      assertThat(
              beam.model(steel().set("thickness", thickness).bodyForce(0, 1, 0)).solve().max("uy"))
          .isCloseTo(tip, withinPercentage(0.05));
    }
  }

  /** Leissa gives 13.468 for the first mode of the free square plate with Poisson's ratio 0.3. */
  @ParameterizedTest
  @CsvSource({"false, 1", "true, 3"})
  void freeShellHasSixRigidModesAndNoOthers(boolean lumped, int subdomains) {
    Mesh tilted =
        new Surfaces(9).patch("all", 6, 6, (s, t) -> Surfaces.point(s, 0.6 * t, 0.8 * t)).mesh();
    double[] frequencies =
        Problem.on(tilted)
            .model(Shell.withThickness(0.005).young(10.92 / 1.25e-7).poisson(0.3).density(200))
            .analysis(lumped ? Modal.lowest(7).lumped() : Modal.lowest(7))
            .subdomains(subdomains)
            .solve()
            .frequencies();
    assertThat(frequencies[5]).isCloseTo(0, within(1e-3));
    assertThat(2 * Math.PI * frequencies[6]).isCloseTo(13.468, withinPercentage(0.5));
  }
}
