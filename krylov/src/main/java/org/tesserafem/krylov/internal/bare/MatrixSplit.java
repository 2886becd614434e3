package org.tesserafem.krylov.internal.bare;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.tesserafem.base.internal.IntList;
import org.tesserafem.linalg.internal.BlockMatrix;
import org.tesserafem.linalg.internal.RowBuilder;
import org.tesserafem.partition.internal.graph.Graph;
import org.tesserafem.partition.internal.graph.KWay;

/**
 * Deals a matrix's entries out to subdomains. An entry goes to the higher of its row's and its
 * column's subdomains, so that the lowest holder of a node is its owner, as an exchange plan wants.
 */
final class MatrixSplit {
  private static final long SEED = 1;

  /** Mirrored entries that differ by less than this, relative to their size, count as equal. */
  private static final double ASYMMETRY = 1e-14;

  private final BlockMatrix a;
  private final double[] b;
  private final Graph graph;
  private final int[] part;
  private final boolean symmetric;

  /** The rows by subdomain, and in each the interior ones first. */
  private final int[] order;

  /** Where each subdomain's interior rows, and then its shared ones, start in the order. */
  private final int[] runStart;

  MatrixSplit(BlockMatrix a, double[] b, int parts) {
    this.a = a;
    this.b = b;
    int n = a.rowCount();
    graph = Graph.ofPattern(Arrays.copyOf(a.rowStart(), n + 1), a.columns());
    part = parts == 1 ? new int[n] : KWay.partition(graph, Math.min(parts, n), SEED);
    symmetric = isSymmetric(a);
    runStart = new int[2 * parts + 1];
    int[] run = new int[n];
    for (int i = 0; i < n; i++) {
      run[i] = 2 * part[i];
      for (int k = graph.start()[i]; k < graph.start()[i + 1]; k++) {
        run[i] |= part[graph.adjacent()[k]] > part[i] ? 1 : 0;
      }
      runStart[run[i] + 1]++;
    }
    for (int r = 0; r < 2 * parts; r++) {
      runStart[r + 1] += runStart[r];
    }
    order = new int[n];
    int[] next = runStart.clone();
    for (int i = 0; i < n; i++) {
      order[next[run[i]]++] = i;
    }
  }

  static boolean isSymmetric(BlockMatrix a) {
    for (int i = 0; i < a.rowCount(); i++) {
      for (int k = a.rowStart()[i]; k < a.rowStart()[i + 1]; k++) {
        int j = a.columns()[k];
        int mirror = Arrays.binarySearch(a.columns(), a.rowStart()[j], a.rowStart()[j + 1], i);
        double difference = a.values()[k] - (mirror < 0 ? 0 : a.values()[mirror]);
        if (Math.abs(difference) > ASYMMETRY * Math.abs(a.values()[k])) {
          return false;
        }
      }
    }
    return true;
  }

  /** Returns the row at a place in the list of all subdomains' owned nodes. */
  int row(int place) {
    return order[place];
  }

  /** Returns one subdomain's share; any thread may ask. */
  MatrixPiece piece(int rank) {
    int[] local = new int[a.rowCount()];
    Arrays.fill(local, -1);
    IntList rows = new IntList();
    for (int place = runStart[2 * rank]; place < runStart[2 * rank + 2]; place++) {
      local[order[place]] = rows.size();
      rows.add(order[place]);
    }
    int owned = rows.size();
    double[] load = new double[owned];
    for (int node = 0; node < owned; node++) {
      int row = rows.get(node);
      load[node] = b[row];
      for (int k = graph.start()[row]; k < graph.start()[row + 1]; k++) {
        int other = graph.adjacent()[k];
        if (part[other] < rank && local[other] < 0) {
          local[other] = rows.size();
          rows.add(other);
        }
      }
    }
    int interior = runStart[2 * rank + 1] - runStart[2 * rank];
    Map<Integer, IntList> shared = sharedNodes(rank, rows, interior, local);
    return new MatrixPiece(
        interior,
        owned,
        shared.keySet().stream().mapToInt(Integer::intValue).toArray(),
        shared.values().stream().map(IntList::toArray).toArray(int[][]::new),
        entries(rank, rows, local),
        symmetric,
        Arrays.copyOf(load, rows.size()),
        Arrays.copyOf(rows.toArray(), owned));
  }

  /** Lists by row the nodes that each other subdomain holds: its own, and lower ones next to it. */
  private Map<Integer, IntList> sharedNodes(int rank, IntList rows, int interior, int[] local) {
    int[] ascending = Arrays.copyOfRange(rows.toArray(), interior, rows.size());
    Arrays.sort(ascending);
    Map<Integer, IntList> shared = new TreeMap<>();
    for (int row : ascending) {
      for (int k = graph.start()[row] - 1; k < graph.start()[row + 1]; k++) {
        int holder = k < graph.start()[row] ? part[row] : part[graph.adjacent()[k]];
        if (holder != rank && holder >= part[row]) {
          IntList nodes = shared.computeIfAbsent(holder, unused -> new IntList());
          if (nodes.size() == 0 || nodes.get(nodes.size() - 1) != local[row]) {
            nodes.add(local[row]);
          }
        }
      }
    }
    return shared;
  }

  private BlockMatrix entries(int rank, IntList rows, int[] local) {
    long room = 0;
    for (int node = 0; node < rows.size(); node++) {
      room += a.rowStart()[rows.get(node) + 1] - a.rowStart()[rows.get(node)];
    }
    RowBuilder built = new RowBuilder(1, 1, rows.size(), room + rows.size());
    for (int node = 0; node < rows.size(); node++) {
      int row = rows.get(node);
      long[] sorted = new long[a.rowStart()[row + 1] - a.rowStart()[row]];
      int count = 0;
      for (int k = a.rowStart()[row]; k < a.rowStart()[row + 1]; k++) {
        if (Math.max(part[row], part[a.columns()[k]]) == rank) {
          sorted[count++] = (long) local[a.columns()[k]] << 32 | k;
        }
      }
      Arrays.sort(sorted, 0, count);
      for (int k = 0; k < count; k++) {
        built.add((int) (sorted[k] >> 32), a.values()[(int) sorted[k]]);
      }
      built.endRow();
    }
    return built.build().asMatrix(rows.size());
  }
}
