package org.tesserafem.examples.internal.scaling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.tesserafem.cluster.internal.Traffic;
import org.tesserafem.examples.internal.scaling.Workload.Sample;

class ScalingTest {
  @Test
  void theBoxGrowsWithTheSubdomainsAndOneAloneSendsNothing() {
    Sample alone = Workload.elasticity(3).solve(1);
    assertThat(alone.unknowns()).isEqualTo(3 * 4 * 4 * 4);
    assertThat(alone.setUp().messages() + alone.solve().messages()).isZero();
    Sample four = Workload.poisson(6).solve(4);
    assertThat(four.unknowns()).isEqualTo(13 * 13 * 7);
    assertThat(four.solve().messages()).isGreaterThan(four.iterations());
  }

  @Test
  void theModelFollowsALineInTheLogarithmButNeverFalls() {
    List<Sample> samples = new ArrayList<>();
    for (int power = 6; power <= 8; power++) {
      Traffic rising = new Traffic(0, 0, 100L * power, 7);
      samples.add(new Sample(1 << power, 0, 20 - power, rising, rising, 0));
    }
    Forecast forecast = Forecast.of(samples, 1024);
    assertThat(forecast.messages()).isCloseTo(1000, within(1e-9));
    assertThat(forecast.bytes()).isCloseTo(7, within(1e-9));
    assertThat(forecast.iterations()).isEqualTo(12);
  }
}
