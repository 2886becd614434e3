package org.tesserafem.assembly.internal.space;

import java.util.Arrays;
import org.tesserafem.base.InputException;
import org.tesserafem.base.internal.IntList;
import org.tesserafem.linalg.internal.BlockMatrix;

/** Builds the pattern of a piece's matrix: nodes couple when they share a cell. */
public final class Sparsity {
  private static final int SAMPLE_STRIDE = 61;
  private static final int LONG_ROW = 128;

  private final Space space;
  private final int[] widths;
  private final int[][] incidenceStart;
  private final int[][] incidence;
  private final int[] lastRowOf;
  private final int[] order = new int[LONG_ROW];
  private int[] row = new int[256];
  private int orderedLength;

  private Sparsity(Space space) {
    this.space = space;
    int blocks = space.layout().mesh().blocks().size();
    widths = new int[blocks];
    incidenceStart = new int[blocks][];
    incidence = new int[blocks][];
    for (int block = 0; block < blocks; block++) {
      widths[block] = space.layout().width(block);
      incidenceStart[block] = ends(space.table(block), space.nodeCount());
      incidence[block] = invert(space.table(block), widths[block], incidenceStart[block]);
    }
    lastRowOf = new int[space.nodeCount()];
  }

  /**
   * Returns a matrix of zeros. Its arrays have room for as many more blocks as the rows from {@code
   * firstShared} on hold, so that those rows can later be completed in place.
   */
  public static BlockMatrix emptyMatrix(Space space, int firstShared) {
    return new Sparsity(space).build(firstShared);
  }

  private BlockMatrix build(int firstShared) {
    int n = space.nodeCount();
    int[] rowStart = new int[n + 1];
    int[] columns = new int[checked(estimate(firstShared))];
    for (int node = 0; node < n; node++) {
      columns = append(node, rowStart, columns);
    }
    int capacity = checked(2L * rowStart[n] - rowStart[firstShared] + 64);
    int blockSize = space.layout().blockSize();
    double[] values = new double[checked((long) capacity * blockSize * blockSize)];
    return new BlockMatrix(
        blockSize,
        n,
        n,
        rowStart,
        columns.length < capacity ? Arrays.copyOf(columns, capacity) : columns,
        values);
  }

  /** Sampling the rows saves a whole counting pass. */
  private long estimate(int firstShared) {
    long sampled = 0;
    for (int node = 0; node < space.nodeCount(); node += SAMPLE_STRIDE) {
      sampled += collect(node, ~node) * (node < firstShared ? 1L : 2L);
    }
    return sampled * (SAMPLE_STRIDE + 4) + 4096;
  }

  private int[] append(int node, int[] rowStart, int[] columns) {
    int length = collect(node, node + 1);
    int start = rowStart[node];
    int[] room = columns;
    if (length > room.length - start) {
      room = Arrays.copyOf(room, IntList.grown(checked((long) start + length)));
    }
    if (length != orderedLength || !copyInOrder(row, order, length, room, start)) {
      findOrder(length, room, start);
    }
    rowStart[node + 1] = start + length;
    return room;
  }

  /** Fills {@link #row} with a node's distinct neighbours, marking each with the stamp. */
  private int collect(int node, int stamp) {
    int length = 0;
    for (int block = 0; block < widths.length; block++) {
      int from = incidenceStart[block][node];
      int to = incidenceStart[block][node + 1];
      int most = length + (to - from) * widths[block];
      if (most > row.length) {
        row = Arrays.copyOf(row, 2 * most);
      }
      for (int k = from; k < to; k++) {
        int first = incidence[block][k];
        length = addNew(space.table(block), first, first + widths[block], stamp, length);
      }
    }
    return length;
  }

  private int addNew(int[] table, int from, int to, int stamp, int lengthSoFar) {
    int length = lengthSoFar;
    for (int k = from; k < to; k++) {
      int node = table[k];
      if (lastRowOf[node] != stamp) {
        lastRowOf[node] = stamp;
        row[length++] = node;
      }
    }
    return length;
  }

  /** Where a mesh is regular, the permutation that sorted one row sorts the next. */
  private static boolean copyInOrder(int[] row, int[] order, int length, int[] into, int start) {
    int previous = -1;
    for (int k = 0; k < length; k++) {
      int node = row[order[k]];
      if (node < previous) {
        return false;
      }
      into[start + k] = node;
      previous = node;
    }
    return true;
  }

  private void findOrder(int length, int[] into, int start) {
    if (length > LONG_ROW) {
      System.arraycopy(row, 0, into, start, length);
      Arrays.sort(into, start, start + length);
      return;
    }
    for (int k = 0; k < length; k++) {
      int place = countBelow(row, length, row[k]);
      order[place] = k;
      into[start + place] = row[k];
    }
    orderedLength = length;
  }

  /** Counting has no branch to mispredict, and so beats sorting on short rows. */
  private static int countBelow(int[] row, int length, int node) {
    int count = 0;
    for (int k = 0; k < length; k++) {
      count += (row[k] - node) >>> 31;
    }
    return count;
  }

  /** Returns where each node's list of cells ends. */
  private static int[] ends(int[] table, int nodeCount) {
    int[] ends = new int[nodeCount + 1];
    for (int node : table) {
      ends[node]++;
    }
    accumulate(ends);
    return ends;
  }

  static void accumulate(int[] counts) {
    for (int i = 1; i < counts.length; i++) {
      counts[i] += counts[i - 1];
    }
  }

  /** Lists each node's cells by their first place in the table, turning the ends into starts. */
  private static int[] invert(int[] table, int width, int[] ends) {
    int[] cells = new int[table.length];
    for (int first = table.length - width; first >= 0; first -= width) {
      enter(table, first, width, ends, cells);
    }
    return cells;
  }

  private static void enter(int[] table, int first, int width, int[] ends, int[] cells) {
    for (int k = first; k < first + width; k++) {
      cells[--ends[table[k]]] = first;
    }
  }

  private static int checked(long length) {
    if (length > Integer.MAX_VALUE - 8) {
      throw new InputException(
          "a subdomain's matrix would have over 2^31 entries; use more subdomains");
    }
    return (int) length;
  }
}
