package org.tesserafem.krylov.internal.schwarz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class SineTransformTest {
  @Property(seed = "7", tries = 70)
  void equalsTheSumsOfSinesAtAnyLength(@ForAll @IntRange(min = 1, max = 70) int length) {
    double[] lines = new Random(length).doubles(2L * length, -1, 1).toArray();
    double[] expected = new double[lines.length];
    for (int e = 0; e < lines.length; e++) {
      for (int j = 1; j <= length; j++) {
        expected[e] +=
            lines[2 * (j - 1) + e % 2] * Math.sin(Math.PI * j * (e / 2 + 1) / (length + 1));
      }
    }
    new SineTransform(length).apply(lines, 0, 1, 2);
    assertThat(lines).containsExactly(expected, within(1e-12));
  }
}
