package org.tesserafem.simulation.internal.domain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;
import org.tesserafem.assembly.internal.space.Numbering;
import org.tesserafem.base.internal.IntList;
import org.tesserafem.cluster.internal.Communicator;
import org.tesserafem.partition.internal.ExchangePlan;
import org.tesserafem.partition.internal.MeshPiece;

/**
 * Finds the matrix nodes that a subdomain has in common with its neighbours, and numbers them last.
 *
 * @param newIndex where each node of the numbering goes
 */
record SharedNodes(ExchangePlan plan, int[] newIndex) {
  private static final int KEY_LENGTH = 4;

  /** Collective. */
  static SharedNodes match(Communicator communicator, MeshPiece piece, Numbering numbering) {
    int[] neighbours = piece.neighbours();
    long[][][] offered = new long[neighbours.length][][];
    boolean[] common = new boolean[numbering.keyCount() == 0 ? 0 : piece.mesh().nodeCount()];
    for (int n = 0; n < neighbours.length; n++) {
      offered[n] = candidates(piece, numbering, piece.sharedNodes()[n], common);
      long[] message = new long[offered[n].length * KEY_LENGTH];
      for (int k = 0; k < offered[n].length; k++) {
        System.arraycopy(offered[n][k], 0, message, k * KEY_LENGTH, KEY_LENGTH);
      }
      communicator.send(neighbours[n], message);
    }
    IntList linked = new IntList();
    List<int[]> shared = new ArrayList<>();
    for (int n = 0; n < neighbours.length; n++) {
      IntList nodes = atMeshNodes(numbering, piece.sharedNodes()[n]);
      addConfirmed(offered[n], communicator.receive(neighbours[n], long[].class), nodes);
      if (nodes.size() > 0) {
        linked.add(neighbours[n]);
        shared.add(nodes.toArray());
      }
    }
    return ordered(
        communicator, numbering.nodeCount(), linked.toArray(), shared.toArray(new int[0][]));
  }

  private static IntList atMeshNodes(Numbering numbering, int[] meshNodes) {
    IntList nodes = new IntList(meshNodes.length);
    for (int channel = 0; channel < numbering.layout().channels(); channel++) {
      for (int meshNode : meshNodes) {
        if (numbering.nodeAt(channel, meshNode) >= 0) {
          nodes.add(numbering.nodeAt(channel, meshNode));
        }
      }
    }
    return nodes;
  }

  /**
   * Returns the sorted global names, each followed by its node, of the nodes on edges and faces
   * whose vertices the neighbour has. It need not have the edge or face itself.
   */
  private static long[][] candidates(
      MeshPiece piece, Numbering numbering, int[] meshNodes, boolean[] common) {
    if (numbering.keyCount() == 0) {
      return new long[0][];
    }
    Arrays.fill(common, false);
    for (int meshNode : meshNodes) {
      common[meshNode] = true;
    }
    List<long[]> names = new ArrayList<>();
    IntToLongFunction global = piece.globalNode();
    for (int key = 0; key < numbering.keyCount(); key++) {
      int a = numbering.keyVertex(key, 0);
      int b = numbering.keyVertex(key, 1);
      int c = numbering.keyVertex(key, 2);
      if (common[a] && common[b] && common[c]) {
        names.add(
            new long[] {
              global.applyAsLong(a),
              global.applyAsLong(b),
              global.applyAsLong(c),
              numbering.keyCode(key),
              numbering.keyNode(key)
            });
      }
    }
    names.sort(Arrays::compare);
    return names.toArray(new long[0][]);
  }

  private static void addConfirmed(long[][] own, long[] theirs, IntList nodes) {
    int at = 0;
    for (long[] name : own) {
      int order = 1;
      while (at < theirs.length && order > 0) {
        order = Arrays.compare(name, 0, KEY_LENGTH, theirs, at, at + KEY_LENGTH);
        at += order > 0 ? KEY_LENGTH : 0;
      }
      if (order == 0) {
        nodes.add((int) name[KEY_LENGTH]);
      }
    }
  }

  private static SharedNodes ordered(
      Communicator communicator, int nodeCount, int[] neighbours, int[][] shared) {
    // 0 for interior, 1 for owned and 2 for foreign nodes; lower neighbours come last and so win.
    int[] newIndex = new int[nodeCount];
    int[] counts = {nodeCount, 0, 0};
    for (int n = neighbours.length - 1; n >= 0; n--) {
      for (int node : shared[n]) {
        counts[newIndex[node]]--;
        newIndex[node] = neighbours[n] < communicator.rank() ? 2 : 1;
        counts[newIndex[node]]++;
      }
    }
    int owned = counts[0] + counts[1];
    assign(newIndex, new int[] {0, counts[0], owned});
    for (int[] nodes : shared) {
      for (int k = 0; k < nodes.length; k++) {
        nodes[k] = newIndex[nodes[k]];
      }
    }
    return new SharedNodes(
        new ExchangePlan(communicator, counts[0], owned, nodeCount, neighbours, shared), newIndex);
  }

  private static void assign(int[] kinds, int[] next) {
    for (int node = 0; node < kinds.length; node++) {
      kinds[node] = next[kinds[node]]++;
    }
  }
}
