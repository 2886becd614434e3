package org.tesserafem.partition.internal.graph;

import java.util.List;

/** Finds a light set of vertices whose removal leaves two sides of similar weight. */
public final class VertexSeparator {
  /** The label of a vertex that lies on neither side. */
  public static final byte SEPARATOR = 2;

  private static final int COARSEST = 100;
  private static final int SEEDS = 2;
  private static final int TRIES = 6;
  private static final int GROUP = 4;
  private static final int LARGE = 10_000;
  private static final int SHRINK = 60;

  private final Coarsener coarsener = new Coarsener();
  private final SeparatorRefiner refiner;
  private double cost;

  /** Makes one thread's work space, for graphs of up to that many vertices. */
  VertexSeparator(int capacity) {
    refiner = new SeparatorRefiner(capacity);
  }

  /** Labels each vertex 0, 1 or {@link #SEPARATOR}, so that no edge joins a 0 to a 1. */
  public static byte[] of(Graph graph, long seed) {
    byte[] labels = new byte[graph.vertexCount()];
    if (labels.length > 0) {
      int[] side = new VertexSeparator(labels.length).find(WeightedGraph.of(graph), new Dice(seed));
      for (int v = 0; v < labels.length; v++) {
        labels[v] = (byte) side[v];
      }
    }
    return labels;
  }

  /** Large graphs get several tries from a middle level, where they cost little. */
  int[] find(WeightedGraph graph, Dice dice) {
    if (graph.size() < LARGE) {
      return once(graph, dice);
    }
    List<Coarsener.Step> steps = coarsener.coarsen(graph, graph.size() / SHRINK, GROUP, dice);
    WeightedGraph middle = Coarsener.coarsest(graph, steps);
    int[] best = once(middle, dice);
    double bestCost = cost;
    for (int attempt = 1; attempt < TRIES; attempt++) {
      int[] side = once(middle, dice);
      if (cost < bestCost) {
        best = side;
        bestCost = cost;
      }
    }
    return uncoarsen(steps, best);
  }

  private int[] once(WeightedGraph graph, Dice dice) {
    List<Coarsener.Step> steps = coarsener.coarsen(graph, COARSEST, GROUP, dice);
    WeightedGraph coarsest = Coarsener.coarsest(graph, steps);
    int[] best = new int[0];
    cost = Double.POSITIVE_INFINITY;
    for (int attempt = 0; attempt < SEEDS; attempt++) {
      int[] side = refiner.grow(coarsest, dice.roll(coarsest.size()));
      double sideCost = refiner.refine(coarsest, side);
      if (sideCost < cost) {
        best = side;
        cost = sideCost;
      }
    }
    return uncoarsen(steps, best);
  }

  private int[] uncoarsen(List<Coarsener.Step> steps, int[] coarseSide) {
    int[] side = coarseSide;
    for (int level = steps.size() - 1; level >= 0; level--) {
      side = steps.get(level).project(side);
      cost = refiner.refine(steps.get(level).fine(), side);
    }
    return side;
  }
}
