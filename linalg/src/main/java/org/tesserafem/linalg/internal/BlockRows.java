package org.tesserafem.linalg.internal;

/** Compressed rows of blocks that need not be square, laid out as in {@link BlockMatrix}. */
public record BlockRows(
    int height, int width, int rowCount, int[] rowStart, int[] columns, double[] values) {

  /** Returns a view of a matrix that shares its arrays. */
  public static BlockRows of(BlockMatrix a) {
    return new BlockRows(
        a.blockSize(), a.blockSize(), a.rowCount(), a.rowStart(), a.columns(), a.values());
  }

  /** Returns a view of these rows, whose blocks must be square. */
  public BlockMatrix asMatrix(int columnCount) {
    return new BlockMatrix(height, rowCount, columnCount, rowStart, columns, values);
  }

  public int blockCount() {
    return rowStart[rowCount];
  }
}
