package org.tesserafem.assembly.internal.space;

import java.util.Arrays;

/**
 * The numbered unknowns of a piece. Unknown {@code node * blockSize + offset} is one component at
 * one matrix node.
 */
public final class Space {
  private final Layout layout;
  private final int nodeCount;
  private final int blockSize;
  private final int[][] tables;
  private final double[] positions;
  private final byte[] channelOfNode;

  Space(Layout layout, int nodeCount, int[][] tables, double[] positions) {
    this.layout = layout;
    this.nodeCount = nodeCount;
    blockSize = layout.blockSize();
    this.tables = tables;
    this.positions = positions;
    channelOfNode = new byte[layout.channels() == 1 ? 0 : nodeCount];
    for (int channel = 1; channel < layout.channels(); channel++) {
      for (int block = 0; block < tables.length; block++) {
        int from = layout.column(channel, block);
        int to = layout.column(channel + 1, block);
        for (int first = 0, width = layout.width(block);
            first < tables[block].length;
            first += width) {
          for (int k = from; k < to; k++) {
            channelOfNode[tables[block][first + k]] = (byte) channel;
          }
        }
      }
    }
  }

  public Layout layout() {
    return layout;
  }

  public int nodeCount() {
    return nodeCount;
  }

  public int unknownCount() {
    return nodeCount * blockSize;
  }

  /** Returns the matrix nodes of each cell of a block in turn. */
  public int[] table(int block) {
    return tables[block];
  }

  /** Returns the coordinates of each matrix node in turn. */
  public double[] positions() {
    return positions;
  }

  public double[] position(int node) {
    int dimension = layout.mesh().spaceDimension();
    return Arrays.copyOfRange(positions, node * dimension, (node + 1) * dimension);
  }

  /** Returns a component's unknown at a node, or -1 if the node is in another channel. */
  public int unknown(int node, int component) {
    if (channelOfNode.length == 0) {
      return node * blockSize + component;
    }
    return channelOfNode[node] == component ? node : -1;
  }

  public int componentOf(int unknown) {
    return channelOfNode.length == 0 ? unknown % blockSize : channelOfNode[unknown];
  }
}
