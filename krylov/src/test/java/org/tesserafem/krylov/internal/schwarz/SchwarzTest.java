package org.tesserafem.krylov.internal.schwarz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tesserafem.base.InputException;
import org.tesserafem.krylov.internal.bare.BareSolve;
import org.tesserafem.krylov.internal.fixture.BoxProblem;
import org.tesserafem.krylov.internal.solve.Monitor;
import org.tesserafem.krylov.internal.solve.SolveReport;
import org.tesserafem.krylov.internal.solve.SolverSettings;
import org.tesserafem.linalg.internal.BlockMatrix;
import org.tesserafem.linalg.internal.RowBuilder;
import org.tesserafem.linalg.internal.SparseProduct;

class SchwarzTest {
  /** Takes pairs such as "overlap=2", with semicolons between; "method" and "layout" too. */
  private static SolverSettings schwarz(String keys) {
    SolverSettings settings = SolverSettings.defaults().withPreconditioner("schwarz");
    for (String pair : keys.split(";")) {
      String[] parts = pair.trim().split("=");
      settings =
          switch (parts[0]) {
            case "method" -> settings.withMethod(parts[1]);
            case "layout" -> settings.withLayout(parts[1]);
            default -> settings.withOption("schwarz." + parts[0], parts[1]);
          };
    }
    return settings;
  }

  /** Returns the report of a solve, after checking its answer. */
  private static SolveReport solve(BoxProblem problem, int subdomains, String keys) {
    BoxProblem.Outcome outcome = problem.solve(subdomains, schwarz(keys));
    assertThat(problem.residual(outcome.solution())).isLessThan(1.1e-8);
    return outcome.report();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "method=cg; overlap=0",
        "method=cg; level=1; layout=element",
        "method=minres; coarse_mode=additive",
        "method=cg; coarse_ratio=2",
        "method=cg; coarse_grid=[13, 2, 9]",
        "method=bicgstab; coarse=grid; overlap=2",
        "method=gmres; local=ilut; variant=additive",
        "local=ilu; local_steps=3"
      })
  void solvesElasticity(String keys) {
    solve(BoxProblem.on(8, 4, 4).elastic(0.3), 6, keys);
  }

  @Test
  void isExactWhereTheOverlapCoversEverything() {
    BoxProblem problem = BoxProblem.on(12, 12).convected(30, 10);
    assertThat(solve(problem, 1, "method=auto").iterations()).isEqualTo(1);
    assertThat(solve(problem, 16, "overlap=1000000").iterations()).isEqualTo(1);
  }

  @Test
  void autoTakesCgOnlyWithASymmetricForm() {
    BoxProblem problem = BoxProblem.on(12, 12);
    assertThat(solve(problem, 4, "overlap=2").method()).isEqualTo("cg");
    for (String keys : List.of("variant=restricted", "coarse_mode=before", "local=ilut")) {
      assertThat(solve(problem, 4, keys).method()).isEqualTo("fgmres");
    }
  }

  @Test
  void iterationsHardlyGrowWithTheSubdomains() {
    int few = solve(BoxProblem.on(48, 48).elastic(0.3), 9, "method=cg").iterations();
    int many = solve(BoxProblem.on(96, 96).elastic(0.3), 36, "method=cg").iterations();
    assertThat((double) many).isLessThanOrEqualTo(1.3 * few);
  }

  static Stream<BoxProblem> uniformGrids() {
    return Stream.of(
        BoxProblem.on(16, 16),
        BoxProblem.on(23, 14).stretched(0, 3).reacting(5),
        BoxProblem.on(9, 30).simplices(),
        BoxProblem.on(40, 2),
        BoxProblem.on(10, 7, 8),
        BoxProblem.on(6, 9, 8).simplices());
  }

  @ParameterizedTest
  @MethodSource("uniformGrids")
  void sineTransformsSolveExactly(BoxProblem problem) {
    assertThat(solve(problem.heldAllRound(), 1, "local=fft").iterations()).isEqualTo(1);
    solve(problem, 8, "local=fft; overlap=2");
  }

  @Test
  void sineTransformsAndFactorsGiveTheSameResiduals() {
    BoxProblem problem = BoxProblem.on(27, 20).heldAllRound();
    assertThat(solve(problem, 6, "local=fft; overlap=3").history())
        .containsExactly(solve(problem, 6, "overlap=3").history(), within(1e-10));
  }

  @Test
  void sineTransformsAreRefusedWithTheReason() {
    Map<BoxProblem, String> reasons =
        Map.of(
            BoxProblem.on(8, 8), "not all one stencil",
            BoxProblem.on(8, 8).heldAllRound().convected(1, 0), "not all one stencil",
            BoxProblem.on(8, 8)
                    .heldAllRound()
                    .material(cell -> cell[0] + cell[1] == 14 ? 1.001 : 1),
                "not all one stencil",
            BoxProblem.on(8, 8).heldAllRound().reacting(-100), "not positive definite",
            BoxProblem.on(8, 8).heldAllRound().elastic(0.3), "2 unknowns at a node");
    reasons.forEach(
        (problem, reason) ->
            assertThatThrownBy(() -> problem.solve(4, schwarz("local=fft")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(reason)
                .hasMessageContaining("use local = \"exact\""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "overlap=-1 | overlap must be a whole number",
        "coarse_grid=[5, 0] | a count of nodes for each axis",
        "coarse_grid=[2.5, 3] | a count of nodes for each axis",
        "coarse_grid=[3, 3, 3] | each of the mesh's 2 axes",
        "coarse_grid=[100000, 100000] | more than the mesh has",
        "coarse_grid=[3, 3]; coarse=none | if coarse_grid is set",
        "coarse=none; coarse_ratio=9 | has no effect",
        "coarse=grid; coarse_smoothing=1 | has no effect",
        "method=cg; variant=restricted | is not symmetric"
      })
  void refusesBadKeys(String keys, String message) {
    assertThatThrownBy(() -> BoxProblem.on(6, 6).solve(2, schwarz(keys)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void theCoarseCorrectionServesABareMatrix() {
    int side = 64;
    int n = side * side;
    RowBuilder rows = new RowBuilder(1, 1, n, 5L * n);
    for (int i = 0; i < n; i++) {
      for (int j : new int[] {i - side, i - 1, i, i + 1, i + side}) {
        if (j >= 0 && j < n && (j / side == i / side || j % side == i % side)) {
          rows.add(j, i == j ? 4 : -1);
        }
      }
      rows.endRow();
    }
    BlockMatrix a = rows.build().asMatrix(n);
    double[] x = new Random(1).doubles(n).toArray();
    double[] b = new double[n];
    SparseProduct.multiply(a, x, b, 0, n);
    Function<String, BareSolve.Result> solve =
        keys -> BareSolve.run(a, b, schwarz(keys), 16, null, Monitor.NONE);
    BareSolve.Result result = solve.apply("coarse=auto");
    assertThat(result.solution()).containsExactly(x, within(1e-5));
    assertThat(result.report().iterations())
        .isLessThan(solve.apply("coarse=none").report().iterations());
    for (String keys : List.of("coarse=grid", "local=fft")) {
      assertThatThrownBy(() -> solve.apply(keys)).hasMessageContaining("a bare matrix has no mesh");
    }
  }
}
