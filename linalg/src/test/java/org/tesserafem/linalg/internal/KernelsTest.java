package org.tesserafem.linalg.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** Holds every sparse kernel against plain loops over dense copies. */
class KernelsTest {
  private static final double CLOSE = 1e-11;

  /** Entries are multiples of 1/64, which single precision holds exactly. */
  private static double[][] dense(int rows, int columns, int height, int width, Random random) {
    double[][] a = new double[rows * height][columns * width];
    for (int k = 0; k < 3 * rows; k++) {
      int row = random.nextInt(rows);
      int column = random.nextInt(columns);
      for (int e = 0; e < height * width; e++) {
        a[row * height + e / width][column * width + e % width] = (random.nextInt(17) - 8) / 64.0;
      }
    }
    return a;
  }

  private static BlockRows sparse(double[][] a, int height, int width) {
    RowBuilder rows = new RowBuilder(height, width, 0, 0);
    double[] block = new double[height * width];
    for (int i = 0; i < a.length; i += height) {
      for (int j = 0; j < a[0].length; j += width) {
        for (int e = 0; e < block.length; e++) {
          block[e] = a[i + e / width][j + e % width];
        }
        if (Arrays.stream(block).anyMatch(entry -> entry != 0)) {
          rows.add(j / width, block, 0);
        }
      }
      rows.endRow();
    }
    return rows.build();
  }

  private static double[] times(double[][] a, double[] x) {
    return Arrays.stream(a)
        .mapToDouble(row -> IntStream.range(0, x.length).mapToDouble(j -> row[j] * x[j]).sum())
        .toArray();
  }

  private static double[][] transposed(double[][] a) {
    double[][] t = new double[a[0].length][a.length];
    for (int e = 0; e < a.length * t.length; e++) {
      t[e / a.length][e % a.length] = a[e % a.length][e / a.length];
    }
    return t;
  }

  @Property(seed = "1")
  void productsAndTransfersMatchDenseOnes(
      @ForAll @IntRange(min = 1, max = 40) int n,
      @ForAll @IntRange(min = 1, max = 4) int fine,
      @ForAll @IntRange(min = 1, max = 4) int coarse,
      @ForAll long seed) {
    Random random = new Random(seed);
    int m = 1 + random.nextInt(40);
    double[][] a = dense(n, n, fine, fine, random);
    double[][] p = dense(n, m, fine, coarse, random);
    double[] x = random.doubles((long) n * fine).toArray();
    double[] e = random.doubles((long) m * coarse).toArray();
    double[] y = x.clone();
    BlockRows rows = sparse(a, fine, fine);
    SparseProduct.multiply(rows.asMatrix(n), x, y, 0, n);
    assertThat(y).containsExactly(times(a, x), within(CLOSE));

    BlockRows prolongator = sparse(p, fine, coarse);
    FloatRows restriction = FloatCopies.roundAndTranspose(prolongator, n, m);
    double[] restricted = e.clone();
    restriction.multiply(1, x, restricted);
    assertThat(restricted).containsExactly(times(transposed(p), x), within(CLOSE));
    Arrays.fill(y, 0);
    restriction.addTransposed(e, y);
    assertThat(y).containsExactly(times(p, e), within(CLOSE));

    RowSum left = RowSum.of(coarse, fine, n);
    RowSum whole = left.forProducts(m);
    BlockRows galerkin =
        RowBuilder.collect(
            coarse,
            coarse,
            m,
            0,
            (row, into) -> {
              left.addProduct(restriction, row, rows);
              whole.addProduct(left, prolongator);
              whole.moveTo(into);
            });
    SparseProduct.multiply(galerkin.asMatrix(m), e, restricted, 0, m);
    assertThat(restricted).containsExactly(times(transposed(p), times(a, y)), within(CLOSE));
    for (int i = 0; i < m; i++) {
      int[] start = galerkin.rowStart();
      assertThat(Arrays.copyOfRange(galerkin.columns(), start[i], start[i + 1])).isSorted();
    }
  }

  @Property(seed = "2")
  void sweepsSolveTheirTriangles(
      @ForAll @IntRange(min = 1, max = 70) int n,
      @ForAll @IntRange(min = 1, max = 4) int size,
      @ForAll boolean symmetric,
      @ForAll long seed) {
    Random random = new Random(seed);
    int length = n * size;
    double[][] a = dense(n, n, size, size, random);
    double[][] upper = new double[length][length];
    double[][] lower = new double[length][length];
    double[] inverse = new double[length * size];
    for (int i = 0; i < length; i++) {
      a[i][i] += 2;
      for (int j = 0; j < length; j++) {
        a[i][j] = symmetric && j < i ? a[j][i] : a[i][j];
        upper[i][j] = j / size > i / size ? a[i][j] : 0;
        lower[i][j] = j / size < i / size ? a[i][j] : 0;
      }
      System.arraycopy(a[i], i / size * size, inverse, i * size, size);
    }
    for (int i = 0; i < n; i++) {
      assertThat(Blocks.invert(size, inverse, i * size * size, new double[size])).isPositive();
    }
    Sweeps sweeps = Sweeps.of(sparse(a, size, size).asMatrix(n), inverse, symmetric);
    double[] b = random.doubles(length).toArray();
    double[] x = random.doubles(length).toArray();
    double[] t = random.doubles(length).toArray();
    sweeps.forward(b, x, t);
    assertThat(sum(times(a, x), 1, t)).containsExactly(b, within(CLOSE));
    assertThat(sum(t, 1, times(upper, x))).containsExactly(new double[length], within(CLOSE));

    double[] y = x.clone();
    double[] rest = b.clone();
    sweeps.backward(y, rest);
    assertThat(sum(times(a, y), 1, times(lower, sum(x, -1, y)))).containsExactly(b, within(CLOSE));
    assertThat(sum(rest, 1, times(upper, y))).containsExactly(b, within(CLOSE));
  }

  @Property(seed = "3", tries = 30)
  void vectorPassesCoverEveryEntry(@ForAll @IntRange(max = 3000) int n) {
    double[] counting = IntStream.rangeClosed(1, n + 1).asDoubleStream().toArray();
    double[] y = counting.clone();
    Vectors.addAll(n, 2, new double[] {3, -2}, new double[][] {counting, counting}, y);
    assertThat(Vectors.dot(n, counting, y)).isEqualTo(n * (n + 1.0) * (2 * n + 1) / 3);
    assertThat(Vectors.largest(n, y)).isEqualTo(2.0 * n);
    assertThat(y[n]).isEqualTo(n + 1);
  }

  private static double[] sum(double[] x, double factor, double[] y) {
    return IntStream.range(0, x.length).mapToDouble(i -> x[i] + factor * y[i]).toArray();
  }
}
