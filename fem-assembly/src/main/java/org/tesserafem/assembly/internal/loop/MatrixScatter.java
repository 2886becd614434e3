package org.tesserafem.assembly.internal.loop;

import org.tesserafem.assembly.internal.batch.Batch;
import org.tesserafem.assembly.internal.lanes.Lanes;
import org.tesserafem.assembly.internal.space.Layout;
import org.tesserafem.linalg.internal.BlockMatrix;

/** Adds the entries of a batch's cell matrices to the piece's matrix. */
final class MatrixScatter {
  private final Batch batch;
  private final BlockMatrix matrix;
  private final Layout layout;
  private final int width;
  private final int[][] blocks;
  private final long[] sorted;

  MatrixScatter(Batch batch, BlockMatrix matrix) {
    this.batch = batch;
    this.matrix = matrix;
    layout = batch.space().layout();
    width = batch.width();
    blocks = new int[width * width][batch.capacity()];
    sorted = new long[width];
  }

  /** Finds the matrix block of each pair of nodes of the loaded cells. */
  void locate() {
    int[] table = batch.space().table(batch.run().block());
    for (int lane = 0; lane < batch.count(); lane++) {
      int first = batch.cells()[lane] * width;
      sort(table, first, sorted);
      for (int a = 0; a < width; a++) {
        walk(
            matrix.columns(), matrix.rowStart()[table[first + a]], sorted, blocks, a * width, lane);
      }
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

  /** One pass along a row meets all of the cell's nodes, as both are sorted. */
  private static void walk(
      int[] columns, int rowStart, long[] sorted, int[][] blocks, int row, int lane) {
    int at = rowStart;
    for (long entry : sorted) {
      int node = (int) (entry >>> 32);
      while (columns[at] != node) {
        at++;
      }
      blocks[row + (int) entry][lane] = at;
    }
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
