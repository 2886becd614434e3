package org.tesserafem.krylov.internal.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tesserafem.base.InputException;
import org.tesserafem.base.internal.WireReader;
import org.tesserafem.base.internal.WireWriter;
import org.tesserafem.cluster.internal.Threads;
import org.tesserafem.krylov.internal.fixture.BoxPiece;
import org.tesserafem.krylov.internal.fixture.BoxProblem;
import org.tesserafem.krylov.internal.method.StopReason;
import org.tesserafem.krylov.internal.system.AdditiveVector;
import org.tesserafem.krylov.internal.system.ConsistentVector;

class LinearSolverTest {
  private static final SolverSettings DEFAULTS = SolverSettings.defaults();

  static Stream<Arguments> combinations() {
    List<Arguments> all = new ArrayList<>();
    for (String method : SolverSettings.methods()) {
      for (String preconditioner : List.of("none", "jacobi", "block-jacobi", "amg")) {
        all.add(Arguments.of(method, preconditioner, "element"));
        all.add(Arguments.of(method, preconditioner, "row"));
      }
    }
    return all.stream();
  }

  /** With a load of 1 at each node of a strip one cell wide, node i is at i (2 n + 1 - i). */
  @ParameterizedTest
  @MethodSource("combinations")
  void everyCombinationFindsTheClosedForm(String method, String preconditioner, String layout) {
    int n = 24;
    SolverSettings settings =
        DEFAULTS
            .withMethod(method)
            .withPreconditioner(preconditioner)
            .withLayout(layout)
            .withTolerance(1e-11)
            .withOption("amg.coarse_size", "10");
    BoxProblem.Outcome outcome = BoxProblem.on(n, 1).solve(3, settings);
    assertThat(outcome.report().reason()).isEqualTo(StopReason.CONVERGED);
    for (int node = 0; node < 2 * (n + 1); node++) {
      int i = node % (n + 1);
      assertThat(outcome.solution()[node]).isCloseTo(i * (2.0 * n + 1 - i), within(1e-6));
    }
  }

  @Property(seed = "11", tries = 60)
  void theReportedResidualIsTheTrueOne(
      @ForAll @IntRange(min = 1, max = 9) int subdomains,
      @ForAll @IntRange(min = 1, max = 5) int size,
      @ForAll @IntRange(min = 1, max = 7) int cells,
      @ForAll @IntRange(min = 0, max = 2) int preconditioner,
      @ForAll boolean rows) {
    BoxProblem problem = BoxProblem.on(cells, 3, 2).species(size);
    SolverSettings settings =
        DEFAULTS
            .withPreconditioner(List.of("jacobi", "block-jacobi", "amg").get(preconditioner))
            .withLayout(rows ? "row" : "element")
            .withOption("amg.coarse_size", "12");
    BoxProblem.Outcome outcome = problem.solve(subdomains, settings);
    double residual = problem.residual(outcome.solution());
    assertThat(residual).isLessThan(1e-8);
    assertThat(outcome.report().relativeResidual()).isCloseTo(residual, within(1e-13));
  }

  @ParameterizedTest
  @ValueSource(strings = {"fgmres", "gmres", "bicgstab"})
  void solvesConvectionAcrossRestarts(String method) {
    BoxProblem problem = BoxProblem.on(20, 20).convected(30, -10);
    SolverSettings settings =
        DEFAULTS.withMethod(method).withPreconditioner("block-jacobi").withRestart(4);
    BoxProblem.Outcome outcome = problem.solve(4, settings);
    assertThat(outcome.report().iterations()).isGreaterThan(4);
    assertThat(problem.residual(outcome.solution())).isLessThan(1e-8);
  }

