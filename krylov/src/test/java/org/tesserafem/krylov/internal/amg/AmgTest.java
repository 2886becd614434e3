package org.tesserafem.krylov.internal.amg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.tesserafem.cluster.internal.Threads;
import org.tesserafem.krylov.internal.fixture.BoxPiece;
import org.tesserafem.krylov.internal.fixture.BoxProblem;
import org.tesserafem.krylov.internal.method.StopReason;
import org.tesserafem.krylov.internal.solve.LinearSolver;
import org.tesserafem.krylov.internal.solve.Monitor;
import org.tesserafem.krylov.internal.solve.SolveReport;
import org.tesserafem.krylov.internal.solve.SolverSettings;
import org.tesserafem.krylov.internal.system.AdditiveVector;
import org.tesserafem.krylov.internal.system.ConsistentVector;
import org.tesserafem.linalg.internal.Vectors;

class AmgTest {
  private static final SolverSettings AMG = SolverSettings.defaults().withPreconditioner("amg");

  /** Returns the iterations that a solve takes, after checking its answer. */
  private static int iterations(BoxProblem problem, int subdomains, SolverSettings settings) {
    BoxProblem.Outcome outcome = problem.solve(subdomains, settings.withTolerance(1e-7));
    assertThat(problem.residual(outcome.solution())).isLessThan(1.1e-7);
    return outcome.report().iterations();
  }

  static Stream<Arguments> sizes() {
    return Stream.of(
        Arguments.of(BoxProblem.on(64, 64).simplices(), BoxProblem.on(204, 204).simplices()),
        Arguments.of(BoxProblem.on(48, 48).elastic(0.3), BoxProblem.on(154, 154).elastic(0.3)),
        Arguments.of(BoxProblem.on(14, 14, 14), BoxProblem.on(32, 32, 32)));
  }

  @ParameterizedTest
  @MethodSource("sizes")
  void iterationsHardlyGrowWithSizeOrSubdomains(BoxProblem small, BoxProblem tenfold) {
    int serial = iterations(tenfold, 1, AMG);
    assertThat((double) serial).isLessThanOrEqualTo(1.3 * iterations(small, 1, AMG));
    assertThat((double) iterations(tenfold, 64, AMG)).isLessThanOrEqualTo(1.3 * serial);
  }

  static Stream<BoxProblem> hardProblems() {
    return Stream.of(
        BoxProblem.on(80, 80).heldAllRound().stretched(1, 0.001),
        BoxProblem.on(20, 20, 20).heldAllRound().stretched(1, 100),
        BoxProblem.on(50, 50).heldAllRound().stretched(1, 0.02).elastic(0.3),
        BoxProblem.on(20, 20, 20)
            .heldAllRound()
            .material(cell -> cell[0] % 5 > 2 && cell[1] % 7 > 3 && cell[2] % 4 > 1 ? 1e6 : 1),
        BoxProblem.on(50, 50).elastic(0.3).material(cell -> cell[1] % 9 > 4 ? 1e6 : 1),
        BoxProblem.on(24, 6, 6).elastic(0.3),
        BoxProblem.on(40, 40).species(4),
        BoxProblem.on(60, 60).reacting(1e7),
        BoxProblem.on(90, 90).simplices().convected(80, 60),
        BoxProblem.on(90, 90).simplices().heldAllRound().convected(-1500, 900),
        BoxProblem.on(16, 16, 16).heldAllRound().convected(1e5, -4e4, 2e4));
  }

  /** A factor of 0.6 an iteration is the least that deserves the name of multigrid. */
  @ParameterizedTest
  @MethodSource("hardProblems")
  void holdsOnHardProblems(BoxProblem problem) {
    assertThat(iterations(problem, 5, AMG)).isLessThan(32);
  }

  /** The condition number grows as 1 / (1 - 2 nu), and the iterations at most as its root. */
  @Test
  void holdsNearIncompressibility() {
    int ordinary = iterations(BoxProblem.on(12, 8, 8).elastic(0.3), 3, AMG);
    assertThat((double) iterations(BoxProblem.on(12, 8, 8).elastic(0.49), 3, AMG))
        .isLessThan(ordinary * Math.sqrt(0.4 / 0.02));
  }

  @ParameterizedTest
  @CsvSource({"sweeps,1", "sweeps,2", "sweeps,3", "smoother,ilu", "cycle,v"})
  void theCycleIsSymmetric(String key, String value) {
    SolverSettings settings =
        AMG.withOption("amg." + key, value).withOption("amg.coarse_size", "6");
    Threads.run(
        6,
        communicator -> {
          BoxPiece piece = BoxProblem.on(45, 40).elastic(0.3).piece(communicator);
          LinearSolver solver = LinearSolver.prepare(piece.system(), settings, Monitor.NONE);
          int n = piece.load().length;
          Random random = new Random(communicator.rank());
          double[] u = random.doubles(n).toArray();
          double[] v = random.doubles(n).toArray();
          double[] z = new double[n];
          solver.precondition(new AdditiveVector(u), new ConsistentVector(z));
          double oneWay = communicator.sum(Vectors.dot(n, v, z));
          solver.precondition(new AdditiveVector(v), new ConsistentVector(z));
          assertThat(communicator.sum(Vectors.dot(n, u, z)))
              .isCloseTo(oneWay, withinPercentage(1e-4));
          return true;
        });
  }

  @Test
  void autoTurnsToTheDirectSolverWhenMultigridFails() {
    BoxProblem problem = BoxProblem.on(50, 50).reacting(-900);
    BoxProblem.Outcome outcome = problem.solve(2, SolverSettings.defaults());
    assertThat(outcome.report().notes()).anyMatch(note -> note.contains("turning to the direct"));
    assertThat(problem.residual(outcome.solution())).isLessThan(1e-8);
  }

  @Test
  void roundingExcusesOnlyAnOrdinaryTolerance() {
    BoxProblem floating = BoxProblem.on(50, 50).material(cell -> cell[0] > 25 ? 1e7 : 1);
    SolveReport ordinary = floating.solve(2, AMG).report();
    assertThat(ordinary.reason()).isEqualTo(StopReason.CONVERGED_TO_ROUNDING);
    assertThat(ordinary.notes()).anyMatch(note -> note.contains("above the tolerance"));
    assertThat(floating.solve(2, AMG.withTolerance(1e-9)).report().converged()).isFalse();
  }
}
