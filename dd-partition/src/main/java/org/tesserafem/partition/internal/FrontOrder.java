package org.tesserafem.partition.internal;

import java.util.List;
import org.tesserafem.mesh.internal.CellBlock;
import org.tesserafem.mesh.internal.Incidence;

/**
 * Numbers nodes and cells in the reverse of a breadth-first sweep from a far end of each connected
 * piece, after Cuthill and McKee (1969) and George (1971). A node's neighbours then lie within one
 * front of it, and cells follow their nodes. The sweep goes through cells, so it needs no node
 * graph.
 */
final class FrontOrder {
  private final CellBlock[] blocks;
  private final Incidence cellsOf;
  private final int[] nodes;
  private final int[] cells;
  private final byte[] nodeSweeps;
  private final byte[] cellSweeps;
  private int nodesFound;
  private int cellsFound;

  FrontOrder(int nodeCount, int cellCount, List<CellBlock> blocks) {
    this.blocks = blocks.toArray(new CellBlock[0]);
    cellsOf = Incidence.nodeToCells(nodeCount, blocks);
    nodes = new int[nodeCount];
    cells = new int[cellCount];
    nodeSweeps = new byte[nodeCount];
    cellSweeps = new byte[cellCount];
    for (int seed = 0; nodesFound < nodeCount; seed++) {
      if (nodeSweeps[seed] == 0) {
        int firstNode = nodesFound;
        int firstCell = cellsFound;
        sweep(seed, (byte) 1);
        int farthest = nodes[nodesFound - 1];
        nodesFound = firstNode;
        cellsFound = firstCell;
        sweep(farthest, (byte) 2);
      }
    }
  }

  private void sweep(int seed, byte sweep) {
    int head = nodesFound;
    nodeSweeps[seed] = sweep;
    nodes[nodesFound++] = seed;
    while (head < nodesFound) {
      visitCells(nodes[head++], sweep);
    }
  }

  private void visitCells(int node, byte sweep) {
    int[] around = cellsOf.targets();
    for (int at = cellsOf.offsets()[node], end = cellsOf.offsets()[node + 1]; at < end; at++) {
      if (cellSweeps[around[at]] != sweep) {
        visitNodes(around[at], sweep);
      }
    }
  }

  private void visitNodes(int cell, byte sweep) {
    cellSweeps[cell] = sweep;
    cells[cellsFound++] = cell;
    CellBlock block = blocks[blockOf(cell)];
    int[] connectivity = block.nodes();
    int width = block.type().nodeCount();
    int first = (cell - block.firstCell()) * width;
    for (int at = first; at < first + width; at++) {
      if (nodeSweeps[connectivity[at]] != sweep) {
        nodeSweeps[connectivity[at]] = sweep;
        nodes[nodesFound++] = connectivity[at];
      }
    }
  }

  private int blockOf(int cell) {
    int index = blocks.length - 1;
    while (cell < blocks[index].firstCell()) {
      index--;
    }
    return index;
  }

  /** Returns each node's new number. */
  int[] nodeNumbers() {
    int[] numbers = new int[nodes.length];
    for (int k = 0; k < nodes.length; k++) {
      numbers[nodes[k]] = nodes.length - 1 - k;
    }
    return numbers;
  }

  /** Returns each cell's new number, which lies in the cell's own block. */
  int[] cellNumbers() {
    int[] ends = new int[blocks.length];
    for (int b = 0; b < blocks.length; b++) {
      ends[b] = blocks[b].firstCell() + blocks[b].cellCount();
    }
    int[] numbers = new int[cells.length];
    for (int cell : cells) {
      numbers[cell] = --ends[blockOf(cell)];
    }
    return numbers;
  }
}
