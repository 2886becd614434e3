package org.tesserafem.simulation.internal.posing;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.tesserafem.cluster.internal.Collectives;
import org.tesserafem.cluster.internal.Communicator;
import org.tesserafem.linalg.internal.BlockMatrix;
import org.tesserafem.partition.internal.ExchangePlan;

/**
 * The connected parts of the whole mesh.
 *
 * @param bodyOfNode for each matrix node here; empty if the subdomain lies within one body
 * @param only that body
 */
record Bodies(int count, int[] bodyOfNode, int only) {
  int of(int node) {
    return bodyOfNode.length == 0 ? only : bodyOfNode[node];
  }

  /** Collective. */
  static Bodies find(ExchangePlan plan, BlockMatrix pattern) {
    int[] part = localParts(pattern);
    int parts = 1;
    for (int own : part) {
      parts = Math.max(parts, own + 1);
    }
    long[] labels = new long[parts];
    for (int p = 0; p < parts; p++) {
      labels[p] = ((long) plan.communicator().rank() << 32) | p;
    }
    long[] around = lowestAround(plan, part, labels);
    // The lowest part of each body has no lower one beside it, so one such part means one body.
    int lowest = 0;
    for (int p = 0; p < parts; p++) {
      lowest += around[p] == labels[p] ? 1 : 0;
    }
    if (plan.communicator().sum(lowest) == 1) {
      return new Bodies(1, new int[0], 0);
    }
    while (plan.communicator().any(!Arrays.equals(around, labels))) {
      follow(plan.communicator(), labels, around);
      around = lowestAround(plan, part, labels);
    }
    long[] all =
        plan.communicator().combine(distinct(labels, new long[0]), long[].class, Bodies::distinct);
    for (int node = 0; node < part.length; node++) {
      part[node] = Arrays.binarySearch(all, labels[part[node]]);
    }
    return new Bodies(all.length, part, Arrays.binarySearch(all, labels[0]));
  }

  private static long[] distinct(long[] first, long[] second) {
    long[] both = Arrays.copyOf(first, first.length + second.length);
    System.arraycopy(second, 0, both, first.length, second.length);
    Arrays.sort(both);
    int count = 0;
    for (long label : both) {
      if (count == 0 || both[count - 1] != label) {
        both[count++] = label;
      }
    }
    return Arrays.copyOf(both, count);
  }

  /**
   * Collective: each part passes the lowest label around it to the part that its own label names,
   * and takes that part's label in return. Labels thus leap over ever longer distances (Shiloach
   * and Vishkin, 1982), where from neighbour to neighbour a row of P subdomains would take P
   * rounds.
   */
  private static void follow(Communicator communicator, long[] labels, long[] around) {
    long[] named = labels.clone();
    Map<Long, Long> offers = new TreeMap<>();
    for (int p = 0; p < labels.length; p++) {
      offers.merge(named[p], around[p], Math::min);
    }
    Map<Long, Long> answers = Collectives.lower(communicator, offers, labels);
    for (int p = 0; p < labels.length; p++) {
      labels[p] = Math.min(labels[p], Objects.requireNonNull(answers.get(named[p])));
    }
  }

  /** Collective: returns for each part the lowest of its label and those of the parts beside it. */
  private static long[] lowestAround(ExchangePlan plan, int[] part, long[] labels) {
    for (int n = 0; n < plan.neighbours().length; n++) {
      int[] nodes = plan.shared()[n];
      // One label stands for all the nodes of a subdomain that is in one part.
      long[] message = new long[part.length == 0 ? 1 : nodes.length];
      for (int k = 0; k < message.length; k++) {
        message[k] = labels[part.length == 0 ? 0 : part[nodes[k]]];
      }
      plan.communicator().send(plan.neighbours()[n], message);
    }
    long[] around = labels.clone();
    for (int n = 0; n < plan.neighbours().length; n++) {
      long[] theirs = plan.communicator().receive(plan.neighbours()[n], long[].class);
      int[] nodes = plan.shared()[n];
      for (int k = 0; k < nodes.length; k++) {
        int own = part.length == 0 ? 0 : part[nodes[k]];
        around[own] = Math.min(around[own], theirs[theirs.length == 1 ? 0 : k]);
      }
    }
    return around;
  }

  /** Returns each node's part within the subdomain, or nothing if there is but one. */
  private static int[] localParts(BlockMatrix pattern) {
    int n = pattern.rowCount();
    int[] parent = new int[n];
    int roots = 0;
    // In a numbering with locality, each node's lowest neighbour already links nearly all.
    for (int node = 0; node < n; node++) {
      parent[node] = pattern.columns()[pattern.rowStart()[node]];
      roots += parent[node] == node ? 1 : 0;
    }
    for (int node = 0; node < n && roots > 1; node++) {
      roots -= joinNeighbours(pattern, parent, node);
    }
    if (roots == 1) {
      return new int[0];
    }
    for (int node = 0, next = 0; node < n; node++) {
      parent[node] = parent[node] == node ? next++ : parent[parent[node]];
    }
    return parent;
  }

  private static int joinNeighbours(BlockMatrix pattern, int[] parent, int node) {
    int joins = 0;
    int own = root(parent, node);
    for (int k = pattern.rowStart()[node]; pattern.columns()[k] < node; k++) {
      int other = root(parent, pattern.columns()[k]);
      if (other != own) {
        parent[Math.max(own, other)] = Math.min(own, other);
        own = Math.min(own, other);
        joins++;
      }
    }
    return joins;
  }

  private static int root(int[] parent, int start) {
    int node = start;
    while (parent[node] != node) {
      parent[node] = parent[parent[node]];
      node = parent[node];
    }
    return node;
  }
}
