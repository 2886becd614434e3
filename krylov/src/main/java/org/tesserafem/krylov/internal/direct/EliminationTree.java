package org.tesserafem.krylov.internal.direct;

import org.tesserafem.partition.internal.graph.Graph;

/**
 * The elimination tree of a graph, in postorder, with the factor's column counts.
 *
 * @param order the vertex that is eliminated k-th
 * @param parent each column's parent, or -1
 * @param counts the entries in each column of the factor, its diagonal included
 */
record EliminationTree(int[] order, int[] parent, int[] counts) {
  /** Builds the tree for an order, which it rearranges without changing the fill. */
  static EliminationTree of(Graph graph, int[] givenOrder) {
    int n = givenOrder.length;
    int[] givenParent = parents(graph, givenOrder);
    int[] size = new int[n];
    for (int k = 0; k < n; k++) {
      size[k]++;
      if (givenParent[k] >= 0) {
        size[givenParent[k]] += size[k];
      }
    }
    // Parents come after their children, so a backward pass can hand each subtree its range.
    int[] place = new int[n];
    int[] free = new int[n + 1];
    free[n] = n;
    int[] order = new int[n];
    int[] parent = new int[n];
    int[] firstDescendant = new int[n];
    for (int k = n - 1; k >= 0; k--) {
      int above = givenParent[k] < 0 ? n : givenParent[k];
      int at = free[above] - 1;
      free[above] -= size[k];
      free[k] = at;
      place[k] = at;
      order[at] = givenOrder[k];
      parent[at] = above == n ? -1 : place[above];
      firstDescendant[at] = at - size[k] + 1;
    }
    return new EliminationTree(
        order, parent, new Counter(graph, order, parent, firstDescendant).count());
  }

  static int[] inverse(int[] permutation) {
    int[] inverse = new int[permutation.length];
    for (int k = 0; k < permutation.length; k++) {
      inverse[permutation[k]] = k;
    }
    return inverse;
  }

  /** Liu's algorithm, with path compression. */
  private static int[] parents(Graph graph, int[] order) {
    int[] position = inverse(order);
    int[] parent = new int[order.length];
    int[] ancestor = new int[order.length];
    for (int k = 0; k < order.length; k++) {
      parent[k] = -1;
      ancestor[k] = k;
      adopt(graph, order[k], position, parent, ancestor);
    }
    return parent;
  }

  private static void adopt(Graph graph, int vertex, int[] position, int[] parent, int[] ancestor) {
    int k = position[vertex];
    int[] adjacent = graph.adjacent();
    for (int e = graph.start()[vertex], end = graph.start()[vertex + 1]; e < end; e++) {
      int earlier = position[adjacent[e]];
      if (earlier < k) {
        int root = root(ancestor, earlier);
        if (root != k) {
          parent[root] = k;
          ancestor[root] = k;
        }
      }
    }
  }

  private static int root(int[] ancestor, int node) {
    int at = node;
    while (ancestor[at] != at) {
      ancestor[at] = ancestor[ancestor[at]];
      at = ancestor[at];
    }
    return at;
  }

  /**
   * Gilbert, Ng and Peyton's counts. A row of the factor is a subtree; weights of +1 at its leaves,
   * and -1 where their paths join and above its root, sum to 1 below exactly its columns.
   */
  private static final class Counter {
    private final Graph graph;
    private final int[] order;
    private final int[] parent;
    private final int[] firstDescendant;
    private final int[] position;
    private final int[] weight;
    private final int[] lastLeaf;
    private final int[] ancestor;

    Counter(Graph graph, int[] order, int[] parent, int[] firstDescendant) {
      this.graph = graph;
      this.order = order;
      this.parent = parent;
      this.firstDescendant = firstDescendant;
      position = inverse(order);
      weight = new int[order.length];
      lastLeaf = new int[order.length];
      ancestor = new int[order.length];
    }

    int[] count() {
      for (int k = 0; k < order.length; k++) {
        lastLeaf[k] = -1;
        ancestor[k] = k;
      }
      for (int k = 0; k < order.length; k++) {
        weigh(k);
      }
      return weight;
    }

    private void weigh(int k) {
      int[] adjacent = graph.adjacent();
      for (int e = graph.start()[order[k]], end = graph.start()[order[k] + 1]; e < end; e++) {
        int row = position[adjacent[e]];
        if (row > k && lastLeaf[row] < firstDescendant[k]) {
          weight[k]++;
          if (lastLeaf[row] >= 0) {
            weight[root(ancestor, lastLeaf[row])]--;
          }
          lastLeaf[row] = k;
        }
      }
      if (firstDescendant[k] == k) {
        weight[k]++;
      }
      if (parent[k] >= 0) {
        ancestor[k] = parent[k];
        weight[parent[k]] += weight[k] - 1;
      }
    }
  }
}
