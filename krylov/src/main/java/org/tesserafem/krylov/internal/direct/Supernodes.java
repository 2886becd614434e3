package org.tesserafem.krylov.internal.direct;

import java.util.Arrays;
import org.tesserafem.linalg.internal.BlockMatrix;
import org.tesserafem.partition.internal.graph.Graph;
import org.tesserafem.partition.internal.graph.NestedDissection;

/**
 * The structure of the factor of a symmetrised pattern, in scalar unknowns. All but {@code order}
 * are in the factor's numbering.
 *
 * @param order the unknown that is eliminated k-th; a block's unknowns stay together and in order
 * @param position the inverse of {@code order}
 * @param start each supernode's first column, and at the end the count of unknowns
 * @param parent each supernode's parent, or -1; supernodes are in postorder
 * @param rows each supernode's rows, ascending, starting with its own columns
 */
record Supernodes(int[] order, int[] position, int[] start, int[] parent, int[][] rows) {
  /** Up to this many unknowns, a dense factorisation takes less time than an ordering. */
  private static final int UNORDERED_LIMIT = 128;

  static Supernodes of(BlockMatrix matrix, int threads) {
    Graph graph = graph(matrix);
    return of(graph, order(graph, matrix.blockSize(), threads), matrix.blockSize());
  }

  static Supernodes of(Graph graph, int[] order, int blockSize) {
    return of(graph, Amalgamation.of(EliminationTree.of(graph, order), blockSize), blockSize);
  }

  /** Orders a matrix's leading square, and makes the rest, in its own order, the last supernode. */
  static Supernodes bordered(BlockMatrix matrix, BlockMatrix leading, int threads) {
    int size = matrix.blockSize();
    Graph inner = graph(leading);
    Amalgamation blocks =
        Amalgamation.of(EliminationTree.of(inner, order(inner, size, threads)), size);
    int last = blocks.parent().length;
    int[] order = identity(matrix.rowCount());
    System.arraycopy(blocks.order(), 0, order, 0, leading.rowCount());
    int[] start = Arrays.copyOf(blocks.start(), last + 2);
    start[last + 1] = order.length;
    int[] parent = new int[last + 1];
    for (int s = 0; s < last; s++) {
      parent[s] = blocks.parent()[s] < 0 ? last : blocks.parent()[s];
    }
    parent[last] = -1;
    return of(graph(matrix), new Amalgamation(order, start, parent), size);
  }

  private static Graph graph(BlockMatrix matrix) {
    return Graph.ofPattern(
        Arrays.copyOf(matrix.rowStart(), matrix.rowCount() + 1), matrix.columns());
  }

  private static int[] order(Graph graph, int blockSize, int threads) {
    return graph.vertexCount() * blockSize <= UNORDERED_LIMIT
        ? identity(graph.vertexCount())
        : NestedDissection.order(graph, threads);
  }

  private static Supernodes of(Graph graph, Amalgamation blocks, int blockSize) {
    int[][] rows = blockRows(graph, blocks);
    int[] start = blocks.start().clone();
    for (int s = 0; s < rows.length; s++) {
      rows[s] = expand(rows[s], blockSize);
      start[s + 1] *= blockSize;
    }
    int[] scalarOrder = expand(blocks.order(), blockSize);
    return new Supernodes(
        scalarOrder, EliminationTree.inverse(scalarOrder), start, blocks.parent(), rows);
  }

  static int[] identity(int n) {
    int[] identity = new int[n];
    for (int i = 0; i < n; i++) {
      identity[i] = i;
    }
    return identity;
  }

  int unknowns() {
    return order.length;
  }

  int count() {
    return parent.length;
  }

  int width(int s) {
    return start[s + 1] - start[s];
  }

  int height(int s) {
    return rows[s].length;
  }

  /** Returns the count of entries in the lower triangle of the factor. */
  long entries() {
    long entries = 0;
    for (int s = 0; s < count(); s++) {
      entries += width(s) * (2L * height(s) - width(s) + 1) / 2;
    }
    return entries;
  }

  /** Returns the count of row indices, over all supernodes. */
  long indices() {
    long indices = 0;
    for (int[] list : rows) {
      indices += list.length;
    }
    return indices;
  }

  /** Returns the operations of a Cholesky factorisation; LU takes twice as many. */
  double flops() {
    double flops = 0;
    for (int s = 0; s < count(); s++) {
      flops += flops(s);
    }
    return flops;
  }

  double flops(int s) {
    double height = height(s);
    double border = height - width(s);
    return (height * height * height - border * border * border) / 3;
  }

  /** Returns each supernode's children, ascending. */
  Buckets children() {
    return Buckets.of(parent, count());
  }

  /** A supernode's rows are its own, their later neighbours, and its children's later rows. */
  private static int[][] blockRows(Graph graph, Amalgamation blocks) {
    int count = blocks.parent().length;
    int[] position = EliminationTree.inverse(blocks.order());
    Buckets children = Buckets.of(blocks.parent(), count);
    int[] seenBelow = new int[position.length];
    int[] list = new int[position.length];
    int[][] rows = new int[count][];
    for (int s = 0; s < count; s++) {
      int first = blocks.start()[s];
      int end = blocks.start()[s + 1];
      int size = end - first;
      for (int k = first; k < end; k++) {
        list[k - first] = k;
        size = addNeighbours(graph, blocks.order()[k], position, end, seenBelow, list, size);
      }
      for (int c = children.from(s); c < children.to(s); c++) {
        for (int row : rows[children.item(c)]) {
          size = addOnce(row, end, seenBelow, list, size);
        }
      }
      Arrays.sort(list, end - first, size);
      rows[s] = Arrays.copyOf(list, size);
    }
    return rows;
  }

  private static int addNeighbours(
      Graph graph, int vertex, int[] position, int end, int[] seenBelow, int[] list, int size) {
    int grown = size;
    for (int e = graph.start()[vertex]; e < graph.start()[vertex + 1]; e++) {
      grown = addOnce(position[graph.adjacent()[e]], end, seenBelow, list, grown);
    }
    return grown;
  }

  private static int addOnce(int row, int end, int[] seenBelow, int[] list, int size) {
    if (row < end || seenBelow[row] == end) {
      return size;
    }
    seenBelow[row] = end;
    list[size] = row;
    return size + 1;
  }

  private static int[] expand(int[] blocks, int blockSize) {
    if (blockSize == 1) {
      return blocks;
    }
    int[] unknowns = new int[blocks.length * blockSize];
    for (int k = 0; k < blocks.length; k++) {
      for (int i = 0; i < blockSize; i++) {
        unknowns[k * blockSize + i] = blocks[k] * blockSize + i;
      }
    }
    return unknowns;
  }
}
