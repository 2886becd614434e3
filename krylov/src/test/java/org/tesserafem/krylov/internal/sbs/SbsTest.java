package org.tesserafem.krylov.internal.sbs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tesserafem.base.InputException;
import org.tesserafem.cluster.internal.Threads;
import org.tesserafem.krylov.internal.fixture.BoxProblem;
import org.tesserafem.krylov.internal.method.StopReason;
import org.tesserafem.krylov.internal.solve.SolveReport;
import org.tesserafem.krylov.internal.solve.SolverSettings;
import org.tesserafem.linalg.internal.BlockMatrix;
import org.tesserafem.linalg.internal.FloatRows;
import org.tesserafem.linalg.internal.SparseProduct;
import org.tesserafem.linalg.internal.Vectors;

class SbsTest {
  private static final SolverSettings SBS =
      SolverSettings.defaults().withMethod("cg").withPreconditioner("sbs");

  @Property(seed = "20", tries = 40)
  void theLocalTermIsTheExpansionWithoutItsSmallEntries(
      @ForAll @IntRange(min = 1, max = 3) int size,
      @ForAll @IntRange(min = 1, max = 2) int order,
      @ForAll @IntRange(min = 0, max = 3) int rejection,
      @ForAll long seed) {
    BoxProblem problem = BoxProblem.on(3, 2).species(size);
    BlockMatrix a = Threads.run(1, problem::piece).get(0).system().matrix();
    int n = problem.unknowns();
    double[] scaling = new SplittableRandom(seed).doubles(n, 0.3, 0.7).toArray();
    double psi = 0.002 * rejection;
    Expansion expansion = Expansion.leastSquares(order, 2);
    FloatRows triangle = LocalTerm.of(a, scaling, expansion, psi);
    double[][] v = new double[n][n];
    double[][] term = new double[n][n];
    for (int i = 0; i < n; i++) {
      double[] unit = new double[n];
      unit[i] = 1;
      SparseProduct.multiply(a, unit, v[i], 0, a.rowCount());
      for (int j = 0; j < n; j++) {
        v[i][j] *= i == j ? 0 : -scaling[i] * scaling[j];
      }
      triangle.multiply(1, unit, term[i]);
      triangle.addTransposed(unit, term[i]);
    }
    for (int i = 0; i < n; i++) {
      double[] expected = new double[n];
      for (int j = 0; j < n; j++) {
        double entry = order == 1 ? v[i][j] : 1.5 * v[i][j] + Vectors.dot(n, v[i], v[j]);
        expected[j] = i == j || entry * entry > psi ? entry : 0;
      }
      assertThat(term[i]).containsExactly(expected, within(1e-6));
    }
  }

  /** On squares the stencil is 8/3 amid eight of -1/3. */
  @ParameterizedTest
  @CsvSource({"1, 1, 2", "4, 1, 2", "1, 4, 2.8235294117647", "9, 4, 2.8235294117647"})
  void theBoundIsThatOfTheAssembledStencil(int subdomains, double stretch, double bound) {
    // With sides 4 and 1 the stencil is, in 24ths: 136, 2 x -62, 2 x 28 and 4 x -17.
    SolveReport report =
        BoxProblem.on(6, 6).heldAllRound().stretched(0, stretch).solve(subdomains, SBS).report();
    assertThat(report.figures().get("gershgorinBound")).isCloseTo(bound, within(1e-12));
  }

  /** In elasticity, the entries that two subdomains add on their interface partly cancel. */
  @Test
  void theBoundDoesNotDependOnThePartition() {
    BoxProblem problem = BoxProblem.on(6, 6).heldAllRound().elastic(0.4);
    assertThat(problem.solve(9, SBS).report().figures().get("gershgorinBound"))
        .isCloseTo(problem.solve(1, SBS).report().figures().get("gershgorinBound"), within(1e-12));
  }

  @Property(seed = "21", tries = 40)
  void solvesForAnyBlockSizePartitionAndLayout(
      @ForAll @IntRange(min = 1, max = 9) int subdomains,
      @ForAll @IntRange(min = 1, max = 5) int size,
      @ForAll @IntRange(min = 1, max = 2) int order,
      @ForAll boolean fixed,
      @ForAll boolean rows) {
    BoxProblem problem = BoxProblem.on(5, 3, 3).species(size);
    SolverSettings settings =
        SBS.withOption("sbs.order", "" + order)
            .withOption("sbs.coefficients", fixed ? "fixed" : "least-squares")
            .withLayout(rows ? "row" : "element");
    BoxProblem.Outcome outcome = problem.solve(subdomains, settings);
    assertThat(outcome.report().reason()).isEqualTo(StopReason.CONVERGED);
    assertThat(problem.residual(outcome.solution())).isLessThan(1.01e-8);
  }

  @ParameterizedTest
  @CsvSource({"cg", "auto", "schur-cg"})
  void anIndefinitePreconditionerIsReportedWithItsCure(String method) {
    SolverSettings settings = SBS.withMethod(method).withOption("sbs.rho", "0.3");
    SolveReport report = BoxProblem.on(12, 6).elastic(0.3).solve(3, settings).report();
    assertThat(report.reason()).isEqualTo(StopReason.INDEFINITE_PRECONDITIONER);
    assertThat(report.failure()).hasMessageContainingAll("not positive definite", "raise rho");
  }

  @Test
  void refusesAnUnsymmetricMatrix() {
    assertThatThrownBy(() -> BoxProblem.on(6, 6).convected(9, 1).solve(2, SBS.withMethod("gmres")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("not symmetric");
  }
}
