package org.tesserafem.krylov.internal.direct;

import java.util.Arrays;

/**
 * Groups the columns of an elimination tree into supernodes, and merges a supernode into its parent
 * where the zeros that this stores cost less than a separate update would.
 *
 * @param order the vertex that is eliminated k-th
 * @param start where each supernode starts in {@code order}, and at the end the count of vertices
 * @param parent each supernode's parent, or -1; supernodes are in postorder
 */
record Amalgamation(int[] order, int[] start, int[] parent) {
  // Costs, in units of one flop of the dense kernel.
  private static final double STORED_ENTRY = 600;
  private static final double SCATTERED_ENTRY = 40;
  private static final double SUPERNODE = 8000;

  static Amalgamation of(EliminationTree tree, int blockSize) {
    int n = tree.order().length;
    int[] top = merge(tree, blockSize);
    int[] supernode = new int[n];
    int count = 0;
    for (int k = 0; k < n; k++) {
      if (top[k] == k) {
        supernode[k] = count++;
      }
    }
    int[] start = new int[count + 1];
    int[] parent = new int[count];
    for (int k = n - 1; k >= 0; k--) {
      int s = supernode[top[k]];
      supernode[k] = s;
      start[s + 1]++;
      if (top[k] == k) {
        parent[s] = tree.parent()[k] < 0 ? -1 : supernode[tree.parent()[k]];
      }
    }
    for (int s = 0; s < count; s++) {
      start[s + 1] += start[s];
    }
    int[] next = Arrays.copyOf(start, count);
    int[] order = new int[n];
    for (int k = 0; k < n; k++) {
      order[next[supernode[k]]++] = tree.order()[k];
    }
    return new Amalgamation(order, start, parent);
  }

  /** Returns for each column a later one of its supernode, or itself if it is the last. */
  private static int[] merge(EliminationTree tree, int blockSize) {
    int[] parent = tree.parent();
    int[] counts = tree.counts();
    int n = parent.length;
    int[] top = new int[n];
    int[] width = new int[n];
    for (int k = n - 1; k >= 0; k--) {
      boolean sameRows = parent[k] == k + 1 && counts[k] == counts[k + 1] + 1;
      top[k] = sameRows ? top[k + 1] : k;
      width[top[k]]++;
    }
    for (int k = 0; k < n; k++) {
      if (top[k] == k && parent[k] >= 0) {
        int above = top[parent[k]];
        double parentHeight = width[above] + counts[above] - 1;
        if (pays(
            blockSize * (double) width[k],
            blockSize * (counts[k] - 1.0),
            blockSize * parentHeight)) {
          top[k] = above;
          width[above] += width[k];
        }
      }
    }
    return top;
  }

  private static boolean pays(double width, double border, double parentHeight) {
    double zeros = width * (parentHeight - border);
    double flops = zeros * (parentHeight + border + width);
    return flops + STORED_ENTRY * zeros < SCATTERED_ENTRY * border * border / 2 + SUPERNODE;
  }
}
