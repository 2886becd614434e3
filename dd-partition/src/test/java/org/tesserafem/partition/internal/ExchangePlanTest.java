package org.tesserafem.partition.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.tesserafem.cluster.internal.Communicator;
import org.tesserafem.cluster.internal.Threads;

class ExchangePlanTest {
  private static final int NODES = 40;

  /** Values of all sizes, so that any other order of summing would give other bits. */
  @Property(seed = "1", tries = 60)
  void everyHolderGetsTheSumInSubdomainOrder(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 9) int subdomains,
      @ForAll @IntRange(min = 1, max = 3) int width) {
    Random random = new Random(seed);
    int everyone = (1 << subdomains) - 1;
    int[] holders = random.ints(NODES, 1, everyone + 1).toArray();
    holders[0] = everyone;
    holders[1] = 1 << random.nextInt(subdomains);
    double[][] given = new double[subdomains][NODES * width];
    for (double[] values : given) {
      Arrays.setAll(values, k -> Math.scalb(random.nextGaussian(), random.nextInt(40)));
    }
    Threads.run(
        subdomains,
        communicator -> {
          int rank = communicator.rank();
          List<Integer> nodes = localOrder(holders, rank);
          ExchangePlan plan = plan(communicator, holders, nodes);
          double[] sums = new double[nodes.size() * width];
          Arrays.setAll(sums, k -> given[rank][nodes.get(k / width) * width + k % width]);
          double[] maxima = sums.clone();
          plan.sum(sums, width);
          plan.max(maxima, width);
          for (int k = 0; k < sums.length; k++) {
            int node = nodes.get(k / width);
            double sum = 0;
            double max = Double.NEGATIVE_INFINITY;
            for (int holder = 0; holder < subdomains; holder++) {
              if (holds(holders[node], holder)) {
                sum += given[holder][node * width + k % width];
                max = Math.max(max, given[holder][node * width + k % width]);
              }
            }
            assertThat(sums[k]).isEqualTo(sum);
            assertThat(maxima[k]).isEqualTo(max);
          }
          return rank;
        });
  }

  private static boolean holds(int holders, int rank) {
    return (holders >> rank & 1) == 1;
  }

  /** Returns 0 for an interior node, 1 for one shared and owned, 2 for one owned elsewhere. */
  private static int run(int holders, int rank) {
    return holders == 1 << rank ? 0 : Integer.numberOfTrailingZeros(holders) == rank ? 1 : 2;
  }

  private static List<Integer> localOrder(int[] holders, int rank) {
    List<Integer> nodes =
        new ArrayList<>(
            IntStream.range(0, NODES).filter(n -> holds(holders[n], rank)).boxed().toList());
    Collections.shuffle(nodes, new Random(rank));
    nodes.sort(Comparator.comparingInt(node -> run(holders[node], rank)));
    return nodes;
  }

  private static ExchangePlan plan(Communicator communicator, int[] holders, List<Integer> nodes) {
    int rank = communicator.rank();
    int[] others = IntStream.range(0, communicator.size()).filter(r -> r != rank).toArray();
    int[][] shared = new int[others.length][];
    Arrays.setAll(
        shared,
        n ->
            nodes.stream()
                .filter(node -> holds(holders[node], others[n]))
                .sorted()
                .mapToInt(nodes::indexOf)
                .toArray());
    int interior = (int) nodes.stream().filter(node -> run(holders[node], rank) < 1).count();
    int owned = (int) nodes.stream().filter(node -> run(holders[node], rank) < 2).count();
    return new ExchangePlan(communicator, interior, owned, nodes.size(), others, shared);
  }
}
