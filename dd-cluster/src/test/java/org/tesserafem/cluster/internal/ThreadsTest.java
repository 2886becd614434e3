package org.tesserafem.cluster.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.tesserafem.base.InputException;

class ThreadsTest {
  @Property(seed = "11", tries = 30)
  void reductionsReachEverySubdomain(@ForAll @IntRange(min = 1, max = 19) int size) {
    List<double[]> results =
        Threads.run(
            size,
            own ->
                new double[] {
                  own.sum(own.rank() + 1),
                  own.max(-own.rank()),
                  own.any(own.rank() == size - 1) ? 1 : 0,
                  own.any(false) ? 1 : 0
                });
    assertThat(results).hasSize(size);
    for (double[] result : results) {
      assertThat(result).containsExactly(size * (size + 1) / 2.0, 0, 1, 0);
    }
  }

  @Property(seed = "12", tries = 30)
  void combineKeepsSubdomainOrder(@ForAll @IntRange(min = 1, max = 19) int size) {
    BinaryOperator<int[]> join =
        (low, high) -> IntStream.concat(Arrays.stream(low), Arrays.stream(high)).toArray();
    for (int[] all : Threads.run(size, c -> c.combine(new int[] {c.rank()}, int[].class, join))) {
      assertThat(all).isEqualTo(IntStream.range(0, size).toArray());
    }
  }

  @Test
  void messagesKeepTheirOrderAndPassCollectives() {
    List<int[]> received =
        Threads.run(
            3,
            own -> {
              for (int i = 0; i < 500; i++) {
                own.send((own.rank() + 1) % 3, new int[] {i});
              }
              own.barrier();
              int from = (own.rank() + 2) % 3;
              return IntStream.range(0, 500).map(i -> own.receive(from, int[].class)[0]).toArray();
            });
    assertThat(received).allMatch(all -> Arrays.equals(all, IntStream.range(0, 500).toArray()));
  }

  @Test
  void oneFailureEndsAllAndIsThrown() {
    InputException failure = new InputException("cell 7 is tangled");
    assertThatThrownBy(
            () ->
                Threads.run(
                    5,
                    own -> {
                      if (own.rank() == 3) {
                        throw failure;
                      }
                      return own.sum(1);
                    }))
        .isSameAs(failure);
  }
}
