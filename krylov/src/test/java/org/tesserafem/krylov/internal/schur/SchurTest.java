package org.tesserafem.krylov.internal.schur;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.tesserafem.base.InputException;
import org.tesserafem.krylov.internal.bare.BareSolve;
import org.tesserafem.krylov.internal.fixture.BoxProblem;
import org.tesserafem.krylov.internal.solve.Monitor;
import org.tesserafem.krylov.internal.solve.SolveReport;
import org.tesserafem.krylov.internal.solve.SolverSettings;
import org.tesserafem.linalg.internal.BlockMatrix;
import org.tesserafem.linalg.internal.BlockRows;
import org.tesserafem.linalg.internal.RowBuilder;
import org.tesserafem.linalg.internal.SparseProduct;

class SchurTest {
  private static final String[] NAMES = {"block1", "block2", "schur1", "schur2"};

  private static SolverSettings settings(String name, String... keysAndValues) {
    SolverSettings settings = SolverSettings.defaults().withPreconditioner(name);
    for (int k = 0; k < keysAndValues.length; k += 2) {
      settings = settings.withOption(name + "." + keysAndValues[k], keysAndValues[k + 1]);
    }
    return settings;
  }

  /** An unsymmetric pattern in which column {@code i + shift} dominates row i. */
  private static BlockMatrix random(int n, int shift, int others, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    RowBuilder rows = new RowBuilder(1, 1, n, n);
    for (int i = 0; i < n; i++) {
      TreeMap<Integer, Double> row = new TreeMap<>();
      for (int k = 0; k < others; k++) {
        row.put(Math.floorMod(i + random.nextInt(-20, 21), n), random.nextDouble(-1, 1));
      }
      row.put((i + shift) % n, others + 0.1);
      row.forEach(rows::add);
      rows.endRow();
    }
    return rows.build().asMatrix(n);
  }

  private static SolveReport assertSolved(BlockMatrix a, SolverSettings settings, int parts) {
    double[] x = IntStream.range(0, a.rowCount()).mapToDouble(Math::cos).toArray();
    double[] b = new double[x.length];
    SparseProduct.multiply(a, x, b, 0, b.length);
    BareSolve.Result result = BareSolve.run(a, b, settings, parts, null, Monitor.NONE);
    assertThat(result.report().converged()).isTrue();
    assertThat(result.solution()).containsExactly(x, within(1e-5));
    return result.report();
  }

  @Property(seed = "1", tries = 60)
  void solvesBareMatricesWithOrWithoutADiagonal(
      @ForAll @IntRange(min = 1, max = 120) int n,
      @ForAll @IntRange(min = 1, max = 7) int parts,
      @ForAll @IntRange(max = 3) int method,
      @ForAll boolean shifted,
      @ForAll boolean rows) {
    SolverSettings settings = settings(NAMES[method]).withLayout(rows ? "row" : "element");
    assertSolved(random(n, shifted ? n / 2 : 0, 3, n), settings, parts);
  }

  @Property(seed = "2", tries = 20)
  void isADirectSolverWhenNothingIsApproximate(
      @ForAll @IntRange(min = 1, max = 6) int parts,
      @ForAll @IntRange(max = 2) int variant,
      @ForAll long seed) {
    SolverSettings settings =
        switch (variant) {
          case 0 -> settings("schur1", "drop", "0", "fill", "200", "schur_tolerance", "1e-12");
          case 1 -> settings("schur1", "level", "99", "local_steps", "2", "schur_steps", "100");
          default -> settings("schur2", "group_size", "4", "schur_tolerance", "1e-12");
        };
    assertThat(assertSolved(random(100, 0, 3, seed), settings, parts).iterations()).isEqualTo(1);
  }

  /** Without zeros in the pattern ILU(0) drops nothing, if it does cross the subdomains. */
  @Property(seed = "3", tries = 15)
  void theDistributedIluOfAFullMatrixIsExact(
      @ForAll @IntRange(min = 2, max = 7) int parts, @ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int n = 20;
    RowBuilder rows = new RowBuilder(1, 1, n, n);
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        rows.add(j, i == j ? 8 : random.nextDouble(-1, 1));
      }
      rows.endRow();
    }
    SolverSettings settings = settings("schur2", "schur_steps", "1", "drop", "0");
    assertThat(assertSolved(rows.build().asMatrix(n), settings, parts).iterations()).isEqualTo(1);
  }

  @Property(seed = "4", tries = 30)
  void groupsAreSmallAndUncoupled(@ForAll @IntRange(min = 1, max = 6) int size, @ForAll long seed) {
    int n = 200;
    BlockMatrix a = random(n, 0, 2, seed);
    boolean[] separating = IndependentGroups.separators(BlockRows.of(a), 180, size);
    int[] group = IntStream.range(0, n).toArray();
    for (int i = 0; i < n; i++) {
      for (int k = a.rowStart()[i]; k < a.rowStart()[i + 1]; k++) {
        if (!separating[i] && !separating[a.columns()[k]]) {
          int joined = group[a.columns()[k]];
          int into = group[i];
          Arrays.setAll(group, j -> group[j] == joined ? into : group[j]);
        }
      }
    }
    int[] members = new int[n];
    Arrays.stream(group).forEach(g -> members[g]++);
    // A group's last layer starts from fewer than that size, and no node has over 10 neighbours.
    assertThat(Arrays.stream(members).max().orElseThrow()).isBetween(size, 10 * size - 9);
    assertThat(Arrays.copyOfRange(separating, 180, n)).containsOnly(true);
  }

  @Test
  void solvesInBlocksOfThree() {
    BoxProblem beam = BoxProblem.on(8, 4, 4).elastic(0.3);
    for (String name : NAMES) {
      assertThat(beam.residual(beam.solve(4, settings(name)).solution())).isLessThan(2e-8);
    }
  }

  @Test
  void refusesWhatCannotWork() {
    BlockMatrix a = random(10, 0, 0, 1);
    assertThatThrownBy(() -> assertSolved(a, settings("schur1", "local", "exact"), 2))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("ilut or ilu");
    assertThatThrownBy(() -> assertSolved(a, settings("schur2").withMethod("gmres"), 2))
        .hasMessageContaining("inner iteration");
    assertThatThrownBy(() -> assertSolved(a, settings("block2").withMethod("cg"), 2))
        .hasMessageContaining("not symmetric");
  }
}
