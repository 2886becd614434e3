package org.tesserafem.examples.internal.algebraic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tesserafem.mesh.source.Meshes;
import org.tesserafem.physics.ConvectionDiffusion;
import org.tesserafem.physics.Elasticity;
import org.tesserafem.simulation.Problem;
import org.tesserafem.simulation.Solution;
import org.tesserafem.simulation.Solver;

class AlgebraicTest {
  private static final String PLATE =
      "POLYGON ((0 0, 2 0, 2 1, 0 1, 0 0), (0.5 0.3, 1 0.4, 0.7 0.7, 0.5 0.3))";

  /** The counts are those of an independent sequential implementation, on 16 boxes. */
  @ParameterizedTest
  @CsvSource({
    "SQUARE, 126, 79, 19",
    "CUBE, 26, 25, 11",
    "HEAT, 30, 28, 14",
    "CONVECTION, 20, 14, 4"
  })
  void takesTheKnownIterations(TestCase testCase, int block1, int block2, int schur1) {
    int[] counts =
        List.of("block1", "block2", "schur1").stream()
            .mapToInt(
                name -> testCase.solve(false, "boxes", 16, TestCase.solver(name)).iterations())
            .toArray();
    assertThat(counts[0]).isCloseTo(block1, within(1));
    assertThat(counts[1]).isCloseTo(block2, within(1));
    assertThat(counts[2]).isCloseTo(schur1, within(1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"block1", "block2", "schur1", "schur2"})
  void givesTheDirectAnswerOnUnstructuredMeshes(String name) {
    Solver solver = Solver.auto().preconditioner(name).tolerance(1e-11);
    assertSameAsDirect(
        () ->
            Problem.on(Meshes.polygon(PLATE).triangles(0.1))
                .model(Elasticity.planeStress().young(2e11).poisson(0.3).bodyForce(1e4, -7e4))
                .element("lagrange2")
                .fix("hole1"),
        solver.layout("element"),
        "uy");
    assertSameAsDirect(
        () ->
            Problem.on(Meshes.polygon(PLATE).triangles(0.07))
                .model(ConvectionDiffusion.withDiffusivity(0.01).velocity(1, -0.4).source(1))
                .fix("outer"),
        solver,
        "u");
  }

  private static void assertSameAsDirect(Supplier<Problem> problem, Solver solver, String field) {
    Solution direct = problem.get().solver(Solver.auto().method("direct")).solve();
    double size = Math.max(direct.max(field), -direct.min(field));
    Solution iterated = problem.get().solver(solver).subdomains(5).solve();
    assertThat(iterated.iterations()).isGreaterThan(1);
    assertThat(iterated.nodalValues(field))
        .containsExactly(direct.nodalValues(field), within(1e-7 * size));
  }

  /** Lame's solution for this ring is {@code r / 12 + 2 / (3 r)} along the radius. */
  @Test
  void theRingIsLamesCylinder() {
    Solution ring = TestCase.RING.solve(false, "multilevel", 4, TestCase.solver("schur2"));
    assertThat(ring.max("ux")).isCloseTo(1.0 / 12 + 2.0 / 3, within(3e-3));
  }

  @Test
  void theExpandedComplementHardlyFeelsTheSubdomains() {
    assertThat((double) schur2Count(16)).isLessThan(1.25 * schur2Count(2));
  }

  /** The mesh is fine enough for a count in which one iteration is well under a quarter. */
  private static int schur2Count(int subdomains) {
    Problem square = TestCase.SQUARE.problem(250).partitioner("boxes").subdomains(subdomains);
    return square.solver(TestCase.solver("schur2")).solve().iterations();
  }
}
