package org.tesserafem.krylov.internal.direct;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tesserafem.linalg.internal.BlockMatrix;
import org.tesserafem.linalg.internal.dense.Team;

class SparseFactorizationTest {
  /** Returns the largest error in a known solution with entries from 1 to 2. */
  private static double error(TestMatrix matrix, int blockSize, boolean symmetric, String method) {
    double[] exact = new Random(7).doubles(matrix.order(), 1, 2).toArray();
    double[] x = matrix.times(exact);
    SparseFactorization factors = SparseFactorization.of(matrix.blocks(blockSize), symmetric, 2);
    assertThat(factors.method()).isEqualTo(method);
    factors.solve(x, x);
    return IntStream.range(0, x.length)
        .mapToDouble(i -> Math.abs(x[i] - exact[i]))
        .reduce(0, Math::max);
  }

  private static double[] powersOfTen(Random random, int count, int range) {
    return random.doubles(count, -range, range).map(power -> Math.pow(10, power)).toArray();
  }

  /** Springs with multipliers that tie pairs of nodes together, and one that holds a node. */
  private static TestMatrix saddlePoint(int side, int ties) {
    int nodes = side * side * side;
    TestMatrix matrix = TestMatrix.springs(side, side, side, ties + 1, new Random(3));
    for (int t = 0; t < ties; t++) {
      matrix.addBoth(nodes + t, 2 * t, 1).addBoth(nodes + t, 2 * t + 1, -1);
    }
    return matrix.addBoth(nodes + ties, nodes - 1, 1);
  }