  @ParameterizedTest
  @ValueSource(strings = {"cg", "minres"})
  void refusesSymmetricMethodsOnConvection(String method) {
    assertThatThrownBy(
            () -> BoxProblem.on(4, 4).convected(3, 0).solve(2, DEFAULTS.withMethod(method)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("needs a symmetric matrix");
  }

  @Test
  void namesIndefinitenessWhichMinresAndAutoOvercome() {
    BoxProblem problem = BoxProblem.on(12, 12).reacting(-40);
    SolverSettings jacobi = DEFAULTS.withPreconditioner("jacobi");
    assertThat(problem.solve(2, jacobi.withMethod("cg")).report().reason())
        .isEqualTo(StopReason.INDEFINITE_MATRIX);
    assertThat(problem.residual(problem.solve(2, jacobi.withMethod("minres")).solution()))
        .isLessThan(1e-8);
    BoxProblem.Outcome auto = problem.solve(2, jacobi.withRestart(200));
    assertThat(auto.report().notes()).anyMatch(note -> note.contains("turning to fgmres"));
    assertThat(problem.residual(auto.solution())).isLessThan(1e-8);
  }

  @Test
  void saysWhenTheIncompleteFactorisationNeededAShift() {
    BoxProblem problem = BoxProblem.on(8, 4, 4).stretched(2, 0.1).elastic(0.499);
    BoxProblem.Outcome outcome =
        problem.solve(
            1, DEFAULTS.withMethod("cg").withPreconditioner("block-jacobi").withTolerance(1e-6));
    assertThat(outcome.report().notes()).anyMatch(note -> note.contains("IC(0) broke down"));
    assertThat(problem.residual(outcome.solution())).isLessThan(1.01e-6);
  }

  @Test
  void reportsTheIterationLimitWithItsCure() {
    SolveReport report =
        BoxProblem.on(20, 20)
            .solve(2, DEFAULTS.withPreconditioner("none").withMaxIterations(3))
            .report();
    assertThat(report.reason()).isEqualTo(StopReason.ITERATION_LIMIT);
    assertThat(report.history()).hasSize(4);
    assertThat(report.failure()).hasMessageContainingAll("3 iterations", "max_iterations");
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "cg", "fgmres", "gmres", "bicgstab", "minres", "direct"})
  void stopsPromptlyWhenRoundingBarsTheTolerance(String method) {
    SolveReport report =
        BoxProblem.on(30, 20).solve(2, DEFAULTS.withMethod(method).withTolerance(1e-30)).report();
    assertThat(report.reason()).isEqualTo(StopReason.ROUNDING);
    assertThat(report.iterations()).isLessThan(80);
    assertThat(report.relativeResidual()).isLessThan(1e-11);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-200, 1e-20, -1, 1e20, 1e200})
  void theMatrixMayHaveAnyScale(double scale) {
    SolverSettings settings = DEFAULTS.withMethod("cg").withPreconditioner("amg");
    BoxProblem.Outcome plain = BoxProblem.on(30, 30).elastic(0.3).solve(2, settings);
    BoxProblem problem = BoxProblem.on(30, 30).elastic(0.3).material(cell -> scale);
    BoxProblem.Outcome scaled = problem.solve(2, settings);
    assertThat(problem.residual(scaled.solution())).isLessThan(1e-8);
    assertThat(scaled.report().iterations()).isCloseTo(plain.report().iterations(), within(1));
  }

  /**
   * The bilinear Laplacian held all round has the eigenvalues (8 - 2a - 2b - 4ab) / 3 of cosines.
   */
  @Test
  void cgEstimatesTheExtremeEigenvalues() {
    double c = Math.cos(Math.PI / 16);
    SolveReport report =
        BoxProblem.on(16, 16)
            .heldAllRound()
            .solve(2, DEFAULTS.withPreconditioner("none").withTolerance(1e-12))
            .report();
    assertThat(report.eigenvalueRange()[0]).isCloseTo((8 - 4 * c - 4 * c * c) / 3, within(1e-6));
    assertThat(report.eigenvalueRange()[1]).isCloseTo((8 + 4 * c * c) / 3, withinPercentage(1));
  }

  @Test
  void servesManyRightHandSidesAndUsesTheGuess() {
    Threads.run(
        3,
        communicator -> {
          BoxPiece piece = BoxProblem.on(30, 20).piece(communicator);
          LinearSolver solver =
              LinearSolver.prepare(piece.system(), DEFAULTS.withMethod("cg"), Monitor.NONE);
          AdditiveVector b = new AdditiveVector(piece.load().clone());
          ConsistentVector x = new ConsistentVector(new double[piece.load().length]);
          assertThat(solver.solve(b, x).iterations()).isPositive();
          assertThat(b.values()).isEqualTo(piece.load());
          assertThat(solver.solve(b, x).iterations()).isZero();
          b.values()[0] = Double.NaN;
          assertThat(solver.solve(b, x).reason()).isEqualTo(StopReason.DIVERGED);
          Arrays.fill(b.values(), 0);
          assertThat(solver.solve(b, x).converged()).isTrue();
          assertThat(x.values()).containsOnly(0);
          return true;
        });
  }

  @Test
  void repeatsItsBits() {
    BoxProblem problem = BoxProblem.on(12, 8, 8).elastic(0.3);
    assertThat(problem.solve(7, DEFAULTS).solution())
        .isEqualTo(problem.solve(7, DEFAULTS).solution());
  }

  @Test
  void theReportSurvivesTheWire() {
    SolveReport report = BoxProblem.on(20, 20).solve(1, DEFAULTS.withMethod("cg")).report();
    WireWriter out = new WireWriter();
    report.write(out);
    assertThat(SolveReport.read(new WireReader(out.toBytes())))
        .usingRecursiveComparison()
        .isEqualTo(report);
  }
}
