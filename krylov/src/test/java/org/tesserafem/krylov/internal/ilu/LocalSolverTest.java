package org.tesserafem.krylov.internal.ilu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.tesserafem.base.InputException;
import org.tesserafem.krylov.internal.precondition.Options;
import org.tesserafem.linalg.internal.BlockMatrix;
import org.tesserafem.linalg.internal.RowBuilder;

class LocalSolverTest {
  private static LocalSettings settings(String... keysAndValues) {
    Map<String, String> all = new HashMap<>();
    for (int k = 0; k < keysAndValues.length; k += 2) {
      all.put("m." + keysAndValues[k], keysAndValues[k + 1]);
    }
    return LocalSettings.read(new Options("m", all), LocalSettings.EXACT);
  }

  /** A dominant matrix with a unit diagonal, so that the solver's scaling changes nothing. */
  private static double[][] random(int n, long seed, boolean symmetric) {
    SplittableRandom random = new SplittableRandom(seed);
    double[][] a = new double[n][n];
    for (int i = 0; i < n; i++) {
      a[i][i] = 1;
      for (int k = 0; k < 2; k++) {
        int j = random.nextInt(n);
        if (j != i) {
          a[i][j] = random.nextDouble(-0.12, 0.12);
          a[j][i] = symmetric ? a[i][j] : a[j][i];
        }
      }
    }
    return a;
  }

  private static BlockMatrix sparse(double[][] a, int size) {
    int nodes = a.length / size;
    RowBuilder rows = new RowBuilder(size, size, nodes, nodes);
    for (int i = 0; i < nodes; i++) {
      for (int j = 0; j < a[0].length / size; j++) {
        double[] block = new double[size * size];
        boolean any = false;
        for (int e = 0; e < block.length; e++) {
          block[e] = a[i * size + e / size][j * size + e % size];
          any |= block[e] != 0;
        }
        if (any) {
          rows.add(j, block, 0);
        }
      }
      rows.endRow();
    }
    return rows.build().asMatrix(a[0].length / size);
  }

  private static double[] solve(LocalSolver solver, double[] b) {
    double[] x = new double[b.length];
    solver.solve(b, x);
    return x;
  }

  private static void assertInverts(double[][] a, LocalSolver solver, double tolerance) {
    double[] x = new SplittableRandom(1).doubles(a.length).toArray();
    double[] b = new double[a.length];
    for (int i = 0; i < b.length; i++) {
      for (int j = 0; j < b.length; j++) {
        b[i] += a[i][j] * x[j];
      }
    }
    assertThat(solve(solver, b)).containsExactly(x, within(tolerance));
  }

