package org.tesserafem.partition.internal.graph;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * An undirected graph in compressed rows: each edge is listed once at each of its ends, in any
 * order, and no vertex is its own neighbour. Nobody may change the arrays.
 *
 * @param start where each vertex's neighbours begin, and at last their total count
 * @param vertexWeights positive, with a sum that fits an int; null for all ones
 * @param edgeWeights likewise, parallel to {@code adjacent} and equal at both ends
 */
public record Graph(
    int[] start, int[] adjacent, int @Nullable [] vertexWeights, int @Nullable [] edgeWeights) {

  /** Makes a graph without weights. */
  public Graph(int[] start, int[] adjacent) {
    this(start, adjacent, null, null);
  }

  /**
   * Returns the graph of a square matrix plus its transpose. The pattern may be unsymmetric or one
   * triangle, and may hold the diagonal and repeated entries.
   */
  public static Graph ofPattern(int[] rowStart, int[] columns) {
    int size = rowStart.length - 1;
    int[] mirrorStart = new int[size + 2];
    for (int e = 0; e < rowStart[size]; e++) {
      mirrorStart[columns[e] + 2]++;
    }
    for (int v = 0; v < size; v++) {
      mirrorStart[v + 2] += mirrorStart[v + 1];
    }
    int[] mirror = new int[rowStart[size]];
    for (int v = 0; v < size; v++) {
      for (int e = rowStart[v]; e < rowStart[v + 1]; e++) {
        mirror[mirrorStart[columns[e] + 1]++] = v;
      }
    }
    int[] start = new int[size + 1];
    int[] adjacent = new int[Math.multiplyExact(2, mirror.length)];
    int[] seenBy = new int[size];
    for (int v = 0; v < size; v++) {
      seenBy[v] = v + 1;
      int end = appendNew(rowStart, columns, v, seenBy, adjacent, start[v]);
      start[v + 1] = appendNew(mirrorStart, mirror, v, seenBy, adjacent, end);
    }
    return new Graph(start, Arrays.copyOf(adjacent, start[size]));
  }

  private static int appendNew(int[] start, int[] from, int v, int[] seenBy, int[] into, int at) {
    int end = at;
    for (int e = start[v]; e < start[v + 1]; e++) {
      if (seenBy[from[e]] != v + 1) {
        seenBy[from[e]] = v + 1;
        into[end++] = from[e];
      }
    }
    return end;
  }

  public int vertexCount() {
    return start.length - 1;
  }

  /** Returns the weight of the edges whose ends lie in different parts. */
  public long cut(int[] part) {
    long twice = 0;
    for (int v = 0; v < part.length; v++) {
      for (int e = start[v]; e < start[v + 1]; e++) {
        if (part[adjacent[e]] != part[v]) {
          twice += edgeWeights == null ? 1 : edgeWeights[e];
        }
      }
    }
    return twice / 2;
  }

  /** Returns how many connected pieces each part has. */
  public int[] piecesPerPart(int[] part, int parts) {
    Components components = Components.of(start, adjacent, part);
    int[] pieces = new int[parts];
    for (int c = 0; c < components.count(); c++) {
      pieces[part[components.firstVertex(c)]]++;
    }
    return pieces;
  }
}
