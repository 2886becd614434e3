package org.tesserafem.krylov.internal.mic0;

import java.util.Arrays;
import org.tesserafem.base.internal.IntList;
import org.tesserafem.cluster.internal.Collectives;
import org.tesserafem.cluster.internal.Communicator;

/**
 * Moves values between the nodes' owners and the strips. If the subdomains are those strips, only
 * the nodes on their borders travel; any other partition costs more traffic and changes nothing.
 */
final class Handover {
  /** How many lines are copied together. */
  private static final int BAND = 32;

  private final Communicator communicator;

  /** For each strip, the owned nodes that it holds. */
  private final int[][] nodes;

  /** For each owner, where its nodes stand in this strip. */
  private final int[][] slots;

  /** Collective. */
  Handover(Communicator communicator, Lattice lattice, Strip strip, int owned) {
    this.communicator = communicator;
    int size = communicator.size();
    int[] counts = new int[size];
    int[] holders = new int[owned];
    for (int node = 0; node < owned; node++) {
      holders[node] = strip.holder(lattice.heights()[node] >> 1);
      counts[holders[node]]++;
    }
    nodes = new int[size][];
    int[][] theirs = new int[size][];
    for (int rank = 0; rank < size; rank++) {
      nodes[rank] = new int[counts[rank]];
      theirs[rank] = new int[counts[rank]];
    }
    Arrays.fill(counts, 0);
    for (int node : byBand(lattice, owned)) {
      int holder = holders[node];
      nodes[holder][counts[holder]] = node;
      theirs[holder][counts[holder]++] =
          strip.slot(holder, lattice.lines()[node], lattice.heights()[node] >> 1);
    }
    slots = new int[size][];
    Arrays.fill(slots, new int[0]);
    slots[communicator.rank()] = theirs[communicator.rank()];
    IntList strips = new IntList();
    for (int rank = 0; rank < size; rank++) {
      if (rank != communicator.rank() && counts[rank] > 0) {
        strips.add(rank);
        communicator.send(rank, theirs[rank]);
      }
    }
    for (int owner : Collectives.senders(communicator, strips.toArray())) {
      slots[owner] = communicator.receive(owner, int[].class);
    }
    if (communicator.any(overlaps(strip.lines() * strip.stride()))) {
      throw Refusals.unstructured();
    }
  }

  /** Nodes are often numbered across the lines, and a copy in that order would miss every cache. */
  private static int[] byBand(Lattice lattice, int owned) {
    int[] next = new int[lattice.shape().lines() / BAND + 2];
    for (int node = 0; node < owned; node++) {
      next[lattice.lines()[node] / BAND + 1]++;
    }
    for (int band = 1; band < next.length; band++) {
      next[band] += next[band - 1];
    }
    int[] order = new int[owned];
    for (int node = 0; node < owned; node++) {
      order[next[lattice.lines()[node] / BAND]++] = node;
    }
    return order;
  }

  private boolean overlaps(int room) {
    boolean[] taken = new boolean[room];
    boolean twice = false;
    for (int[] ofOwner : slots) {
      for (int slot : ofOwner) {
        twice |= taken[slot];
        taken[slot] = true;
      }
    }
    return twice;
  }

  /** Collective: copies one of the {@code width} values of each node into the strips. */
  void toStrips(double[] byNode, int width, int offset, double[] bySlot) {
    communicator.countExchange();
    int own = communicator.rank();
    for (int rank = 0; rank < nodes.length; rank++) {
      if (rank != own && nodes[rank].length > 0) {
        communicator.send(rank, pack(byNode, nodes[rank], width, offset));
      }
    }
    copy(byNode, nodes[own], width, offset, bySlot, slots[own], 1, 0);
    for (int rank = 0; rank < slots.length; rank++) {
      if (rank != own && slots[rank].length > 0) {
        unpack(communicator.receive(rank, double[].class), bySlot, slots[rank], 1, 0);
      }
    }
  }

  /** Collective: the way back. */
  void toOwners(double[] bySlot, double[] byNode, int width, int offset) {
    communicator.countExchange();
    int own = communicator.rank();
    for (int rank = 0; rank < slots.length; rank++) {
      if (rank != own && slots[rank].length > 0) {
        communicator.send(rank, pack(bySlot, slots[rank], 1, 0));
      }
    }
    copy(bySlot, slots[own], 1, 0, byNode, nodes[own], width, offset);
    for (int rank = 0; rank < nodes.length; rank++) {
      if (rank != own && nodes[rank].length > 0) {
        unpack(communicator.receive(rank, double[].class), byNode, nodes[rank], width, offset);
      }
    }
  }

  private static void copy(
      double[] from,
      int[] at,
      int width,
      int offset,
      double[] into,
      int[] to,
      int step,
      int shift) {
    for (int k = 0; k < at.length; k++) {
      into[to[k] * step + shift] = from[at[k] * width + offset];
    }
  }

  private static double[] pack(double[] from, int[] at, int width, int offset) {
    double[] message = new double[at.length];
    for (int k = 0; k < at.length; k++) {
      message[k] = from[at[k] * width + offset];
    }
    return message;
  }

  private static void unpack(double[] message, double[] into, int[] at, int width, int offset) {
    for (int k = 0; k < at.length; k++) {
      into[at[k] * width + offset] = message[k];
    }
  }
}
