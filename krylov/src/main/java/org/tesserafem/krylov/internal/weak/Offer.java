package org.tesserafem.krylov.internal.weak;

import java.util.stream.IntStream;
import org.tesserafem.linalg.internal.BlockRows;
import org.tesserafem.linalg.internal.RowBuilder;

/** The part of another subdomain's mesh that covers this one's piece, and what is sent for it. */
final class Offer {
  private final NodeTree tree;
  private final int[] nodes;

  /** For each of the nodes its parents, by their places among the nodes. */
  private final BlockRows parents;

  /** The places of the nodes in the other's request. */
  private final int[] granted;

  /**
   * Grants the requested nodes that the piece has, together with all of their ancestors.
   *
   * @param requested nodes of the piece, and -1 for those that it lacks
   * @param rows the tree's rows by node
   */
  Offer(NodeTree tree, int[] rows, int[] requested) {
    this.tree = tree;
    boolean[] kept = new boolean[rows.length];
    for (int node : requested) {
      if (node >= 0) {
        kept[node] = true;
      }
    }
    for (int row = 0; row < tree.nodes().length; row++) {
      int node = tree.nodes()[row];
      kept[node] = kept[node] && allParents(row, kept);
    }
    granted =
        IntStream.range(0, requested.length)
            .filter(k -> requested[k] >= 0 && kept[requested[k]])
            .toArray();
    nodes = new int[granted.length];
    int[] place = new int[rows.length];
    for (int k = 0; k < nodes.length; k++) {
      nodes[k] = requested[granted[k]];
      place[nodes[k]] = k;
    }
    BlockRows all = tree.parents();
    RowBuilder builder = new RowBuilder(1, 1, nodes.length, 2L * nodes.length);
    for (int node : nodes) {
      int row = rows[node];
      for (int k = row < 0 ? 0 : all.rowStart()[row];
          row >= 0 && k < all.rowStart()[row + 1];
          k++) {
        builder.add(place[all.columns()[k]], all.values()[k]);
      }
      builder.endRow();
    }
    parents = builder.build();
  }

  private boolean allParents(int row, boolean[] kept) {
    BlockRows all = tree.parents();
    for (int k = all.rowStart()[row]; k < all.rowStart()[row + 1]; k++) {
      if (!kept[all.columns()[k]]) {
        return false;
      }
    }
    return true;
  }

  int[] granted() {
    return granted;
  }

  /** Returns a vector's values at the nodes. */
  double[] pick(double[] vector, int width) {
    double[] picked = new double[nodes.length * width];
    for (int k = 0; k < nodes.length; k++) {
      for (int c = 0; c < width; c++) {
        picked[k * width + c] = vector[nodes[k] * width + c];
      }
    }
    return picked;
  }

  /**
   * Returns the restriction of a load, given on the hierarchical basis. Taking back what the
   * granted nodes gave their parents costs their count, where restricting anew would cost the
   * piece's size for every other subdomain.
   */
  double[] restrict(double[] hierarchical, int width) {
    double[] restricted = pick(hierarchical, width);
    for (int k = 0; k < nodes.length; k++) {
      Weights.scatter(parents, k, -1, hierarchical, nodes[k] * width, restricted, width);
    }
    return restricted;
  }

  /** Marks the unknowns at the nodes whose functions do not vanish at every marked fine one. */
  byte[] reach(byte[] fine, int width) {
    byte[] marks = fine.clone();
    boolean[] kept = new boolean[fine.length / width];
    for (int node : nodes) {
      kept[node] = true;
    }
    for (int row = tree.nodes().length - 1; row >= 0; row--) {
      if (!kept[tree.nodes()[row]]) {
        Weights.mark(tree.parents(), row, marks, tree.nodes()[row] * width, marks, width);
      }
    }
    byte[] picked = new byte[nodes.length * width];
    for (int k = 0; k < nodes.length; k++) {
      System.arraycopy(marks, nodes[k] * width, picked, k * width, width);
    }
    return picked;
  }
}
