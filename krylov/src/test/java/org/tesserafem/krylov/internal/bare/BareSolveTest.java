package org.tesserafem.krylov.internal.bare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tesserafem.base.InputException;
import org.tesserafem.cluster.internal.Checkpoints;
import org.tesserafem.cluster.internal.Threads;
import org.tesserafem.cluster.internal.members.SubdomainProgram;
import org.tesserafem.cluster.internal.members.Task;
import org.tesserafem.krylov.internal.solve.Monitor;
import org.tesserafem.krylov.internal.solve.SolveReport;
import org.tesserafem.krylov.internal.solve.SolverSettings;
import org.tesserafem.linalg.internal.BlockMatrix;
import org.tesserafem.linalg.internal.RowBuilder;

class BareSolveTest {
  private static final SolverSettings DEFAULTS = SolverSettings.defaults();

  /** Returns an unsymmetric pattern in which column {@code i + shift} dominates row i. */
  private static BlockMatrix random(int n, int shift, double sign, long seed) {
    Random random = new Random(seed);
    RowBuilder rows = new RowBuilder(1, 1, n, 4L * n);
    for (int i = 0; i < n; i++) {
      TreeMap<Integer, Double> row = new TreeMap<>();
      for (int k = 0; k < 3; k++) {
        row.put(Math.floorMod(i + random.nextInt(41) - 20, n), 2 * random.nextDouble() - 1);
      }
      row.put((i + shift) % n, sign * 3.1);
      row.forEach(rows::add);
      rows.endRow();
    }
    return rows.build().asMatrix(n);
  }

  private static double[] expected(int n) {
    return IntStream.range(0, n).mapToDouble(Math::sin).map(value -> value + 2).toArray();
  }

  private static double[] load(BlockMatrix a) {
    double[] x = expected(a.rowCount());
    double[] b = new double[x.length];
    for (int i = 0; i < b.length; i++) {
      for (int k = a.rowStart()[i]; k < a.rowStart()[i + 1]; k++) {
        b[i] += a.values()[k] * x[a.columns()[k]];
      }
    }
    return b;
  }

  private static SolveReport assertSolved(BlockMatrix a, SolverSettings settings, int subdomains) {
    BareSolve.Result result = BareSolve.run(a, load(a), settings, subdomains, null, Monitor.NONE);
    assertThat(result.report().converged()).isTrue();
    assertThat(result.solution()).containsExactly(expected(a.rowCount()), within(1e-5));
    return result.report();
  }

  @Property(seed = "5", tries = 50)
  void returnsTheSolutionInTheGivenOrder(
      @ForAll @IntRange(min = 1, max = 150) int n,
      @ForAll @IntRange(min = 1, max = 9) int subdomains,
      @ForAll @IntRange(min = 0, max = 3) int preconditioner,
      @ForAll boolean negative,
      @ForAll boolean rows) {
    SolverSettings settings =
        DEFAULTS
            .withPreconditioner(
                List.of("auto", "jacobi", "block-jacobi", "amg").get(preconditioner))
            .withLayout(rows ? "row" : "element")
            .withOption("amg.coarse_size", "5");
    assertSolved(random(n, 0, negative ? -1 : 1, n), settings, subdomains);
  }

  @Test
  void autoFactorisesAMatrixWithZerosOnItsDiagonal() {
    SolveReport report = assertSolved(random(3000, 7, 1, 1), DEFAULTS, 3);
    assertThat(report.method()).isEqualTo("direct");
    assertThat(report.notes()).anyMatch(note -> note.contains("zeros on the diagonal"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"jacobi", "amg"})
  void refusesToDivideByAZeroDiagonal(String preconditioner) {
    assertThatThrownBy(
            () -> assertSolved(random(50, 7, 1, 1), DEFAULTS.withPreconditioner(preconditioner), 2))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(preconditioner, "zero", "direct");
  }

  @Test
  void incompleteLuShiftsAZeroDiagonalAndSaysSo() {
    SolverSettings settings = DEFAULTS.withPreconditioner("block-jacobi");
    assertThat(assertSolved(random(40, 7, 1, 1), settings, 2).notes())
        .anyMatch(note -> note.contains("ILU(0) broke down"));
  }

  @Test
  void namesAnEmptyRowAsTheUserNumbersIt() {
    BlockMatrix a = random(200, 0, 1, 2);
    Arrays.fill(a.values(), a.rowStart()[16], a.rowStart()[17], 0);
    assertThatThrownBy(() -> assertSolved(a, DEFAULTS, 4))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("row 17 ");
  }

  @Test
  void namesALargeSingularMatrix() {
    int n = 5000;
    RowBuilder ring = new RowBuilder(1, 1, n, 3L * n);
    for (int i = 0; i < n; i++) {
      new TreeMap<>(Map.of((i + n - 1) % n, -1.0, i, 2.0, (i + 1) % n, -1.0)).forEach(ring::add);
      ring.endRow();
    }
    assertThatThrownBy(
            () ->
                BareSolve.run(
                    ring.build().asMatrix(n), expected(n), DEFAULTS, 2, null, Monitor.NONE))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("singular");
  }

  @Test
  void theWireChangesNoBit() {
    BlockMatrix a = random(300, 0, 1, 3);
    SolverSettings settings = DEFAULTS.withPreconditioner("block-jacobi");
    MatrixSplit split = new MatrixSplit(a, load(a), 3);
    List<Double> heard = new ArrayList<>();
    Monitor monitor =
        new Monitor() {
          @Override
          public void iteration(int number, double relativeResidual) {
            heard.add(relativeResidual);
          }
        };
    Task task = new BareProgram.Submission(3, split, 0, settings, monitor);
    List<byte[]> results =
        Threads.run(
            3,
            communicator ->
                new BareProgram()
                    .run(
                        new SubdomainProgram.Setting(
                            communicator, task.common(), task::progress, Checkpoints.NONE),
                        task.input(communicator.rank())));
    SolveReport onThreads = assertSolved(a, settings, 3);
    assertThat(PieceResult.decode(results.get(2)).report().history())
        .isEqualTo(onThreads.history());
    assertThat(heard).hasSize(onThreads.iterations());
  }
}
