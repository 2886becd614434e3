package org.tesserafem.examples.internal.mic0;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tesserafem.krylov.internal.solve.SolveReport;

class ModelProblemTest {
  /** The counts are those of an independent sequential implementation. */
  @ParameterizedTest
  @CsvSource({"MP,32,24", "MV,32,28", "MP,64,34", "MV,64,39"})
  void theCountIsTheSameForAnyStrips(String variant, int n, int iterations) {
    for (int subdomains : new int[] {1, 2, 4, 8}) {
      assertThat(new ModelProblem(variant, n).solve(subdomains, 1).report().iterations())
          .isEqualTo(iterations);
    }
  }

  @ParameterizedTest
  @CsvSource({"MP,71", "MV,81"})
  void takesTheCountsOfBenchevaAndMargenov(String variant, int published) {
    ModelProblem problem = new ModelProblem(variant, 256);
    assertThat(problem.solve(1, 1).report().iterations()).isEqualTo(published);
  }

  /** The figures are from SciPy, with B assembled from the modified element matrices. */
  @ParameterizedTest
  @CsvSource({
    "MP,modified,24,0.0100174678",
    "MP,original,24,0.00853902377",
    "MV,modified,28,0.00558674258",
    "MV,original,33,0.0139392952"
  })
  void leavesTheResidualOfASequentialFactorisation(
      String variant, String matrix, int iterations, double residual) {
    SolveReport report = new ModelProblem(variant, 32).with("matrix", matrix).solve(3, 1).report();
    assertThat(report.iterations()).isEqualTo(iterations);
    assertThat(report.relativeResidual()).isCloseTo(residual, within(1e-5 * residual));
  }

  @Test
  void theTimedSolveIsTheSameSolve() {
    TimeSplit split = TimeSplit.of(new ModelProblem("MV", 32), 3);
    assertThat(split.iterations()).isEqualTo(28);
    assertThat(new double[] {split.innerProducts(), split.products(), split.preconditioner()})
        .doesNotContain(0);
  }

  @Test
  void theCostModelIsFormulaSeven() {
    CostModel model = new CostModel(1, 100, 10);
    ModelProblem problem = new ModelProblem("MV", 8);
    assertThat(model.iteration(problem, 2)).isCloseTo(34 * 72 + 3200 + 560, within(1e-9));
    assertThat(model.iteration(problem, 4)).isCloseTo(34 * 36 + 6400 + 1120, within(1e-9));
  }
}
