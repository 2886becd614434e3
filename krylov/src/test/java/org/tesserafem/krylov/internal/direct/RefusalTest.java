package org.tesserafem.krylov.internal.direct;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tesserafem.base.InputException;

class RefusalTest {
  private static void assertRefused(TestMatrix matrix, boolean symmetric, String pattern) {
    assertThatThrownBy(() -> SparseFactorization.of(matrix.blocks(1), symmetric, 2))
        .isInstanceOf(InputException.class)
        .hasMessageFindingMatch(pattern);
  }

  @Property(seed = "1", tries = 60)
  void floatingBodyIsSingular(@ForAll long seed, @ForAll boolean symmetric) {
    Random random = new Random(seed);
    TestMatrix matrix =
        TestMatrix.springs(
            2 + random.nextInt(15), 1 + random.nextInt(15), 1 + random.nextInt(6), 0, random);
    double[] scales = random.doubles(matrix.order(), -9, 9).map(Math::exp).toArray();
    assertRefused(
        matrix.scale(scales, scales), symmetric, "singular to working precision: row \\d+");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void namesARowOfTheLoosePart(boolean symmetric) {
    for (double stiffness : new double[] {1, 0.3}) {
      TestMatrix matrix = TestMatrix.springs(20, 20, 1, 3, new Random(1)).add(0, 0, 1);
      matrix.spring(400, 401, stiffness).spring(401, 402, 7 * stiffness);
      assertRefused(matrix, symmetric, "singular to working precision: row 40[123] ");
    }
  }

  @Test
  void namesARedundantConstraint() {
    TestMatrix matrix = TestMatrix.springs(20, 20, 1, 3, new Random(1)).add(0, 0, 1);
    int[] nodes = {5, 77, 390};
    for (int t = 0; t < 3; t++) {
      matrix.addBoth(400 + t, nodes[t], 0.3).addBoth(400 + t, nodes[(t + 1) % 3], -0.3);
    }
    assertRefused(matrix, true, "singular to working precision: row 40[123] ");
  }

  @Property(seed = "2", tries = 20)
  void pressureOfEnclosedFlowIsSingular(
      @ForAll long seed, @ForAll @IntRange(min = 3, max = 20) int side) {
    // Darcy flow between cells: a flux for each inner face, and a pressure known up to a constant.
    Random random = new Random(seed);
    int cells = side * side;
    TestMatrix matrix = new TestMatrix(cells + 2 * side * (side - 1));
    for (int cell = 0, face = cells; cell < cells; cell++) {
      for (int other : new int[] {cell % side > 0 ? cell - 1 : -1, cell - side}) {
        if (other >= 0) {
          double area = 0.5 + random.nextDouble();
          matrix
              .add(face, face, 0.5 + random.nextDouble())
              .addBoth(face, cell, area)
              .addBoth(face++, other, -area);
        }
      }
    }
    assertRefused(matrix, true, "singular to working precision");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void weaklyHeldBodyIsSolved(boolean symmetric) {
    TestMatrix matrix = TestMatrix.springs(20, 20, 1, 0, new Random(1)).add(0, 0, 1e-10);
    double[] x = new double[400];
    x[0] = 1e-10;
    SparseFactorization.of(matrix.blocks(1), symmetric, 1).solve(x, x);
    assertThat(x[399]).isCloseTo(1, within(1e-3));
  }

  @Test
  void namesStructuralFaults() {
    assertRefused(
        new TestMatrix(3).add(0, 0, 1).add(1, 1, 0).add(2, 2, 1),
        true,
        "structurally singular: row 2 has no nonzero");
    TestMatrix crowded = new TestMatrix(3).add(0, 0, 1).add(0, 1, 1).add(1, 2, 1).add(2, 2, 5);
    assertRefused(crowded, false, "structurally singular: row 2 is one of 2 rows .* in 1 column;");
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY})
  void namesAnEntryThatIsNotFinite(double value) {
    assertRefused(new TestMatrix(3).shift(1).add(1, 1, value), true, "row 2 of the matrix holds");
    assertRefused(
        new TestMatrix(3).shift(1).addBoth(1, 2, value), true, "row 2 of the matrix holds");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void refusesWhatTheHeapCannotHold(boolean symmetric) {
    // A random graph has no small separators, so its factor is nearly dense.
    int blockSize = 12;
    int n = 12_000;
    Random random = new Random(1);
    TestMatrix matrix = new TestMatrix(blockSize * n).shift(1);
    for (int k = 0; k < 3 * n; k++) {
      matrix.spring(random.nextInt(blockSize * n), random.nextInt(blockSize * n), 1);
    }
    FactorizationPlan plan = FactorizationPlan.of(matrix.blocks(blockSize), symmetric, 2);
    assertThat(plan.bytes()).isGreaterThan(Runtime.getRuntime().maxMemory());
    assertThat(plan.fits()).isFalse();
    assertThatThrownBy(plan::factor)
        .isInstanceOf(InputException.class)
        .hasMessageFindingMatch("needs \\d+ MB to factor 144000 unknowns .*-Xmx\\d+m.*iterative");
  }
}
