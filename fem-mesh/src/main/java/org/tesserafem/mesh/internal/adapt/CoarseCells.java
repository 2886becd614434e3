package org.tesserafem.mesh.internal.adapt;

import java.util.BitSet;
import org.tesserafem.base.internal.IntList;
import org.tesserafem.mesh.internal.GroupData;
import org.tesserafem.mesh.internal.Incidence;
import org.tesserafem.mesh.internal.MeshData;

/** Finds the coarse cells on whose closure a forest's nodes lie. */
public final class CoarseCells {
  private final Forest forest;
  private final int corners;
  private final Incidence nodeToCells;
  private final int[] support = new int[Nodes.SUPPORT];
  private int supportSize;

  public CoarseCells(Forest forest) {
    this.forest = forest;
    corners = forest.coarse().dimension() + 1;
    nodeToCells = Incidence.nodeToCells(forest.coarse());
  }

  /** Fills a list with the coarse cells that hold a node, ascending. */
  public void around(int node, IntList cells) {
    cells.clear();
    supportSize = forest.support(node, support);
    int[] offsets = nodeToCells.offsets();
    for (int at = offsets[support[0]]; at < offsets[support[0] + 1]; at++) {
      if (Integer.bitCount(supportIn(nodeToCells.targets()[at])) == supportSize) {
        cells.add(nodeToCells.targets()[at]);
      }
    }
  }

  /** Returns which of a cell's vertices are in the support of the node last asked for. */
  private int supportIn(int cell) {
    int bits = 0;
    for (int corner = 0; corner < corners; corner++) {
      for (int k = 0; k < supportSize; k++) {
        bits |= forest.vertex(cell, corner) == support[k] ? 1 << corner : 0;
      }
    }
    return bits;
  }

  /**
   * Extends a coarse node set as uniform refinement does: over the entities that it covers, but for
   * those that only cut across the inside from boundary nodes to boundary nodes.
   *
   * @param nodes the forest's node for each node of the fine mesh
   */
  GroupData nodeSet(GroupData group, int[] nodes) {
    NodeSet set = new NodeSet(group);
    IntList members = new IntList();
    for (int node = 0; node < nodes.length; node++) {
      if (set.covers(nodes[node])) {
        members.add(node);
      }
    }
    return new GroupData(group.name(), group.number(), 0, members.toArray(), new byte[0]);
  }

  private final class NodeSet {
    private final BitSet members = new BitSet();
    private final BitSet inside;
    private final boolean everything;

    /** For each coarse cell, the vertices that face an exterior facet. */
    private final byte[] facingOut;

    private final IntList cells = new IntList();

    NodeSet(GroupData group) {
      MeshData coarse = forest.coarse();
      for (int node : group.members()) {
        members.set(node);
      }
      everything = group.size() == coarse.nodeCount();
      inside = (BitSet) members.clone();
      facingOut = new byte[coarse.cellCount()];
      GroupData exterior = coarse.exterior();
      int[] facets = InheritedGroups.entityBits(coarse.types().get(0).shape(), corners - 2);
      for (int i = 0; i < exterior.size(); i++) {
        int cell = exterior.members()[i];
        int facet = facets[exterior.entities()[i]];
        facingOut[cell] |= (byte) (~facet & ((1 << corners) - 1));
        for (int rest = facet; rest != 0; rest &= rest - 1) {
          inside.clear(forest.vertex(cell, Integer.numberOfTrailingZeros(rest)));
        }
      }
    }

    boolean covers(int node) {
      int size = forest.support(node, support);
      for (int k = 0; k < size; k++) {
        if (!members.get(support[k])) {
          return false;
        }
      }
      if (size == 1 || everything) {
        return true;
      }
      around(node, cells);
      for (int k = 0; k < cells.size(); k++) {
        int cell = cells.get(k);
        if ((facingOut[cell] & ~supportIn(cell)) != 0 || hasMemberInside(cell)) {
          return true;
        }
      }
      return false;
    }

    private boolean hasMemberInside(int cell) {
      for (int corner = 0; corner < corners; corner++) {
        if (inside.get(forest.vertex(cell, corner))) {
          return true;
        }
      }
      return false;
    }
  }
}
