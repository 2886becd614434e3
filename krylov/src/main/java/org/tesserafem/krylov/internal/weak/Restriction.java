package org.tesserafem.krylov.internal.weak;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongToIntFunction;
import java.util.stream.IntStream;
import org.tesserafem.cluster.internal.Communicator;
import org.tesserafem.linalg.internal.BlockRows;
import org.tesserafem.partition.internal.ExchangePlan;

/**
 * Carries vectors from the distributed fine mesh to each subdomain's own mesh of the whole domain.
 * Every subdomain restricts its piece to each other's mesh, and sends that. Nodes are matched by
 * keys, which are the same wherever a node is held.
 */
public final class Restriction {
  private final ExchangePlan plan;
  private final Communicator communicator;
  private final NodeTree tree;
  private final Target target;
  private final int width;

  /** For each of the other subdomains, in their order. */
  private final List<Link> links = new ArrayList<>();

  private final double[] hierarchical;

  /**
   * A subdomain's mesh of the whole domain. Its <em>rows</em> are its nodes that do not hang.
   *
   * @param keys of each node
   * @param covering for each other subdomain, the nodes of the cells in its part
   * @param spread each node's weights on the rows
   * @param ownRows the row of each node of the piece
   */
  public record Target(
      long[] keys, int[][] covering, BlockRows spread, int rowCount, int[] ownRows) {}

  /** What is sent to another subdomain, and the target's nodes for which that one sends. */
  private record Link(int other, Offer offer, int[] nodes) {}

  /**
   * Collective.
   *
   * @param tree of the plan's nodes
   * @param find the plan's node that has a key, or -1
   * @param width the count of unknowns at a node
   */
  public Restriction(
      ExchangePlan plan, NodeTree tree, LongToIntFunction find, Target target, int width) {
    this.plan = plan;
    this.tree = tree;
    this.target = target;
    this.width = width;
    communicator = plan.communicator();
    hierarchical = new double[plan.nodeCount() * width];
    int[] others =
        IntStream.range(0, communicator.size()).filter(s -> s != communicator.rank()).toArray();
    for (int other : others) {
      communicator.send(
          other,
          Arrays.stream(target.covering[other]).mapToLong(node -> target.keys[node]).toArray());
    }
    int[] rows = tree.rowsByNode(plan.nodeCount());
    List<Offer> offers = new ArrayList<>();
    for (int other : others) {
      long[] request = communicator.receive(other, long[].class);
      Offer offer = new Offer(tree, rows, Arrays.stream(request).mapToInt(find).toArray());
      communicator.send(other, offer.granted());
      offers.add(offer);
    }
    for (int k = 0; k < others.length; k++) {
      int[] asked = target.covering[others[k]];
      int[] granted = communicator.receive(others[k], int[].class);
      links.add(
          new Link(
              others[k], offers.get(k), Arrays.stream(granted).map(at -> asked[at]).toArray()));
    }
  }

  /** Returns the target's row of each of the plan's nodes; not a copy. */
  int[] ownRows() {
    return target.ownRows;
  }

  /** Collective: restricts a load, of which the owned entries are read, to the target's rows. */
  void restrict(double[] load, double[] restricted) {
    int owned = plan.ownedCount() * width;
    if (!links.isEmpty()) {
      System.arraycopy(load, 0, hierarchical, 0, owned);
      Arrays.fill(hierarchical, owned, hierarchical.length, 0);
      tree.accumulate(hierarchical, width);
      communicator.countExchange();
    }
    for (Link link : links) {
      communicator.send(link.other, link.offer.restrict(hierarchical, width));
    }
    Arrays.fill(restricted, 0);
    place(load, plan.ownedCount(), restricted);
    for (Link link : links) {
      add(link.nodes, communicator.receive(link.other, double[].class), restricted);
    }
  }

  private void place(double[] fine, int count, double[] rows) {
    for (int node = 0; node < count; node++) {
      for (int c = 0; c < width; c++) {
        rows[target.ownRows[node] * width + c] = fine[node * width + c];
      }
    }
  }

  private void add(int[] nodes, double[] message, double[] rows) {
    for (int k = 0; k < nodes.length; k++) {
      Weights.scatter(target.spread, nodes[k], 1, message, k * width, rows, width);
    }
  }

  /**
   * Collective: returns which unknowns of the target's rows are fixed. Outside the piece they are
   * those whose functions reach a fixed fine unknown, so that no support is lost however small.
   */
  public boolean[] fix(boolean[] fixed) {
    byte[] fine = new byte[fixed.length];
    for (int k = 0; k < fine.length; k++) {
      fine[k] = (byte) (fixed[k] ? 1 : 0);
    }
    for (Link link : links) {
      communicator.send(link.other, link.offer.reach(fine, width));
    }
    byte[] marks = new byte[target.rowCount * width];
    for (Link link : links) {
      byte[] message = communicator.receive(link.other, byte[].class);
      for (int k = 0; k < link.nodes.length; k++) {
        Weights.mark(target.spread, link.nodes[k], message, k * width, marks, width);
      }
    }
    for (int node = 0; node < plan.nodeCount(); node++) {
      System.arraycopy(fine, node * width, marks, target.ownRows[node] * width, width);
    }
    boolean[] held = new boolean[marks.length];
    for (int k = 0; k < held.length; k++) {
      held[k] = marks[k] != 0;
    }
    return held;
  }

  /** Collective: returns at each of the target's nodes the field of a consistent vector. */
  public double[] sample(double[] field) {
    for (Link link : links) {
      communicator.send(link.other, link.offer.pick(field, width));
    }
    BlockRows spread = target.spread;
    double[] rows = new double[target.rowCount * width];
    for (Link link : links) {
      double[] message = communicator.receive(link.other, double[].class);
      for (int k = 0; k < link.nodes.length; k++) {
        int first = spread.rowStart()[link.nodes[k]];
        if (spread.rowStart()[link.nodes[k] + 1] == first + 1) {
          System.arraycopy(message, k * width, rows, spread.columns()[first] * width, width);
        }
      }
    }
    place(field, plan.nodeCount(), rows);
    double[] sampled = new double[spread.rowCount() * width];
    for (int node = 0; node < spread.rowCount(); node++) {
      for (int k = spread.rowStart()[node]; k < spread.rowStart()[node + 1]; k++) {
        for (int c = 0; c < width; c++) {
          sampled[node * width + c] += spread.values()[k] * rows[spread.columns()[k] * width + c];
        }
      }
    }
    return sampled;
  }
}
