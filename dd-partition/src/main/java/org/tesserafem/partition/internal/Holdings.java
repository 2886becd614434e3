package org.tesserafem.partition.internal;

import java.util.Arrays;
import org.tesserafem.mesh.internal.CellBlock;
import org.tesserafem.mesh.internal.MeshData;

/**
 * Which cells and nodes of a whole mesh each subdomain holds. A cell's or node's <em>slot</em> is
 * its position in its subdomain's list. The memory is linear, however many subdomains there are.
 */
final class Holdings {
  private final int[] cellPart;
  private final int[] cellSlot;
  private final int[][] cells;
  private final int[][] nodes;

  /** Where each node's entries begin in the next two arrays, by ascending subdomain. */
  private final int[] firstHolder;

  private final int[] holder;
  private final int[] nodeSlot;

  Holdings(MeshData mesh, int[] cellPart, int parts) {
    this.cellPart = cellPart;
    cellSlot = new int[cellPart.length];
    cells = listCells(cellPart, parts, cellSlot);
    nodes = new int[parts][];
    int[] seenBy = new int[mesh.nodeCount()];
    int[] found = new int[mesh.nodeCount()];
    int[] ends = new int[mesh.nodeCount() + 1];
    for (int part = 0; part < parts; part++) {
      int count = 0;
      for (int cell : cells[part]) {
        CellBlock block = mesh.blocks().get(mesh.blockOf(cell));
        count = appendUnseen(block, cell, part + 1, seenBy, found, count);
      }
      nodes[part] = Arrays.copyOf(found, count);
      tally(nodes[part], ends);
    }
    accumulate(ends);
    holder = new int[ends[mesh.nodeCount()]];
    nodeSlot = new int[holder.length];
    for (int part = parts - 1; part >= 0; part--) {
      enter(part, nodes[part], ends, holder, nodeSlot);
    }
    firstHolder = ends;
  }

  private static int[][] listCells(int[] cellPart, int parts, int[] cellSlot) {
    int[] sizes = new int[parts];
    for (int cell = 0; cell < cellPart.length; cell++) {
      cellSlot[cell] = sizes[cellPart[cell]]++;
    }
    int[][] cells = new int[parts][];
    for (int part = 0; part < parts; part++) {
      if (sizes[part] == 0) {
        throw new IllegalStateException("the partitioner left subdomain " + part + " empty");
      }
      cells[part] = new int[sizes[part]];
    }
    for (int cell = 0; cell < cellPart.length; cell++) {
      cells[cellPart[cell]][cellSlot[cell]] = cell;
    }
    return cells;
  }

  private static int appendUnseen(
      CellBlock block, int cell, int stamp, int[] seenBy, int[] found, int count) {
    int[] connectivity = block.nodes();
    int width = block.type().nodeCount();
    int first = (cell - block.firstCell()) * width;
    int end = count;
    for (int at = first; at < first + width; at++) {
      if (seenBy[connectivity[at]] != stamp) {
        seenBy[connectivity[at]] = stamp;
        found[end++] = connectivity[at];
      }
    }
    return end;
  }

  private static void tally(int[] nodes, int[] counts) {
    for (int node : nodes) {
      counts[node]++;
    }
  }

  private static void accumulate(int[] counts) {
    for (int i = 1; i < counts.length; i++) {
      counts[i] += counts[i - 1];
    }
  }

  private static void enter(int part, int[] nodes, int[] ends, int[] holder, int[] nodeSlot) {
    for (int slot = 0; slot < nodes.length; slot++) {
      int at = --ends[nodes[slot]];
      holder[at] = part;
      nodeSlot[at] = slot;
    }
  }

  int[] cellParts() {
    return cellPart.clone();
  }

  /** Returns a subdomain's cells, ascending. */
  int[] cells(int part) {
    return cells[part];
  }

  int[] nodes(int part) {
    return nodes[part];
  }

  /** Returns -1 if the subdomain does not hold the cell. */
  int cellSlot(int cell, int part) {
    return cellPart[cell] == part ? cellSlot[cell] : -1;
  }

  /** Returns -1 if the subdomain does not hold the node. */
  int nodeSlot(int node, int part) {
    for (int at = firstHolder[node]; at < firstHolder[node + 1]; at++) {
      if (holder[at] == part) {
        return nodeSlot[at];
      }
    }
    return -1;
  }

  /** Returns {@code neighbour << 32 | node} for each node that a subdomain shares, ascending. */
  long[] sharings(int part) {
    int count = 0;
    for (int node : nodes[part]) {
      count += firstHolder[node + 1] - firstHolder[node] - 1;
    }
    long[] sharings = new long[count];
    for (int node : nodes[part]) {
      for (int at = firstHolder[node]; at < firstHolder[node + 1]; at++) {
        if (holder[at] != part) {
          sharings[--count] = (long) holder[at] << 32 | node;
        }
      }
    }
    Arrays.sort(sharings);
    return sharings;
  }
}
