package org.tesserafem.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tesserafem.mesh.Mesh;
import org.tesserafem.mesh.MeshSource;
import org.tesserafem.mesh.internal.CellType;
import org.tesserafem.mesh.internal.Grid;
import org.tesserafem.mesh.source.Meshes;
import org.tesserafem.physics.Elasticity;
import org.tesserafem.physics.Heat;

/** Curved, mixed and embedded cells. */
class GeometryTest {
  private static final Solver TIGHT = Solver.auto().tolerance(1e-12);

  private static Mesh bent(CellType type, int cells) {
    int d = type.shape().dimension();
    MeshSource grid =
        Grid.cartesian(
            type.shape(),
            new double[d],
            DoubleStream.generate(() -> 1).limit(d).toArray(),
            IntStream.generate(() -> cells).limit(d).toArray());
    return TestMeshes.curved(
        grid,
        type,
        d,
        x ->
            IntStream.range(0, d)
                .mapToDouble(i -> x[i] + 0.1 * Math.sin(2 * x[(i + 1) % d] + x[i] * x[(i + 2) % d]))
                .toArray());
  }

  @ParameterizedTest
  @EnumSource(
      names = {
        "TRIANGLE6",
        "QUADRILATERAL8",
        "QUADRILATERAL9",
        "TETRAHEDRON10",
        "WEDGE15",
        "WEDGE18",
        "HEXAHEDRON20",
        "HEXAHEDRON27"
      })
  void curvedBodyUnderPressureIsHydrostatic(CellType type) {
    Elasticity model =
        type.shape().dimension() == 2
            ? Elasticity.planeStress().thickness(0.2)
            : Elasticity.solid();
    Solution squeezed =
        Problem.on(bent(type, 2))
            .model(model.young(100).poisson(0.3))
            .boundary(Boundary.on("boundary").set("pressure", 7))
            .solver(TIGHT)
            .subdomains(3)
            .solve();
    assertThat(new double[] {squeezed.min("stress_xx"), squeezed.max("stress_yy")})
        .containsOnly(new double[] {-7}, within(1e-7));
    assertThat(new double[] {squeezed.min("stress_xy"), squeezed.max("stress_xy")})
        .containsOnly(new double[] {0}, within(1e-7));
  }

  private static double rate(IntFunction<Problem> problem, int cells, String norm) {
    return Math.log(
            problem.apply(cells).solver(TIGHT).solve().error(norm)
                / problem.apply(2 * cells).solver(TIGHT).solve().error(norm))
        / Math.log(2);
  }

  @ParameterizedTest
  @EnumSource(names = {"TRIANGLE6", "QUADRILATERAL9", "TETRAHEDRON10"})
  void curvedCellsKeepTheQuadraticRates(CellType type) {
    String exact = "exp(x) * sin(y + 1)";
    IntFunction<Problem> problem =
        n ->
            Problem.on(bent(type, n))
                .model(Heat.conduction())
                .boundary(Boundary.on("boundary").set("value", exact))
                .exact(exact);
    assertThat(rate(problem, 5, "l2")).isCloseTo(3, within(0.1));
    assertThat(rate(problem, 5, "h1")).isCloseTo(2, within(0.1));
  }

  @Test
  void conductionFollowsASurfaceInSpace() {
    // Harmonic in the angle and the height of a unit cylinder.
    String exact = "exp(z) * y";
    IntFunction<Problem> problem =
        n ->
            Problem.on(
                    TestMeshes.curved(
                        Meshes.rectangle(2, 1).triangles(2 * n, n),
                        CellType.TRIANGLE6,
                        3,
                        s -> new double[] {Math.cos(s[0]), Math.sin(s[0]), s[1]}))
                .model(Heat.conduction())
                .boundary(Boundary.on("boundary").set("value", exact))
                .exact(exact)
                .subdomains(2);
    assertThat(rate(problem, 6, "l2")).isCloseTo(3, within(0.1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"lagrange1", "lagrange2", "serendipity2", "rotated-mp", "rotated-mv"})
  void mixedMeshPassesThePatchTestHeldByANodeSet(String element) {
    Solution patch =
        Problem.on(TestMeshes.mixed())
            .model(Heat.conduction().conductivity(2))
            .element(element)
            .fix("left")
            .boundary(Boundary.where("x > 1.9").set("flux", 6))
            .exact("3*x")
            .solver(TIGHT)
            .subdomains(3)
            .solve();
    assertThat(patch.error("max")).isLessThan(1e-10);
    assertThat(patch.reaction("left")[0]).isCloseTo(-6, within(1e-9));
    assertThat(patch.nodalValues("u"))
        .containsExactly(new double[] {0, 2.4, 6, 0, 3.3, 6}, within(1e-9));
  }

  @Test
  void linearElementOnCurvedCellsStillPassesThePatchTest() {
    Solution patch =
        Problem.on(bent(CellType.TRIANGLE6, 3))
            .model(Heat.conduction())
            .element("lagrange1")
            .boundary(Boundary.on("boundary").set("value", "x - 2*y"))
            .exact("x - 2*y")
            .solver(TIGHT)
            .solve();
    assertThat(patch.error("h1")).isLessThan(1e-9);
    assertThat(patch.notes()).anyMatch(note -> note.contains("their vertices alone"));
  }

  @Test
  void meshFarFromTheOriginLosesNothing() {
    Solution far =
        Problem.on(Meshes.rectangle(1, 1).origin(5e6, -3e6).quadrilaterals(7, 7))
            .model(Elasticity.planeStress().young(10).poisson(0.3))
            .boundary(Boundary.on("xmin").set("ux", 0))
            .boundary(Boundary.on("ymin").set("uy", 0))
            .boundary(Boundary.on("xmax").set("traction", 2, 0))
            .probe("corner", "uy", 5e6 + 1, -3e6 + 1)
            .solver(TIGHT)
            .solve();
    assertThat(far.probe("corner")).isCloseTo(-0.06, within(1e-8));
  }
}
