package org.tesserafem.cluster.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class CollectivesTest {
  @Property(seed = "1", tries = 40)
  void aSpanIsThePrefixSumOfItsGroup(
      @ForAll @IntRange(min = 1, max = 19) int size,
      @ForAll @IntRange(min = 1, max = 20) int group,
      @ForAll long seed) {
    long[] counts = new Random(seed).longs(size, 0, 1L << 40).toArray();
    List<Collectives.Span> spans =
        Threads.run(size, c -> Collectives.span(c, counts[c.rank()], group));
    for (int rank = 0; rank < size; rank++) {
      int first = rank - rank % group;
      assertThat(spans.get(rank))
          .isEqualTo(
              new Collectives.Span(
                  Arrays.stream(counts, first, rank).sum(),
                  Arrays.stream(counts, first, Math.min(size, first + group)).sum()));
    }
  }

  @Property(seed = "2", tries = 40)
  void sendersAreTheTransposeOfTargets(
      @ForAll @IntRange(min = 1, max = 19) int size, @ForAll long seed) {
    Random random = new Random(seed);
    int[][] targets = new int[size][];
    Arrays.setAll(
        targets, r -> random.ints(random.nextInt(size + 1), 0, size).distinct().toArray());
    List<int[]> senders = Threads.run(size, c -> Collectives.senders(c, targets[c.rank()]));
    for (int rank = 0; rank < size; rank++) {
      int own = rank;
      assertThat(senders.get(rank))
          .isEqualTo(
              IntStream.range(0, size)
                  .filter(other -> Arrays.stream(targets[other]).anyMatch(t -> t == own))
                  .toArray());
    }
  }

  @Property(seed = "3", tries = 40)
  void everyOfferLearnsTheLeastForItsEntry(
      @ForAll @IntRange(min = 1, max = 19) int size, @ForAll long seed) {
    Random random = new Random(seed);
    Map<Long, Long> least = new TreeMap<>();
    List<TreeMap<Long, Long>> offers =
        IntStream.range(0, size).mapToObj(rank -> new TreeMap<Long, Long>()).toList();
    for (Map<Long, Long> own : offers) {
      for (int left = random.nextInt(6); left > 0; left--) {
        own.put((long) random.nextInt(size) << 32 | random.nextInt(2), random.nextLong(100));
      }
      own.forEach((key, value) -> least.merge(key, Math.min(value, 50), Math::min));
    }
    List<Map<Long, Long>> answers =
        Threads.run(size, c -> Collectives.lower(c, offers.get(c.rank()), new long[] {50, 50}));
    for (int rank = 0; rank < size; rank++) {
      assertThat(answers.get(rank).keySet()).isEqualTo(offers.get(rank).keySet());
      assertThat(least).containsAllEntriesOf(answers.get(rank));
    }
  }

  @Test
  void offersForOneEntryDoNotPileUp() {
    List<Traffic> sent =
        Threads.run(
            64,
            c -> {
              Collectives.lower(c, Map.of(0L, (long) c.rank()), new long[1]);
              return c.traffic();
            });
    // Each of six hops has at most a key, an offer and a reply.
    assertThat(sent).allSatisfy(own -> assertThat(own.bytes()).isLessThanOrEqualTo(6 * 24));
  }
}