  @Property(seed = "1")
  void solvesPositiveDefiniteMatrices(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 6) int blockSize,
      @ForAll @IntRange(min = 1, max = 120) int blocks) {
    Random random = new Random(seed);
    int n = blocks * blockSize;
    TestMatrix matrix = new TestMatrix(n).shift(0.1);
    for (int k = random.nextInt(3 * n); k > 0; k--) {
      matrix.spring(random.nextInt(n), random.nextInt(n), random.nextDouble());
      matrix.add(random.nextInt(n), random.nextInt(Math.min(n, 3)), 0);
    }
    assertThat(error(matrix, blockSize, true, "Cholesky")).isLessThan(1e-12);
  }

  @Property(seed = "2")
  void solvesPermutedUnsymmetricMatrices(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 4) int blockSize,
      @ForAll @IntRange(min = 1, max = 120) int blocks) {
    Random random = new Random(seed);
    int n = blocks * blockSize;
    List<Integer> dominant = new ArrayList<>(IntStream.range(0, n).boxed().toList());
    Collections.shuffle(dominant.subList(0, random.nextInt(n + 1)), random);
    TestMatrix matrix = new TestMatrix(n);
    for (int i = 0; i < n; i++) {
      matrix.add(i, dominant.get(i), random.nextBoolean() ? 4 : -4);
      for (int k = random.nextInt(4); k > 0; k--) {
        matrix.add(i, random.nextInt(n), 2 * random.nextDouble() - 1);
      }
    }
    matrix.scale(powersOfTen(random, n, 20), powersOfTen(random, n, 1));
    assertThat(error(matrix, blockSize, false, "LU")).isLessThan(1e-11);
  }

  @Test
  void solvesSaddlePointSystems() {
    assertThat(error(saddlePoint(10, 499), 1, true, "LU")).isLessThan(1e-10);
    assertThat(error(saddlePoint(10, 499), 3, true, "LU")).isLessThan(1e-10);
  }

  @Test
  void turnsToLuAtANegativePivot() {
    TestMatrix helmholtz = TestMatrix.springs(14, 14, 14, 0, new Random(1)).shift(-1);
    assertThat(error(helmholtz, 2, true, "LU")).isLessThan(1e-10);
  }

  @Test
  void solvesSkewMatrixWithoutAnyDiagonal() {
    TestMatrix matrix = new TestMatrix(400);
    for (int i = 1; i < 400; i++) {
      matrix.add(i, i - 1, 1).add(i - 1, i, -1);
    }
    assertThat(error(matrix, 1, false, "LU")).isLessThan(1e-12);
  }

  @Property(seed = "3", tries = 40)
  void solvesBadlyScaledMatrices(@ForAll long seed, @ForAll boolean symmetric) {
    Random random = new Random(seed);
    TestMatrix matrix = TestMatrix.springs(30, 1 + random.nextInt(9), 1, 0, random).add(0, 0, 1e-4);
    int n = matrix.order();
    double[] rows = powersOfTen(random, n, 60);
    double[] columns = symmetric ? rows : powersOfTen(random, n, 60);
    double[] x = new double[n];
    x[0] = 1e-4 * rows[0];
    SparseFactorization.of(matrix.scale(rows, columns).blocks(1), symmetric, 1).solve(x, x);
    for (int i = 0; i < n; i++) {
      assertThat(x[i] * columns[i]).isCloseTo(1, within(1e-8));
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void givesTheSameBitsOnAnyThreads(boolean symmetric) {
    BlockMatrix matrix =
        TestMatrix.springs(21, 20, 19, 0, new Random(1)).shift(symmetric ? 1 : -3).blocks(1);
    double[] b = new Random(2).doubles(matrix.rowCount()).toArray();
    double[] alone = new double[b.length];
    double[] shared = new double[b.length];
    SparseFactorization.of(matrix, symmetric, 1).solve(b, alone);
    for (int threads : new int[] {2, 5}) {
      SparseFactorization.of(matrix, symmetric, threads).solve(b, shared);
      assertThat(Arrays.mismatch(alone, shared)).isEqualTo(-1);
    }
  }

  @Test
  void factorMaySpanManyArrays() {
    TestMatrix matrix = TestMatrix.springs(17, 17, 17, 0, new Random(1)).shift(1);
    double[] x = new double[matrix.order()];
    Arrays.fill(x, 1);
    BlockMatrix blocks = matrix.blocks(1);
    try (Team team = new Team(2)) {
      Objects.requireNonNull(Cholesky.of(blocks, Supernodes.of(blocks, 1), team, 5000)).solve(x, x);
    }
    assertThat(Arrays.stream(x).map(value -> Math.abs(value - 1)).reduce(0, Math::max))
        .isLessThan(1e-13);
  }

  @Test
  void solvesWithTheTranspose() {
    Random random = new Random(5);
    TestMatrix matrix = new TestMatrix(300);
    TestMatrix transpose = new TestMatrix(300);
    for (int k = 0; k < 900; k++) {
      int column = k < 300 ? (7 * k + 1) % 300 : random.nextInt(300);
      double value = k < 300 ? 3 + k : random.nextDouble();
      matrix.add(k % 300, column, value);
      transpose.add(column, k % 300, value);
    }
    double[] exact = random.doubles(300).toArray();
    double[] x = transpose.times(exact);
    LuInput input = LuInput.of(matrix.blocks(1));
    new Lu(input, Supernodes.of(input.matrix(), 1), new Team(1)).solveTransposed(x, x);
    assertThat(x).containsExactly(exact, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void solvesAllocateNothing(boolean symmetric) {
    BlockMatrix matrix = TestMatrix.springs(20, 20, 1, 0, new Random(1)).shift(1).blocks(2);
    SparseFactorization factors = SparseFactorization.of(matrix, symmetric, 2);
    double[] b = new Random(2).doubles(400).toArray();
    double[] x = new double[400];
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    factors.solve(b, x);
    long before = threads.getCurrentThreadAllocatedBytes();
    for (int repeat = 0; repeat < 500; repeat++) {
      factors.solve(b, x);
    }
    assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(500 * 8);
  }

  @Test
  void takesAnEmptyMatrix() {
    assertThat(error(new TestMatrix(0), 1, true, "Cholesky")).isZero();
    assertThat(error(new TestMatrix(0), 1, false, "LU")).isZero();
  }
}