  /** Multiplies out factors that share one dense array. */
  private static double[][] product(double[][] lu) {
    int n = lu.length;
    double[][] m = new double[n][n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        for (int k = 0; k <= Math.min(i, j); k++) {
          m[i][j] += (k == i ? 1 : lu[i][k]) * lu[k][j];
        }
      }
    }
    return m;
  }

  @Property(seed = "1", tries = 30)
  void solvesExactlyWhenNothingIsDropped(
      @ForAll @IntRange(min = 1, max = 12) int nodes,
      @ForAll @IntRange(min = 1, max = 3) int size,
      @ForAll boolean symmetric,
      @ForAll long seed) {
    // The columns beyond the square stand for ghosts.
    double[][] a = Arrays.copyOf(random((nodes + 2) * size, seed, symmetric), nodes * size);
    for (LocalSettings settings :
        new LocalSettings[] {
          settings(),
          settings("level", "40"),
          settings("drop", "0", "fill", "40"),
          settings("level", "0", "local_tolerance", "1e-13")
        }) {
      assertInverts(a, LocalSolver.of(sparse(a, size), symmetric, settings), 1e-11);
    }
  }

  @Property(seed = "2", tries = 30)
  void levelsFollowTheDenseDefinition(@ForAll @IntRange(max = 3) int level, @ForAll long seed) {
    int n = 25;
    double[][] lu = random(n, seed, false);
    LocalSolver solver = LocalSolver.of(sparse(lu, 1), false, settings("level", "" + level));
    int[][] levels = new int[n][n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        levels[i][j] = lu[i][j] != 0 ? 0 : n;
      }
    }
    for (int k = 0; k < n; k++) {
      for (int j = k + 1; j < n; j++) {
        lu[k][j] = levels[k][j] <= level ? lu[k][j] : 0;
        lu[j][k] = levels[j][k] <= level ? lu[j][k] / lu[k][k] : 0;
      }
      for (int i = k + 1; i < n; i++) {
        for (int j = k + 1; j < n; j++) {
          lu[i][j] -= lu[i][k] * lu[k][j];
          levels[i][j] = Math.min(levels[i][j], levels[i][k] + levels[k][j] + 1);
        }
      }
    }
    assertInverts(product(lu), solver, 1e-12);
  }

  @Property(seed = "3", tries = 30)
  void thresholdsFollowTheDenseDefinition(
      @ForAll @IntRange(min = 1, max = 4) int fill, @ForAll long seed) {
    int n = 25;
    double drop = 0.003;
    double[][] lu = random(n, seed, true);
    LocalSolver solver =
        LocalSolver.of(sparse(lu, 1), true, settings("drop", "" + drop, "fill", "" + fill));
    for (int i = 0; i < n; i++) {
      double[] row = lu[i];
      double mean = Arrays.stream(row).map(Math::abs).filter(v -> v > 0).average().orElseThrow();
      for (int k = 0; k < i; k++) {
        row[k] = Math.abs(row[k] / lu[k][k]) > drop ? row[k] / lu[k][k] : 0;
        for (int j = k + 1; j < n; j++) {
          row[j] -= row[k] * lu[k][j];
        }
      }
      keepLargest(row, 0, i, fill, 0);
      keepLargest(row, i + 1, n, fill, drop * mean);
    }
    assertInverts(product(lu), solver, 1e-12);
    assertThat(solver.symmetric()).isFalse();
  }

  private static void keepLargest(double[] row, int from, int to, int count, double threshold) {
    double[] sizes = Arrays.stream(row, from, to).map(Math::abs).sorted().toArray();
    double bar = Math.max(threshold, sizes.length > count ? sizes[sizes.length - count - 1] : 0);
    for (int j = from; j < to; j++) {
      row[j] = Math.abs(row[j]) > bar ? row[j] : 0;
    }
  }

  @Test
  void zerosOnTheDiagonalAreMovedAway() {
    double[][] cyclic = {{0, 2, 0}, {0, 0, 3e8}, {4e-6, 0, 0}};
    assertInverts(cyclic, LocalSolver.of(sparse(cyclic, 1), false, LocalSettings.ILU0), 1e-14);
    double[][] saddle = {{0, 1, 1}, {1, 2, 0}, {1, 0, 3}};
    assertInverts(saddle, LocalSolver.of(sparse(saddle, 1), true, LocalSettings.ILUT), 1e-14);
  }

  @Test
  void aSingularBlockIsShifted() {
    for (double[][] a : new double[][][] {{{1, 1}, {1, 1}}, {{0, 1}, {0, 0}}}) {
      LocalSolver solver = LocalSolver.of(sparse(a, 1), false, LocalSettings.ILUT);
      assertThat(solver.shift()).isPositive();
      assertThat(Arrays.stream(solve(solver, new double[] {1, 2}))).allMatch(Double::isFinite);
    }
  }

  @Test
  void keysThatWouldDoNothingAreRefused() {
    assertThatThrownBy(() -> settings("level", "1", "fill", "5"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("solver.m.fill belongs to local = \"ilut\"");
    assertThat(settings("fill", "5", "local_steps", "3").describe())
        .isEqualTo("3 steps of GMRES with ILUT(0.001, 5)");
  }
}
