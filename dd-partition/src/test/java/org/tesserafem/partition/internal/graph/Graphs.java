package org.tesserafem.partition.internal.graph;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Random;
import org.tesserafem.base.internal.IntList;

/** Graphs to test on. */
final class Graphs {
  private Graphs() {}

  static Graph of(List<? extends Collection<Integer>> rows) {
    int[] start = new int[rows.size() + 1];
    IntList columns = new IntList();
    for (int v = 0; v < rows.size(); v++) {
      rows.get(v).forEach(columns::add);
      start[v + 1] = columns.size();
    }
    return Graph.ofPattern(start, columns.toArray());
  }

  /** The 5- or 7-point stencil, with {@code width} coupled unknowns at each point. */
  static Graph grid(int nx, int ny, int nz, int width) {
    List<List<Integer>> rows = new ArrayList<>();
    for (int v = 0; v < nx * ny * nz * width; v++) {
      int point = v / width;
      List<Integer> row = new ArrayList<>();
      for (int c = 0; c < width; c++) {
        row.add(point * width + c);
        if (point % nx > 0) {
          row.add((point - 1) * width + c);
        }
        if (point / nx % ny > 0) {
          row.add((point - nx) * width + c);
        }
        if (point >= nx * ny) {
          row.add((point - nx * ny) * width + c);
        }
      }
      rows.add(row);
    }
    return of(rows);
  }

  /** By the seed: scattered, dense, a band, a tree, stars, or mostly isolated vertices. */
  static Graph random(int size, long seed) {
    Random random = new Random(seed);
    int kind = Math.floorMod(seed, 6);
    List<List<Integer>> rows = new ArrayList<>();
    for (int v = 0; v < size; v++) {
      List<Integer> row = new ArrayList<>();
      int edges = new int[] {random.nextInt(3), 60, 3, 1, 1, random.nextInt(10) / 9}[kind];
      for (int e = 0; e < edges; e++) {
        row.add(
            switch (kind) {
              case 2 -> Math.max(0, v - random.nextInt(20));
              case 3 -> random.nextInt(Math.max(v, 1));
              case 4 -> random.nextInt(Math.min(size, 3));
              default -> random.nextInt(size);
            });
      }
      rows.add(row);
    }
    return of(rows);
  }

  /** Counts the Cholesky factor's entries below the diagonal, by walking the elimination tree. */
  static long fill(Graph graph, int[] order) {
    int[] position = new int[order.length];
    for (int k = 0; k < order.length; k++) {
      position[order[k]] = k;
    }
    int[] parent = new int[order.length];
    int[] lastRow = new int[order.length];
    long entries = 0;
    for (int row = 0; row < order.length; row++) {
      lastRow[row] = row;
      for (int e = graph.start()[order[row]]; e < graph.start()[order[row] + 1]; e++) {
        for (int k = position[graph.adjacent()[e]]; k < row && lastRow[k] != row; k = parent[k]) {
          lastRow[k] = row;
          parent[k] = parent[k] == 0 ? row : parent[k];
          entries++;
        }
      }
    }
    return entries;
  }
}
