package org.tesserafem.simulation.internal.overlap;

import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.tesserafem.krylov.internal.weak.NodeTree;
import org.tesserafem.linalg.internal.BlockMatrix;
import org.tesserafem.linalg.internal.BlockRows;
import org.tesserafem.linalg.internal.RowBuilder;
import org.tesserafem.linalg.internal.RowSum;
import org.tesserafem.mesh.internal.CellBlock;

/**
 * Makes the fields on a patch of several levels continuous: a node that lies on a larger cell takes
 * that cell's value. The other nodes are the <em>rows</em>.
 */
final class HangingNodes {
  private final KeyedSpace space;
  private final NodeTree hanging;
  private final int[] treeRows;
  private final int[] rowOf;
  private final int rowCount;
  private final BlockRows spread;

  /** Takes the cells on which nodes may hang. */
  HangingNodes(KeyedSpace space, IntPredicate larger) {
    this.space = space;
    hanging = find(space, larger);
    int nodeCount = space.keys().length;
    treeRows = hanging.rowsByNode(nodeCount);
    rowOf = new int[nodeCount];
    int count = 0;
    for (int node = 0; node < nodeCount; node++) {
      boolean free = treeRows[node] < 0 && space.find(space.keys()[node]) == node;
      rowOf[node] = free ? count++ : -1;
    }
    rowCount = count;
    RowBuilder builder = new RowBuilder(1, 1, nodeCount, 2L * nodeCount - count);
    for (int node = 0; node < nodeCount; node++) {
      expand(node, 1, builder);
      builder.endRow();
    }
    spread = builder.build();
  }

  private static NodeTree find(KeyedSpace space, IntPredicate larger) {
    Offspring offspring = new Offspring(space);
    List<CellBlock> blocks = space.space().layout().mesh().blocks();
    long[] corners = new long[Patch.MOST_VERTICES];
    for (int b = 0; b < blocks.size(); b++) {
      CellBlock block = blocks.get(b);
      for (int cell = block.firstCell(), end = cell + block.cellCount(); cell < end; cell++) {
        if (larger.test(cell)) {
          Patch.corners(block, cell, space.meshKeys(), corners);
          offspring.addCell(b, corners);
        }
      }
    }
    return offspring.tree();
  }

  /** A parent may itself hang, on a still larger cell. */
  private void expand(int node, double weight, RowBuilder into) {
    int row = treeRows[node];
    if (rowOf[node] >= 0) {
      into.add(rowOf[node], weight);
    } else if (row < 0) {
      expand(space.find(space.keys()[node]), weight, into);
    } else {
      BlockRows parents = hanging.parents();
      for (int k = parents.rowStart()[row]; k < parents.rowStart()[row + 1]; k++) {
        expand(parents.columns()[k], weight * parents.values()[k], into);
      }
    }
  }

  int rowCount() {
    return rowCount;
  }

  /** Returns the row of the node with a key, which must not hang. */
  int row(long key) {
    return Objects.checkIndex(rowOf[space.find(key)], rowCount);
  }

  /** Returns each node's weights on the rows, of which one may come more than once. */
  BlockRows spread() {
    return spread;
  }

  /** Returns a matrix on the rows, given it on the nodes. */
  BlockMatrix condense(BlockMatrix matrix) {
    int size = matrix.blockSize();
    BlockRows gather = transposed();
    RowSum sum = RowSum.of(size, size, rowCount);
    RowBuilder condensed = new RowBuilder(size, size, rowCount, matrix.blockCount());
    Share share = new Share(matrix, spread);
    for (int row = 0; row < rowCount; row++) {
      for (int k = gather.rowStart()[row]; k < gather.rowStart()[row + 1]; k++) {
        sum.add(share.of(gather.columns()[k], gather.values()[k]), 0);
      }
      sum.moveTo(condensed);
    }
    return condensed.build().asMatrix(rowCount);
  }

  private BlockRows transposed() {
    int[] start = new int[rowCount + 1];
    for (int k = 0; k < spread.blockCount(); k++) {
      start[spread.columns()[k]]++;
    }
    for (int row = 0; row < rowCount; row++) {
      start[row + 1] += start[row];
    }
    int[] nodes = new int[spread.blockCount()];
    double[] weights = new double[nodes.length];
    for (int node = spread.rowCount() - 1; node >= 0; node--) {
      for (int k = spread.rowStart()[node]; k < spread.rowStart()[node + 1]; k++) {
        int at = --start[spread.columns()[k]];
        nodes[at] = node;
        weights[at] = spread.values()[k];
      }
    }
    return new BlockRows(1, 1, rowCount, start, nodes, weights);
  }

  /** Room for a multiple of one node's equations, with their columns spread to the rows. */
  private static final class Share {
    private final BlockMatrix matrix;
    private final BlockRows spread;
    private final BlockRows room;

    Share(BlockMatrix matrix, BlockRows spread) {
      this.matrix = matrix;
      this.spread = spread;
      int longest = 0;
      for (int node = 0; node < matrix.rowCount(); node++) {
        longest = Math.max(longest, length(node));
      }
      int size = matrix.blockSize();
      room =
          new BlockRows(
              size, size, 1, new int[2], new int[longest], new double[longest * size * size]);
    }

    private int length(int node) {
      int length = 0;
      for (int k = matrix.rowStart()[node]; k < matrix.rowStart()[node + 1]; k++) {
        length +=
            spread.rowStart()[matrix.columns()[k] + 1] - spread.rowStart()[matrix.columns()[k]];
      }
      return length;
    }

    BlockRows of(int node, double factor) {
      int area = matrix.blockSize() * matrix.blockSize();
      int count = 0;
      for (int k = matrix.rowStart()[node]; k < matrix.rowStart()[node + 1]; k++) {
        int column = matrix.columns()[k];
        for (int s = spread.rowStart()[column]; s < spread.rowStart()[column + 1]; s++) {
          for (int e = 0; e < area; e++) {
            room.values()[count * area + e] =
                factor * spread.values()[s] * matrix.values()[k * area + e];
          }
          room.columns()[count++] = spread.columns()[s];
        }
      }
      room.rowStart()[1] = count;
      return room;
    }
  }
}
