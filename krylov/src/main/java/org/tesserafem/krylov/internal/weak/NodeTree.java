package org.tesserafem.krylov.internal.weak;

import java.util.Arrays;
import org.tesserafem.linalg.internal.BlockRows;

/**
 * How the nodes that refinement added are interpolated from those that were there before.
 *
 * @param nodes the added nodes, each after those of its parents that are among them
 * @param parents a row of weights for each of them in turn
 */
public record NodeTree(int[] nodes, BlockRows parents) {
  /**
   * Turns loads on the nodal basis into loads on the hierarchical one, in place: each node then has
   * what a restriction to the level that added it would give.
   */
  void accumulate(double[] loads, int width) {
    for (int row = nodes.length - 1; row >= 0; row--) {
      Weights.scatter(parents, row, 1, loads, nodes[row] * width, loads, width);
    }
  }

  /** Returns each node's row of parents, or -1 if it has none. */
  public int[] rowsByNode(int nodeCount) {
    int[] rows = new int[nodeCount];
    Arrays.fill(rows, -1);
    for (int row = 0; row < nodes.length; row++) {
      rows[nodes[row]] = row;
    }
    return rows;
  }
}
