package org.tesserafem.linalg.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.tesserafem.linalg.internal.RecurrenceKernel.Operands;
import org.tesserafem.linalg.internal.RecurrenceKernel.Step;

class RecurrenceKernelTest {
  /** Row i couples to the next one alone, so that every stretch of rows reads from another. */
  @Property(tries = 20, seed = "7")
  void takesAStepInPlaceOnLongMatrices(@ForAll @IntRange(min = 2000, max = 9000) int n) {
    Random random = new Random(n);
    double[] a = random.doubles(n).toArray();
    double[] weights = random.doubles(n).toArray();
    double[] r = random.doubles(n).toArray();
    double[] w = random.doubles(n).toArray();
    int[] next = IntStream.range(0, n).map(i -> (i + 1) % n).toArray();
    BlockMatrix matrix = new BlockMatrix(1, n, n, IntStream.rangeClosed(0, n).toArray(), next, a);
    RecurrenceKernel kernel = new RecurrenceKernel(matrix, weights);
    double[] x = new double[n];
    double[] y = w.clone();

    kernel.start(2, r, x);
    kernel.advance(new Step(3, 5, 7, 11), new Operands(r, x, y, y), new double[n], 0, n);

    double[] expected = new double[n];
    for (int i = 0; i < n; i++) {
      double product = a[i] * 2 * weights[next[i]] * r[next[i]];
      expected[i] = weights[i] * (3 * r[i] + 5 * product + 14 * r[i]) + 11 * w[i];
    }
    assertThat(y).containsExactly(expected, within(1e-13));
  }
}
