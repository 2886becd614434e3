package org.tesserafem.linalg.internal.dense;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.tesserafem.linalg.internal.Simd;

class TileKernelTest {
  private static final TileKernel PLAIN = new PlainTileKernel();

  private static double[] tile(TileKernel kernel, int depth, double[] a, double[] b) {
    double[] product = new double[131];
    Arrays.fill(product, 7);
    kernel.multiply(depth, a, 1, 5 + 8 * depth, b, 3, product, 2);
    return product;
  }

  @Property(seed = "1", tries = 40)
  void vectorKernelGivesThePlainBits(@ForAll long seed, @ForAll @IntRange(max = 40) int depth) {
    TileKernel vector = Simd.choose(TileKernel.class, "VectorTileKernel", PLAIN);
    assertThat(vector).isNotSameAs(PLAIN);
    Random random = new Random(seed);
    double[] a = random.doubles(16L * depth + 5, -1, 1).toArray();
    double[] b = random.doubles(8L * depth + 3, -1, 1).toArray();
    assertThat(tile(vector, depth, a, b)).isEqualTo(tile(PLAIN, depth, a, b));
  }

  @Property(seed = "2", tries = 40)
  void plainKernelMultiplies(@ForAll long seed, @ForAll @IntRange(max = 40) int depth) {
    Random random = new Random(seed);
    double[] a = random.ints(16L * depth + 5, 1, 99).asDoubleStream().toArray();
    double[] b = random.ints(8L * depth + 3, 1, 99).asDoubleStream().toArray();
    double[] expected = new double[131];
    expected[0] = expected[1] = expected[130] = 7;
    for (int k = 0; k < depth; k++) {
      for (int j = 0; j < 8; j++) {
        for (int i = 0; i < 8; i++) {
          expected[2 + 16 * j + i] += a[1 + 8 * k + i] * b[3 + 8 * k + j];
          expected[10 + 16 * j + i] += a[5 + 8 * (depth + k) + i] * b[3 + 8 * k + j];
        }
      }
    }
    assertThat(tile(PLAIN, depth, a, b)).isEqualTo(expected);
  }
}
