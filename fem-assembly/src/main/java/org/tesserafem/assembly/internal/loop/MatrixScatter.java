package org.tesserafem.assembly.internal.loop;

import java.util.Arrays;
import org.tesserafem.assembly.internal.batch.Batch;
import org.tesserafem.assembly.internal.lanes.Lanes;
import org.tesserafem.assembly.internal.space.Layout;
import org.tesserafem.linalg.internal.BlockMatrix;

/** Adds the entries of a batch's cell matrices to the piece's matrix. */
final class MatrixScatter {
  /** How many batches go without guessing after one in which most guesses were wrong. */
  private static final int PAUSE = 7;

  private final Batch batch;
  private final BlockMatrix matrix;
  private final Layout layout;
  private final int width;
  private final int[][] blocks;
  private final int[][] starts;
  private final int[][] reaches;
  private final int[] shifts;
  private final int[] missed;
  private final long[] sorted;
  private int pause = 1;

  MatrixScatter(Batch batch, BlockMatrix matrix) {
    this.batch = batch;
    this.matrix = matrix;
    layout = batch.space().layout();
    width = batch.width();
    blocks = new int[width * width][batch.capacity()];
    starts = new int[width][batch.capacity()];
    reaches = new int[width][batch.capacity()];
    shifts = new int[batch.capacity()];
    missed = new int[batch.capacity()];
    sorted = new long[width];
  }

  /**
   * Finds the matrix block of each pair of nodes of the loaded cells. Where a mesh is regular, a
   * block has the place in its row that it had in the same lane of the batch before; so that place
   * is tried first, unless it has lately been wrong.
   */
  void locate() {
    int n = batch.count();
    boolean guessing = pause == 0;
    Arrays.fill(missed, guessing ? 0 : 1);
    for (int a = 0; a < width; a++) {
      moveRows(matrix.rowStart(), batch.nodes(0, a), starts[a], reaches[a], shifts, missed, n);
      for (int b = 0; guessing && b < width; b++) {
        shift(blocks[a * width + b], shifts, matrix.columns(), batch.nodes(0, b), missed, n);
      }
    }
    int misses = 0;
    for (int lane = 0; lane < n; lane++) {
      if (missed[lane] != 0) {
        search(lane);
        misses++;
      }
    }
    pause = guessing ? (2 * misses > n ? PAUSE : 0) : pause - 1;
  }

  /** A row that is too short for the places of the last one counts as a miss, and is not read. */
  private static void moveRows(
      int[] rowStart, int[] nodes, int[] starts, int[] reaches, int[] shifts, int[] missed, int n) {
    for (int i = 0; i < n; i++) {
      int start = rowStart[nodes[i]];
      int tooShort = (rowStart[nodes[i] + 1] - start - 1 - reaches[i]) >> 31;
      missed[i] |= tooShort;
      shifts[i] = (start - starts[i]) & ~tooShort;
      starts[i] = start;
    }
  }

  private static void shift(
      int[] places, int[] shifts, int[] columns, int[] wanted, int[] missed, int n) {
    for (int i = 0; i < n; i++) {
      places[i] += shifts[i];
      missed[i] |= columns[places[i]] ^ wanted[i];
    }
  }

  private void search(int lane) {
    sort(batch.space().table(batch.run().block()), batch.cells()[lane] * width, sorted);
    for (int a = 0; a < width; a++) {
      reaches[a][lane] =
          walk(matrix.columns(), starts[a][lane], sorted, blocks, a * width, lane)
              - starts[a][lane];
    }
  }

  /** Sorts a cell's nodes, each with its place in the cell in the low half. */
  private static void sort(int[] table, int first, long[] sorted) {
    for (int k = 0; k < sorted.length; k++) {
      long entry = ((long) table[first + k] << 32) | k;
      int at = k;
      while (at > 0 && sorted[at - 1] > entry) {
        sorted[at] = sorted[at - 1];
        at--;
      }
      sorted[at] = entry;
    }
  }

  /**
   * One pass along a row meets all of the cell's nodes, as both are sorted; returns where it ends.
   */
  private static int walk(
      int[] columns, int rowStart, long[] sorted, int[][] blocks, int row, int lane) {
    int at = rowStart;
    for (long entry : sorted) {
      int node = (int) (entry >>> 32);
      while (columns[at] != node) {
        at++;
      }
      blocks[row + (int) entry][lane] = at;
    }
    return at;
  }

  /** Tells whether an entry lies on or above the diagonal of the cell matrix. */
  boolean isUpper(int testComponent, int a, int trialComponent, int b) {
    int row = local(testComponent, a);
    int column = local(trialComponent, b);
    return row < column || (row == column && testComponent <= trialComponent);
  }

  /** Adds an entry of each cell's matrix, and if asked its mirror image too. */
  void add(
      int testComponent, int a, int trialComponent, int b, double[] entries, boolean mirrored) {
    int row = local(testComponent, a);
    int column = local(trialComponent, b);
    int i = layout.offsetOf(testComponent);
    int j = layout.offsetOf(trialComponent);
    int size = matrix.blockSize();
    Lanes.scatter(
        matrix.values(),
        blocks[row * width + column],
        size * size,
        i * size + j,
        entries,
        batch.count());
    if (mirrored && (row != column || i != j)) {
      Lanes.scatter(
          matrix.values(),
          blocks[column * width + row],
          size * size,
          j * size + i,
          entries,
          batch.count());
    }
  }

  private int local(int component, int function) {
    return batch.column(layout.channelOf(component)) + function;
  }
}
