package org.tesserafem.examples.internal.algebraic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.ToIntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tesserafem.mesh.source.Meshes;
import org.tesserafem.physics.Elasticity;
import org.tesserafem.physics.Heat;
import org.tesserafem.simulation.Boundary;
import org.tesserafem.simulation.Problem;
import org.tesserafem.simulation.Solution;
import org.tesserafem.simulation.Solver;

class SchwarzCasesTest {
  private static final Solver SCHWARZ = Solver.auto().preconditioner("schwarz");

  private static Problem plateWithAHole() {
    String outline = "POLYGON ((0 0, 3 0, 3 1, 0 2, 0 0), (1 0.5, 1.6 0.5, 1.2 1, 1 0.5))";
    return Problem.on(Meshes.polygon(outline).triangles(0.08));
  }

  private static Problem bentPlate() {
    return plateWithAHole()
        .model(Elasticity.planeStress().young(1e3).poisson(0.3).bodyForce(0, -1))
        .boundary(Boundary.where("x < 1e-9").set("displacement", 0, 0));
  }

  @ParameterizedTest
  @ValueSource(strings = {"cg", "fgmres"})
  void givesTheDirectSolversAnswerOnAnUnstructuredMesh(String method) {
    double[] direct = bentPlate().solver(Solver.auto().method("direct")).solve().nodalValues("uy");
    for (String coarse : List.of("aggregates", "grid", "none")) {
      Solver solver = SCHWARZ.method(method).tolerance(1e-10).option("schwarz", "coarse", coarse);
      assertThat(bentPlate().subdomains(7).solver(solver).solve().nodalValues("uy"))
          .containsExactly(direct, within(1e-10));
    }
  }

  @Test
  void sineTransformsAreRefusedOnAnUnstructuredMesh() {
    Problem problem =
        plateWithAHole()
            .model(Heat.conduction().source(1))
            .fix("boundary")
            .solver(SCHWARZ.option("schwarz", "local", "fft"));
    assertThatThrownBy(problem::solve).hasMessageContaining("not evenly spaced");
  }

  @ParameterizedTest
  @ValueSource(strings = {"cg", "fgmres"})
  void theDefaultCoarseSpaceHalvesTheCountOnSixteenStrips(String method) {
    ToIntFunction<Solver> count =
        solver ->
            Problem.on(Meshes.rectangle(1, 1).triangles(96, 96))
                .model(Heat.conduction().source(1))
                .fix("boundary")
                .subdomains(16)
                .partitioner("strips")
                .solver(solver.method(method))
                .solve()
                .iterations();
    assertThat(2 * count.applyAsInt(SCHWARZ))
        .isLessThanOrEqualTo(count.applyAsInt(SCHWARZ.option("schwarz", "coarse", "none")));
  }

  /** Cai and Sosonkina have 115 and 39, with the same relative overlap on a finer grid. */
  @Test
  void thePapersCoarseGridHalvesTheCountOnSixteenStrips() {
    Solution with = SchwarzTable.solve(320, "strips", 16, true);
    int without = SchwarzTable.solve(320, "strips", 16, false).iterations();
    assertThat(2 * with.iterations()).isLessThanOrEqualTo(without);
    assertThat((double) with.iterations()).isCloseTo(39, within(0.2 * 39));
    assertThat(with.error("l2")).isLessThan(1e-3);
  }
}
