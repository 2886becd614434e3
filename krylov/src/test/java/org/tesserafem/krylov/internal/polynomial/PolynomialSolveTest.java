package org.tesserafem.krylov.internal.polynomial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tesserafem.base.InputException;
import org.tesserafem.cluster.internal.Threads;
import org.tesserafem.cluster.internal.Traffic;
import org.tesserafem.krylov.internal.bare.BareSolve;
import org.tesserafem.krylov.internal.fixture.BoxPiece;
import org.tesserafem.krylov.internal.fixture.BoxProblem;
import org.tesserafem.krylov.internal.solve.LinearSolver;
import org.tesserafem.krylov.internal.solve.Monitor;
import org.tesserafem.krylov.internal.solve.SolveReport;
import org.tesserafem.krylov.internal.solve.SolverSettings;
import org.tesserafem.krylov.internal.system.AdditiveVector;
import org.tesserafem.krylov.internal.system.ConsistentVector;
import org.tesserafem.linalg.internal.BlockMatrix;
import org.tesserafem.linalg.internal.RowBuilder;
import org.tesserafem.linalg.internal.SparseProduct;

class PolynomialSolveTest {
  private static final SolverSettings GLS =
      SolverSettings.defaults().withMethod("fgmres").withPreconditioner("gls");

  private static Traffic traffic(SolverSettings settings, int iterations) {
    return Threads.run(
            4,
            communicator -> {
              BoxPiece piece = BoxProblem.on(60, 10).elastic(0.3).piece(communicator);
              LinearSolver solver =
                  LinearSolver.prepare(
                      piece.system(), settings.withMaxIterations(iterations), Monitor.NONE);
              Traffic before = communicator.traffic();
              double[] x = new double[piece.load().length];
              SolveReport report =
                  solver.solve(new AdditiveVector(piece.load()), new ConsistentVector(x));
              assertThat(report.iterations()).isEqualTo(iterations);
              return communicator.traffic().since(before);
            })
        .get(1);
  }

  /** Table 1 of Liang, Kanapady and Tamma, for Algorithms 5, 6 and 8, over a whole cycle. */
  @ParameterizedTest
  @CsvSource({"fgmres-basic, element, 3", "fgmres, element, 1", "fgmres, row, 1"})
  void anIterationTakesThePublishedExchangesAndTwoReductions(
      String method, String layout, int beyondDegree) {
    for (String name : List.of("gls", "neumann")) {
      for (int m : new int[] {1, 7}) {
        SolverSettings settings =
            GLS.withMethod(method)
                .withLayout(layout)
                .withPreconditioner(name)
                .withOption(name + ".degree", "" + m);
        Traffic cycle = traffic(settings, 25).since(traffic(settings, 1));
        assertThat(cycle.exchanges()).isEqualTo(24L * (m + beyondDegree));
        assertThat(cycle.reductions()).isEqualTo(24L * 2);
      }
    }
  }

  private static double[] applied(BoxProblem problem, int subdomains, SolverSettings settings) {
    double[] whole = new double[problem.unknowns()];
    Threads.run(
        subdomains,
        communicator -> {
          BoxPiece piece = problem.piece(communicator);
          double[] z = new double[piece.load().length];
          LinearSolver.prepare(piece.system(), settings, Monitor.NONE)
              .precondition(new AdditiveVector(piece.load()), new ConsistentVector(z));
          piece.copyOwned(z, whole);
          return 0;
        });
    return whole;
  }

  /** The explicit recurrence for the Chebyshev weight on (0, 1), on the undivided matrix. */
  private static double[] reference(BoxProblem problem, int degree) {
    BoxPiece piece = Threads.run(1, problem::piece).get(0);
    BlockMatrix a = piece.system().matrix();
    int n = problem.unknowns();
    double[] ones = new double[n];
    Arrays.fill(ones, 1);
    double[] norms = new double[n];
    SparseProduct.multiplyMagnitudes(a, ones, norms);
    double[] older = new double[n];
    double[] u = new double[n];
    double[] product = new double[n];
    for (int k = 0; k <= degree; k++) {
      SparseProduct.multiply(a, u, product, 0, a.rowCount());
      for (int i = 0; i < n; i++) {
        double next =
            2 * u[i] - older[i] + 4 * ((2 * k + 1) * piece.load()[i] - product[i]) / norms[i];
        older[i] = u[i];
        u[i] = next;
      }
    }
    double[] whole = new double[n];
    piece.copyOwned(Arrays.stream(u).map(value -> value / (2 * degree + 3)).toArray(), whole);
    return whole;
  }

