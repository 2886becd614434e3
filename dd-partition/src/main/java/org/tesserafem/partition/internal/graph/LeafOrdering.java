package org.tesserafem.partition.internal.graph;

import java.util.Arrays;
import org.tesserafem.base.internal.IntList;

/**
 * Orders a small piece of a graph greedily, on rows of bits. The rows include the halo, the
 * separator vertices around the piece, so that degrees are those of the whole elimination
 * (Pellegrini, Roman and Amestoy, 2000). The score is a minimum degree less the clique that a
 * vertex is known to lie in: the approximate minimum fill of Rothberg and Eisenstat (1998).
 */
final class LeafOrdering {
  private final int[] start;
  private final int[] adjacent;

  /** One more than each vertex's bit; zero outside the piece and its halo. */
  private final int[] bitOf;

  private final IntList touched = new IntList();
  private long[] rows = new long[0];
  private int words;

  LeafOrdering(WeightedGraph whole) {
    start = whole.start();
    adjacent = whole.adjacent();
    bitOf = new int[whole.size()];
  }

  /** Writes the vertices into {@code order}, from a position on. */
  void order(int[] vertices, int[] order, int at) {
    int size = vertices.length;
    long[] score = load(vertices);
    for (int k = 0; k < size; k++) {
      int pivot = lowest(score);
      order[at + k] = vertices[pivot];
      score[pivot] = Long.MAX_VALUE;
      eliminate(pivot, score);
    }
  }

  private long[] load(int[] vertices) {
    for (int v : vertices) {
      number(v);
    }
    for (int v : vertices) {
      numberNeighbours(v);
    }
    words = (touched.size() + 63) >> 6;
    if (rows.length < words * vertices.length) {
      rows = new long[2 * words * vertices.length];
    }
    Arrays.fill(rows, 0, words * vertices.length, 0);
    long[] score = new long[vertices.length];
    for (int k = 0; k < vertices.length; k++) {
      score[k] = pairs(fillRow(vertices[k], k * words));
    }
    for (int k = 0; k < touched.size(); k++) {
      bitOf[touched.get(k)] = 0;
    }
    touched.clear();
    return score;
  }

  private void number(int v) {
    touched.add(v);
    bitOf[v] = touched.size();
  }

  private void numberNeighbours(int v) {
    for (int e = start[v]; e < start[v + 1]; e++) {
      if (bitOf[adjacent[e]] == 0) {
        number(adjacent[e]);
      }
    }
  }

  private int fillRow(int v, int row) {
    for (int e = start[v]; e < start[v + 1]; e++) {
      int bit = bitOf[adjacent[e]] - 1;
      rows[row + (bit >> 6)] |= 1L << bit;
    }
    return start[v + 1] - start[v];
  }

  private static long pairs(long count) {
    return count * (count - 1) / 2;
  }

  private static int lowest(long[] score) {
    int best = 0;
    long lowest = score[0];
    for (int k = 1; k < score.length; k++) {
      if (score[k] < lowest) {
        lowest = score[k];
        best = k;
      }
    }
    return best;
  }

  private void eliminate(int pivot, long[] score) {
    int row = pivot * words;
    long known = pairs(union(rows, row, row, words) - 1L);
    for (int word = 0; word << 6 < score.length; word++) {
      for (long bits = rows[row + word]; bits != 0; bits &= bits - 1) {
        int u = (word << 6) + Long.numberOfTrailingZeros(bits);
        if (u >= score.length) {
          return;
        }
        rows[u * words + (pivot >> 6)] &= ~(1L << pivot);
        int degree = union(rows, u * words, row, words) - 1;
        rows[u * words + word] &= ~(1L << u);
        score[u] = pairs(degree) - known;
      }
    }
  }

  /** Adds one row to another, and returns the count of bits in the result. */
  private static int union(long[] rows, int into, int from, int words) {
    int count = 0;
    for (int word = 0; word < words; word++) {
      long bits = rows[into + word] | rows[from + word];
      rows[into + word] = bits;
      count += Long.bitCount(bits);
    }
    return count;
  }
}
