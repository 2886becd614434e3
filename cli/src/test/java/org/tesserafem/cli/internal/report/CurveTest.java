package org.tesserafem.cli.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class CurveTest {
  @Test
  void aLongHistoryKeepsItsSpikesAndItsEnds() {
    double[] values = new double[1_000_003];
    values[123_457] = 7;
    values[123_458] = -3;
    List<double[]> curve = Curve.of(new double[0], values);
    assertThat(curve.get(0))
        .hasSizeLessThan(2003)
        .isSorted()
        .contains(0, 123_457, 123_458, 1_000_002);
    assertThat(curve.get(1)).containsSequence(7, -3);
  }

  @Test
  void aShortHistoryIsKeptWhole() {
    double[] times = {0, 0.5, 2};
    double[] values = {1, 1, -4};
    assertThat(Curve.of(times, values)).containsExactly(times, values);
  }
}