  @Property(seed = "6", tries = 60)
  void thePreconditionerIsTheSameForEveryPartitionAndLayout(
      @ForAll @IntRange(min = 1, max = 9) int subdomains,
      @ForAll @IntRange(min = 1, max = 5) int size,
      @ForAll @IntRange(max = 9) int degree,
      @ForAll boolean rows) {
    BoxProblem box = size == 2 ? BoxProblem.on(9, 5) : BoxProblem.on(4, 3, 2);
    BoxProblem problem = size == 2 || size == 3 ? box.elastic(0.3) : box.species(size);
    SolverSettings settings =
        GLS.withLayout(rows ? "row" : "element").withOption("gls.degree", "" + degree);
    assertThat(applied(problem, subdomains, settings))
        .containsExactly(reference(problem, degree), within(1e-9));
  }

  @Test
  void summedLocalNormsAreNeverSmallerAndSometimesLarger() {
    BoxProblem problem = BoxProblem.on(8, 8).elastic(0.3);
    SolverSettings scalingAlone = GLS.withOption("gls.degree", "0");
    double[] exact = applied(problem, 4, scalingAlone);
    double[] local = applied(problem, 4, scalingAlone.withOption("gls.scaling", "norm1-local"));
    assertThat(IntStream.range(0, exact.length))
        .allMatch(i -> local[i] <= exact[i] + 1e-14)
        .anyMatch(i -> local[i] < 0.99 * exact[i]);
  }

  @ParameterizedTest
  @ValueSource(strings = {"cg", "minres", "bicgstab", "gmres", "fgmres", "fgmres-basic"})
  void servesEveryMethod(String method) {
    BoxProblem problem = BoxProblem.on(14, 9).elastic(0.3).material(cell -> 1e30);
    for (String name : List.of("gls", "neumann")) {
      for (String scaling : List.of("norm1", "norm1-local", "none")) {
        SolverSettings settings =
            GLS.withMethod(method).withPreconditioner(name).withOption(name + ".scaling", scaling);
        assertThat(problem.residual(problem.solve(3, settings).solution())).isLessThan(1e-8);
        settings = settings.withOption(name + ".interval", "estimated");
        assertThat(problem.residual(problem.solve(3, settings).solution())).isLessThan(1e-8);
      }
    }
  }

  /** Rows of two sizes tell the scaled residual from the plain one. */
  @ParameterizedTest
  @ValueSource(strings = {"auto", "bicgstab", "gmres", "fgmres", "fgmres-basic"})
  void stopsOnTheScaledResidualButReportsTheTrueOne(String method) {
    BlockMatrix a = alternating(200, 100, 0.05);
    double[] b = new Random(2).doubles(200).toArray();
    SolverSettings settings =
        GLS.withMethod(method).withTolerance(1e-4).withOption("gls.residual", "scaled");
    BareSolve.Result result = BareSolve.run(a, b, settings, 3, null, Monitor.NONE);
    double[] product = new double[200];
    SparseProduct.multiply(a, result.solution(), product, 0, 200);
    double[] plain = new double[2];
    double[] scaled = new double[2];
    for (int i = 0; i < 200; i++) {
      double norm = (i % 2 == 0 ? 100 : 0.05) + (i == 0 || i == 199 ? 1 : 2);
      double[] entries = {b[i] - product[i], b[i]};
      for (int k = 0; k < 2; k++) {
        plain[k] += entries[k] * entries[k];
        scaled[k] += entries[k] * entries[k] / norm;
      }
    }
    SolveReport report = result.report();
    assertThat(Math.sqrt(scaled[0] / scaled[1])).isLessThan(1e-4);
    assertThat(report.relativeResidual())
        .isCloseTo(Math.sqrt(plain[0] / plain[1]), withinPercentage(1e-3));
    assertThat(report.notes().stream().anyMatch(note -> note.contains("on the scaled residual")))
        .isEqualTo(report.relativeResidual() > 1e-4);
  }

  /** Returns a tridiagonal matrix with 1 beside a diagonal that alternates between two values. */
  private static BlockMatrix alternating(int n, double even, double odd) {
    RowBuilder rows = new RowBuilder(1, 1, n, 3L * n);
    for (int i = 0; i < n; i++) {
      for (int j = Math.max(0, i - 1); j <= Math.min(n - 1, i + 1); j++) {
        rows.add(j, j != i ? 1 : i % 2 == 0 ? even : odd);
      }
      rows.endRow();
    }
    return rows.build().asMatrix(n);
  }

