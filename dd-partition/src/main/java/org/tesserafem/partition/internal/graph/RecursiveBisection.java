package org.tesserafem.partition.internal.graph;

import java.util.Arrays;
import java.util.List;
import org.tesserafem.base.internal.IntList;

/** Makes the first partition of a coarse graph, by multilevel bisections of grown regions. */
final class RecursiveBisection {
  private static final int COARSEST = 60;
  private static final int SEEDS = 4;
  private static final double SLACK = 0.01;

  private final Coarsener coarsener;
  private final Dice dice;

  RecursiveBisection(Coarsener coarsener, Dice dice) {
    this.coarsener = coarsener;
    this.dice = dice;
  }

  /** Returns each vertex's part. The balance is rough, and a part may be empty. */
  int[] partition(WeightedGraph graph, int count) {
    if (count == 1 || graph.size() <= 1) {
      return new int[graph.size()];
    }
    int[] shares = {count / 2, count - count / 2};
    int[] side = bisect(graph, (int) ((long) graph.total() * shares[0] / count));
    int[] part = new int[side.length];
    int[] index = new int[side.length];
    for (int half = 0; half < 2; half++) {
      IntList list = new IntList();
      for (int v = 0; v < side.length; v++) {
        index[v] = side[v] == half ? list.size() : -1;
        if (side[v] == half) {
          list.add(v);
        }
      }
      int[] members = list.toArray();
      int[] inner = partition(graph.induced(members, index, false), shares[half]);
      for (int k = 0; k < members.length; k++) {
        part[members[k]] = half * shares[0] + inner[k];
      }
    }
    return part;
  }

  private int[] bisect(WeightedGraph graph, int target) {
    List<Coarsener.Step> steps = coarsener.coarsen(graph, COARSEST, 2, dice);
    WeightedGraph coarsest = Coarsener.coarsest(graph, steps);
    Parts best = grow(coarsest, target, false);
    for (int attempt = 1; attempt < SEEDS; attempt++) {
      Parts parts = grow(coarsest, target, attempt % 2 == 1);
      best = parts.isBetterThan(best) ? parts : best;
    }
    for (int level = steps.size() - 1; level >= 0; level--) {
      WeightedGraph fine = steps.get(level).fine();
      best = new Parts(fine, steps.get(level).project(best.part), limits(fine, target));
      Balancer.diffuse(best, false);
      CutRefiner.refine(best, false, dice);
    }
    return best.part;
  }

  private static int[] limits(WeightedGraph graph, int target) {
    int slack = Math.max(graph.heaviestVertex(), (int) (SLACK * target));
    int rest = graph.total() - target;
    return new int[] {target + Math.min(slack, rest), rest + Math.min(slack, target)};
  }

  /**
   * Grows part 0 from a random vertex, always by the neighbour that raises the cut least, or else
   * by the one with the largest share of its edges in the part, which does not leak through light
   * edges.
   */
  private Parts grow(WeightedGraph graph, int target, boolean byShare) {
    int[] side = new int[graph.size()];
    Arrays.fill(side, 1);
    Parts parts = new Parts(graph, side, limits(graph, target));
    GainQueue front = new GainQueue(side.length);
    int next = dice.roll(side.length);
    while (parts.weight[0] < target) {
      while (side[next] == 0) {
        next = (next + 1) % side.length;
      }
      int v = front.isEmpty() ? next : front.pop();
      parts.move(v, 0);
      for (int e = graph.start()[v]; e < graph.start()[v + 1]; e++) {
        int u = graph.adjacent()[e];
        if (side[u] == 1) {
          front.put(
              u,
              byShare ? (int) (1024L * parts.external[u] / parts.degree[u]) : parts.gainBound(u));
        }
      }
    }
    CutRefiner.refine(parts, false, dice);
    return parts;
  }
}
