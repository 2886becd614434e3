package org.tesserafem.partition.internal.graph;

import java.util.Arrays;
import java.util.List;

/**
 * Multilevel k-way partitioning (Karypis and Kumar, 1998): coarsen the graph, partition the
 * coarsest, and refine the parts on each level on the way back.
 */
public final class KWay {
  /** The most that a part may weigh, over the mean. */
  public static final double IMBALANCE = 1.03;

  /** The factor by which the cut may grow so that parts become connected. */
  private static final double PRICE_OF_CONNECTION = 1.5;

  private static final int VERTICES_PER_PART = 30;
  private static final int MAX_TRIES = 4;
  private static final int TRIAL_SIZE = 4000;

  private final Coarsener coarsener = new Coarsener();
  private final WeightedGraph whole;
  private final int count;
  private final Dice dice;

  private KWay(WeightedGraph whole, int count, long seed) {
    this.whole = whole;
    this.count = count;
    dice = new Dice(seed);
  }

  /**
   * Returns each vertex's part. No part outweighs both {@link #IMBALANCE} times the mean and the
   * mean plus the heaviest vertex. Parts are connected unless no way is found to have that within
   * the balance and at a fair price in cut. No part is empty, unless there are more parts than
   * vertices: then vertex v is alone in part v.
   */
  public static int[] partition(Graph graph, int parts, long seed) {
    if (parts < 1) {
      throw new IllegalArgumentException("cannot make " + parts + " parts");
    }
    int[] part = new int[graph.vertexCount()];
    if (parts >= part.length) {
      Arrays.setAll(part, v -> v);
    } else if (parts > 1) {
      return new KWay(WeightedGraph.of(graph), parts, seed).run();
    }
    return part;
  }

  /** The first partition decides much, so the best of a few is taken, at a middle level. */
  private int[] run() {
    int coarsest = (int) Math.min(whole.size(), (long) VERTICES_PER_PART * count);
    List<Coarsener.Step> steps = coarsener.coarsen(whole, Math.max(coarsest, TRIAL_SIZE), 2, dice);
    WeightedGraph middle = Coarsener.coarsest(whole, steps);
    Parts best = attempt(middle, coarsest);
    int tries = Math.min(MAX_TRIES, MAX_TRIES * 16 / count);
    for (int attempt = 1; attempt < tries; attempt++) {
      Parts parts = attempt(middle, coarsest);
      best = parts.isBetterThan(best) ? parts : best;
    }
    return uncoarsen(steps, best).part;
  }

  private Parts attempt(WeightedGraph graph, int size) {
    List<Coarsener.Step> steps = coarsener.coarsen(graph, size, 2, dice);
    WeightedGraph coarsest = Coarsener.coarsest(graph, steps);
    int[] part = new RecursiveBisection(coarsener, dice).partition(coarsest, count);
    Parts parts = new Parts(coarsest, part, limits(coarsest));
    Repairs.fillEmpty(parts);
    return uncoarsen(steps, improve(parts));
  }

  private Parts uncoarsen(List<Coarsener.Step> steps, Parts coarse) {
    Parts parts = coarse;
    for (int level = steps.size() - 1; level >= 0; level--) {
      WeightedGraph fine = steps.get(level).fine();
      parts = improve(new Parts(fine, steps.get(level).project(parts.part), limits(fine)));
    }
    return parts;
  }

  /** Broken parts are mended on every level: on a fine one, much weight cannot move neatly. */
  private Parts improve(Parts parts) {
    balanceAndRefine(parts, false);
    List<int[]> strays = Repairs.strays(parts);
    if (strays.isEmpty()) {
      return parts;
    }
    Parts mended = new Parts(parts.graph, parts.part.clone(), parts.limit);
    Repairs.reconnect(mended, strays);
    Balancer.diffuse(mended, true);
    balanceAndRefine(mended, true);
    return mended.cut() <= PRICE_OF_CONNECTION * parts.cut() ? mended : parts;
  }

  private void balanceAndRefine(Parts parts, boolean keepConnected) {
    Balancer.diffuse(parts, false);
    Balancer.force(parts);
    CutRefiner.refine(parts, keepConnected, dice);
  }

  /** Leaves room for the heaviest vertex in the lightest part, so that the limits can be met. */
  private int[] limits(WeightedGraph graph) {
    long total = graph.total();
    long heaviest = graph.heaviestVertex();
    long limit = Math.max((long) (IMBALANCE * total / count), (total - 1) / count + heaviest);
    int[] limits = new int[count];
    Arrays.fill(limits, (int) Math.min(limit, total));
    return limits;
  }
}