  private static SolveReport solve(BlockMatrix a, SolverSettings settings) {
    double[] x = new Random(1).doubles(a.rowCount()).toArray();
    double[] b = new double[x.length];
    SparseProduct.multiply(a, x, b, 0, x.length);
    BareSolve.Result result = BareSolve.run(a, b, settings, 3, null, Monitor.NONE);
    assertThat(result.solution()).containsExactly(x, within(1e-5));
    return result.report();
  }

  /** The eigenvalues are {@code 3 -+ sqrt(16 + 4 cos^2)}: from -1.47 to -1, and from 7 to 7.47. */
  @Test
  void invertsAnIndefiniteMatrixOnTwoIntervals() {
    BlockMatrix a = alternating(600, 7, -1);
    SolverSettings unscaled = GLS.withOption("gls.scaling", "none").withOption("gls.degree", "20");
    SolveReport given = solve(a, unscaled.withOption("gls.interval", "[[-1.5, -1], [7, 7.5]]"));
    assertThat(given.iterations()).isLessThanOrEqualTo(2);
    assertThat(given.description()).contains("(-1.5, -1) and (7, 7.5)");
    SolveReport estimated = solve(a, unscaled);
    assertThat(estimated.iterations()).isLessThanOrEqualTo(2);
    double[] ends =
        Pattern.compile("-?[0-9.]+")
            .matcher(estimated.notes().get(0))
            .results()
            .mapToDouble(found -> Double.parseDouble(found.group()))
            .toArray();
    double root = Math.sqrt(20);
    assertThat(ends)
        .containsExactly(new double[] {1.05 * (3 - root), -1, 7, 1.05 * (3 + root)}, within(0.02));
  }

  @Test
  void solvesHelmholtzsEquationWhereAutoTurnsFromCg() {
    BoxProblem problem = BoxProblem.on(16, 16).reacting(-200);
    SolverSettings settings =
        GLS.withMethod("auto")
            .withOption("gls.interval", "estimated")
            .withOption("gls.degree", "30");
    BoxProblem.Outcome outcome = problem.solve(4, settings);
    assertThat(outcome.report().method()).isEqualTo("fgmres");
    assertThat(problem.residual(outcome.solution())).isLessThan(1e-8);
  }

  /** With 2.5 on the diagonal the eigenvalues fill (0.5, 4.5), and each row's norm is 4.5. */
  @Test
  void estimatesADefiniteSpectrumOfEitherSign() {
    for (double diagonal : new double[] {2.5, -2.5}) {
      SolveReport report =
          solve(alternating(600, diagonal, diagonal), GLS.withOption("gls.interval", "estimated"));
      assertThat(report.description()).containsPattern("on \\(0\\.11\\d*, 1\\)");
    }
  }

  @Test
  void theBasicFormSurvivesAnExactPreconditionerAndATightTolerance() {
    SolverSettings basic = GLS.withMethod("fgmres-basic").withTolerance(1e-12);
    BoxProblem problem = BoxProblem.on(6, 6);
    for (String name : List.of("amg", "none", "block-jacobi", "auto")) {
      assertThat(problem.residual(problem.solve(4, basic.withPreconditioner(name)).solution()))
          .isLessThan(1.1e-12);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "gls.degree; -1; whole number",
        "gls.interval; [-1, 1]; 0 inside",
        "gls.interval; [1, 0.5]; must ascend",
        "gls.interval; [[0, 0.6], [0.5, 1]]; must not overlap",
        "gls.interval; 1; two ends",
        "gls.interval; [0, 1e300]; 1e100",
        "gls.interval; guess; \"estimated\"",
        "gls.scaling; jacobi; norm1",
        "gls.definite; true; definite",
        "neumann.interval; [-1, -0.5]; no negative end"
      })
  void refusesBadOptions(String key, String value, String message) {
    assertThatThrownBy(() -> GLS.withOption(key, value).check())
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void refusesWhatItDoesNotSuit() {
    BlockMatrix indefinite = alternating(60, 7, -1);
    assertThatThrownBy(() -> solve(indefinite, GLS.withPreconditioner("neumann")))
        .hasMessageContaining("needs a definite matrix");
    assertThatThrownBy(() -> solve(indefinite, GLS.withMethod("minres")))
        .hasMessageContaining("use method = \"fgmres\"");
    SolverSettings estimated = GLS.withOption("gls.interval", "estimated");
    assertThatThrownBy(() -> BoxProblem.on(4, 4).convected(3, 0).solve(2, estimated))
        .hasMessageContaining("symmetric matrix only");
  }
}
