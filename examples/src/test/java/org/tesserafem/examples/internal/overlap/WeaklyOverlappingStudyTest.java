package org.tesserafem.examples.internal.overlap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tesserafem.assembly.Model;
import org.tesserafem.mesh.source.Meshes;
import org.tesserafem.simulation.Problem;
import org.tesserafem.simulation.Solution;
import org.tesserafem.simulation.Solver;

class WeaklyOverlappingStudyTest {
  @ParameterizedTest
  @CsvSource({"0, 2", "0, 8", "1, 4", "1, 16"})
  void meetsTheFirstRowOfJimackAndNadeemsTable(int column, int subdomains) {
    int published =
        WeaklyOverlappingStudy.TABLE_1[column][0][Integer.numberOfTrailingZeros(subdomains) - 1];
    Solution solution =
        new Trial(column == 0 ? 1e-2 : 1e-3, 1, subdomains).solve(Trial.exact(), Trial.BISECTED);
    assertThat(solution.iterations()).isBetween(published - 1, published + 1);
  }

  /** The counts and sizes are those of an independent sequential implementation. */
  @ParameterizedTest
  @CsvSource({"4, 5, 1.39", "16, 7, 2.32"})
  void refinesOneLayerAtEachLevel(int subdomains, int iterations, double overShare) {
    Solution solution = new Trial(1e-3, 2, subdomains).solve(Trial.exact(), Trial.BISECTED);
    assertThat(solution.iterations()).isEqualTo(iterations);
    assertThat(solution.solverFigure("largestLocalUnknowns") * subdomains / 6975)
        .isCloseTo(overShare, within(0.005));
  }

  /** The nodal error is that of an independent sequential implementation. */
  @Test
  void discretisesThePapersProblem() {
    Solution solution = new BoundaryLayer(1e-2).on(Meshes.refine(BoundaryLayer.COARSE, 1)).solve();
    assertThat(solution.error("max")).isCloseTo(2.7e-2, within(0.05e-2));
  }

  @Test
  void linearisesAboutTheSameStateOnEveryMesh() {
    Problem problem =
        Problem.on(Meshes.refine(Meshes.rectangle(1, 1).triangles(4, 4), 3))
            .model(Model.named("bratu").set("lambda", 6.5))
            .fix("boundary")
            .subdomains(4);
    double direct = problem.solver(Solver.auto().method("direct")).solve().max("u");
    problem.solver(Solver.auto().preconditioner("weakly-overlapping"));
    assertThat(problem.solve().max("u")).isCloseTo(direct, within(1e-6));
    Solution alone = problem.subdomains(1).solve();
    assertThat(alone.iterations()).isEqualTo(alone.newtonResiduals().length - 1);
  }
}
