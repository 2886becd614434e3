package org.tesserafem.krylov.internal.condense;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tesserafem.base.InputException;
import org.tesserafem.krylov.internal.bare.BareSolve;
import org.tesserafem.krylov.internal.direct.SingularRow;
import org.tesserafem.krylov.internal.fixture.BoxProblem;
import org.tesserafem.krylov.internal.method.StopReason;
import org.tesserafem.krylov.internal.solve.Monitor;
import org.tesserafem.krylov.internal.solve.SolveReport;
import org.tesserafem.krylov.internal.solve.SolverSettings;
import org.tesserafem.linalg.internal.BlockMatrix;
import org.tesserafem.linalg.internal.RowBuilder;

class SchurCgTest {
  private static final SolverSettings SCHUR = SolverSettings.defaults().withMethod("schur-cg");

  private static SolverSettings schur(String complement) {
    return SCHUR.withOption("schur-cg.complement", complement);
  }

  @Property(seed = "96", tries = 60)
  void solvesForAnyBlockSizeAndPartition(
      @ForAll @IntRange(min = 1, max = 9) int subdomains,
      @ForAll @IntRange(min = 1, max = 4) int size,
      @ForAll @IntRange(min = 1, max = 7) int cells,
      @ForAll @IntRange(min = 0, max = 4) int preconditioner,
      @ForAll @IntRange(min = -1, max = 1) int magnitude,
      @ForAll boolean explicit,
      @ForAll boolean rows) {
    BoxProblem problem =
        BoxProblem.on(cells, 4, 3).species(size).material(cell -> Math.pow(1e20, magnitude));
    SolverSettings settings =
        schur(explicit ? "explicit" : "implicit")
            .withPreconditioner(List.of("auto", "none", "jacobi", "sbs", "amg").get(preconditioner))
            .withLayout(rows ? "row" : "element");
    BoxProblem.Outcome outcome = problem.solve(subdomains, settings);
    assertThat(outcome.report().reason()).isEqualTo(StopReason.CONVERGED);
    assertThat(problem.residual(outcome.solution())).isLessThan(1.01e-8);
  }

  @Test
  void bothFormsOfTheComplementAreTheSameOperator() {
    BoxProblem problem = BoxProblem.on(16, 16).elastic(0.3);
    SolveReport formed = problem.solve(4, schur("explicit").withPreconditioner("none")).report();
    SolveReport implied = problem.solve(4, schur("implicit").withPreconditioner("none")).report();
    assertThat(Arrays.copyOf(implied.history(), 10))
        .containsExactly(Arrays.copyOf(formed.history(), 10), within(1e-9));
    assertThat(implied.figures()).containsEntry("complementBytes", 0.0);
    assertThat(formed.figures()).containsEntry("interfaceUnknowns", 2.0 * (17 + 17 - 1));
  }

  @Test
  void autoSolvesASingleInterfaceAtOnce() {
    SolveReport report = BoxProblem.on(16, 8).elastic(0.3).solve(2, SCHUR).report();
    assertThat(report.converged()).isTrue();
    assertThat(report.iterations()).isOne();
  }

  @ParameterizedTest
  @ValueSource(strings = {"explicit", "implicit"})
  void refusesWhatIsNotPositiveDefinite(String complement) {
    assertThatThrownBy(() -> BoxProblem.on(16, 16).reacting(-300).solve(2, schur(complement)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("needs a positive definite matrix", "minres");
    assertThatThrownBy(() -> BoxProblem.on(8, 8).convected(9, 1).solve(2, schur(complement)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("needs a symmetric matrix");
  }

  /** Row i of the second difference of i (n + 1 - i) / 2 is 1. */
  @ParameterizedTest
  @ValueSource(ints = {1, 3, 50})
  void solvesABareMatrix(int subdomains) {
    int n = 40;
    double[] ones = new double[n];
    Arrays.fill(ones, 1);
    for (String preconditioner : List.of("auto", "sbs")) {
      SolverSettings settings = SCHUR.withPreconditioner(preconditioner).withTolerance(1e-11);
      double[] x =
          BareSolve.run(chain(n, -1), ones, settings, subdomains, null, Monitor.NONE).solution();
      for (int i = 1; i <= n; i++) {
        assertThat(x[i - 1]).isCloseTo(i * (n + 1 - i) / 2.0, within(1e-7));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"explicit", "implicit"})
  void namesASingularRowAsTheUserCountsIt(String complement) {
    BlockMatrix a = chain(60, 6);
    assertThatThrownBy(
            () -> BareSolve.run(a, new double[60], schur(complement), 3, null, Monitor.NONE))
        .hasMessageMatching(".*singular.* row [78] .*")
        .cause()
        .isInstanceOfSatisfying(SingularRow.class, s -> assertThat(s.row()).isBetween(6, 7));
  }

  /** Returns the second difference, in which two rows from {@code loose} on float, if it is one. */
  private static BlockMatrix chain(int n, int loose) {
    RowBuilder rows = new RowBuilder(1, 1, n, 3L * n);
    IntPredicate floats = i -> loose >= 0 && (i == loose || i == loose + 1);
    for (int i = 0; i < n; i++) {
      for (int j = Math.max(0, i - 1); j <= Math.min(n - 1, i + 1); j++) {
        if (floats.test(i) == floats.test(j)) {
          rows.add(j, i != j ? -1 : floats.test(i) ? 1 : 2);
        }
      }
      rows.endRow();
    }
    return rows.build().asMatrix(n);
  }
}
