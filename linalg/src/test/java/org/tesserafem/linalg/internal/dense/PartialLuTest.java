package org.tesserafem.linalg.internal.dense;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class PartialLuTest {
  /** A matrix in which some columns are small in the candidate rows, and so must be passed over. */
  private static double[] matrix(Random random, int order, int candidates, double weakShare) {
    double[] a = random.doubles((long) order * order, -1, 1).toArray();
    for (int j = 0; j < candidates; j++) {
      double scale = random.nextDouble() < weakShare ? 1e-7 : 1;
      for (int i = 0; i < candidates; i++) {
        a[j * order + i] *= scale;
      }
    }
    return a;
  }

  private static int[] labels(int order) {
    return IntStream.range(0, order).toArray();
  }

  @Property(seed = "1")
  void factorsAndComplementMultiplyBack(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 90) int order) {
    Random random = new Random(seed);
    int candidates = random.nextBoolean() ? order : 1 + random.nextInt(order);
    double[] given = matrix(random, order, candidates, random.nextDouble());
    double[] a = given.clone();
    int[] rows = labels(order);
    int[] columns = labels(order);
    int pivots = new PartialLu(new Team(1)).factor(a, candidates, rows, columns);
    assertThat(pivots).isBetween(candidates == order ? order : 0, candidates);
    assertThat(Arrays.copyOf(rows, candidates)).containsExactlyInAnyOrder(labels(candidates));
    assertThat(Arrays.copyOf(columns, candidates)).containsExactlyInAnyOrder(labels(candidates));
    double error = 0;
    double multiplier = 0;
    for (int j = 0; j < order; j++) {
      for (int i = 0; i < order; i++) {
        boolean inL = j < pivots && i > j;
        double sum = inL ? a[j * order + i] * a[j * order + j] : a[j * order + i];
        for (int k = 0; k < Math.min(pivots, Math.min(i, j)); k++) {
          sum += a[k * order + i] * a[j * order + k];
        }
        error = Math.max(error, Math.abs(sum - given[columns[j] * order + rows[i]]));
        multiplier = Math.max(multiplier, inL ? Math.abs(a[j * order + i]) : 0);
      }
    }
    assertThat(error).isLessThan(1e-11);
    assertThat(multiplier).isLessThanOrEqualTo(100);
  }

  @Test
  void teamGivesTheSameBits() {
    int order = 701;
    double[] alone = matrix(new Random(1), order, 290, 0.1);
    double[] shared = alone.clone();
    int pivots = new PartialLu(new Team(1)).factor(alone, 290, labels(order), labels(order));
    try (Team team = new Team(3)) {
      new PartialLu(team).factor(shared, 290, labels(order), labels(order));
    }
    assertThat(pivots).isBetween(230, 289);
    assertThat(Arrays.mismatch(alone, shared)).isEqualTo(-1);
  }

  @Test
  void failureOfATaskReachesTheCaller() {
    try (Team team = new Team(3)) {
      assertThatThrownBy(() -> team.forEach(50, (worker, index) -> Objects.checkIndex(index, 20)))
          .isInstanceOf(IndexOutOfBoundsException.class);
    }
  }
}
