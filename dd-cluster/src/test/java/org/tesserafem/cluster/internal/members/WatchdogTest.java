package org.tesserafem.cluster.internal.members;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.IntToLongFunction;
import org.junit.jupiter.api.Test;

class WatchdogTest {
  private static int tickOfLoss(IntToLongFunction frames, IntToLongFunction processorTime) {
    Watchdog watchdog = new Watchdog(Watchdog.LOCAL_PATIENCE);
    for (int tick = 0; tick < 10_000; tick++) {
      if (watchdog.isLost(frames.applyAsLong(tick), processorTime.applyAsLong(tick))) {
        return tick;
      }
    }
    return -1;
  }

  @Test
  void aFrozenMemberIsLostSoon() {
    assertThat(tickOfLoss(tick -> 5, tick -> 7)).isEqualTo(Watchdog.FROZEN_TICKS);
  }

  @Test
  void aSilentMemberThatWorksHasLong() {
    assertThat(tickOfLoss(tick -> 5, tick -> 1 + tick / 4)).isEqualTo(Watchdog.LOCAL_PATIENCE);
    assertThat(tickOfLoss(tick -> 5, tick -> -1)).isEqualTo(Watchdog.LOCAL_PATIENCE);
  }

  @Test
  void anIdleMemberThatBeatsIsKept() {
    assertThat(tickOfLoss(tick -> tick / 2, tick -> 7)).isEqualTo(-1);
  }
}
