package org.tesserafem.simulation.internal.adapt;

import java.util.Arrays;
import java.util.BitSet;
import org.tesserafem.base.internal.IntList;
import org.tesserafem.mesh.internal.CellBlock;
import org.tesserafem.mesh.internal.adapt.CoarseCells;
import org.tesserafem.mesh.internal.adapt.Forest;

/** Tells which of a forest's nodes a subdomain shares with each neighbour. */
final class Frontier {
  private final Forest forest;
  private final int[] parts;
  private final int rank;
  private final CoarseCells coarseCells;

  /** The coarse nodes that this subdomain shares with any other. */
  private final BitSet vertices = new BitSet();

  private final int[] neighbours;

  Frontier(Forest forest, int[] parts, int rank) {
    this.forest = forest;
    this.parts = parts;
    this.rank = rank;
    coarseCells = new CoarseCells(forest);
    CellBlock block = forest.coarse().blocks().get(0);
    int[] nodes = block.nodes();
    int corners = block.type().nodeCount();
    BitSet own = new BitSet();
    for (int at = 0; at < nodes.length; at++) {
      if (parts[at / corners] == rank) {
        own.set(nodes[at]);
      }
    }
    BitSet others = new BitSet();
    for (int at = 0; at < nodes.length; at++) {
      if (parts[at / corners] != rank && own.get(nodes[at])) {
        vertices.set(nodes[at]);
        others.set(parts[at / corners]);
      }
    }
    neighbours = others.stream().toArray();
  }

  /** Returns the subdomains that share a node with this one, ascending. */
  int[] neighbours() {
    return neighbours;
  }

  /** Returns for each neighbour the places in a list of the nodes that both hold, ascending. */
  int[][] shared(int[] nodes) {
    IntList[] places = new IntList[neighbours.length];
    Arrays.setAll(places, n -> new IntList());
    IntList cells = new IntList();
    int[] support = new int[4];
    for (int place = 0; place < nodes.length; place++) {
      if (isAmongVertices(nodes[place], support)) {
        coarseCells.around(nodes[place], cells);
        if (hasOwn(cells)) {
          enter(place, cells, places);
        }
      }
    }
    return Arrays.stream(places).map(IntList::toArray).toArray(int[][]::new);
  }

  private boolean isAmongVertices(int node, int[] support) {
    for (int k = forest.support(node, support) - 1; k >= 0; k--) {
      if (!vertices.get(support[k])) {
        return false;
      }
    }
    return true;
  }

  private boolean hasOwn(IntList cells) {
    for (int k = 0; k < cells.size(); k++) {
      if (parts[cells.get(k)] == rank) {
        return true;
      }
    }
    return false;
  }

  private void enter(int place, IntList cells, IntList[] places) {
    for (int k = 0; k < cells.size(); k++) {
      if (parts[cells.get(k)] != rank) {
        IntList list = places[Arrays.binarySearch(neighbours, parts[cells.get(k)])];
        if (list.size() == 0 || list.get(list.size() - 1) != place) {
          list.add(place);
        }
      }
    }
  }
}
