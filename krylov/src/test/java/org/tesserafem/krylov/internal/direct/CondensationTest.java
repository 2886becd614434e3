package org.tesserafem.krylov.internal.direct;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Objects;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.tesserafem.linalg.internal.BlockMatrix;
import org.tesserafem.linalg.internal.RowBuilder;
import org.tesserafem.linalg.internal.Vectors;

class CondensationTest {
  @Property(seed = "34", tries = 25)
  void agreesWithDenseGaussianElimination(
      @ForAll @IntRange(min = 1, max = 3) int size,
      @ForAll @IntRange(min = 1, max = 90) int inner,
      @ForAll @IntRange(min = 1, max = 80) int outer,
      @ForAll @IntRange(min = 1, max = 3) int threads,
      @ForAll long seed) {
    int n = (inner + outer) * size;
    int eliminated = inner * size;
    double[][] a = sparseDefinite(n, new SplittableRandom(seed));
    Condensation condensed =
        Objects.requireNonNull(
            Condensation.of(blocks(a, size, inner + outer), blocks(a, size, inner), threads));

    double[] x = new double[eliminated];
    Arrays.setAll(x, i -> Arrays.stream(a[i], 0, eliminated).sum());
    condensed.interior().solve(x, x);
    assertThat(Arrays.stream(x).map(v -> Math.abs(v - 1)).max().orElseThrow()).isLessThan(1e-11);

    for (int k = 0; k < eliminated; k++) {
      for (int i = k + 1; i < n; i++) {
        double factor = a[i][k] / a[k][k];
        for (int j = k; j < n; j++) {
          a[i][j] -= factor * a[k][j];
        }
      }
    }
    double worst = 0;
    for (int i = 0; i < outer * size; i++) {
      for (int j = 0; j < outer * size; j++) {
        int at = ((i / size * outer + j / size) * size + i % size) * size + j % size;
        double error = condensed.complement().values()[at] - a[eliminated + i][eliminated + j];
        worst = Math.max(worst, Math.abs(error));
      }
    }
    assertThat(worst).isLessThan(1e-11);
  }

  @Test
  void aFloatingChainOfTwoSpringsCondensesToOneOfHalfTheStiffness() {
    double[][] a = {{2, -1, -1}, {-1, 1, 0}, {-1, 0, 1}};
    Condensation condensed =
        Objects.requireNonNull(Condensation.of(blocks(a, 1, 3), blocks(a, 1, 1), 1));
    assertThat(condensed.complement().values())
        .containsExactly(new double[] {0.5, -0.5, -0.5, 0.5}, within(1e-15));
  }

  @Test
  void anIndefiniteInteriorIsNotCondensed() {
    double[][] a = {{1, 2, 0}, {2, 1, 1}, {0, 1, 5}};
    assertThat(Condensation.of(blocks(a, 1, 3), blocks(a, 1, 2), 1)).isNull();
  }

  private static double[][] sparseDefinite(int n, SplittableRandom random) {
    double[][] a = new double[n][n];
    for (int k = 0; k < n; k++) {
      int i = random.nextInt(n);
      int j = random.nextInt(n);
      double spring = random.nextDouble();
      a[i][i] += spring;
      a[j][j] += spring;
      a[i][j] -= spring;
      a[j][i] -= spring;
      a[k][k] += 0.1;
    }
    return a;
  }

  private static BlockMatrix blocks(double[][] a, int size, int nodes) {
    RowBuilder rows = new RowBuilder(size, size, nodes, nodes);
    double[] block = new double[size * size];
    for (int i = 0; i < nodes; i++) {
      for (int j = 0; j < nodes; j++) {
        for (int e = 0; e < block.length; e++) {
          block[e] = a[i * size + e / size][j * size + e % size];
        }
        if (Vectors.largest(block.length, block) > 0) {
          rows.add(j, block, 0);
        }
      }
      rows.endRow();
    }
    return rows.build().asMatrix(nodes);
  }
}
