package org.tesserafem.linalg.internal;

/**
 * A sparse matrix of square blocks in compressed rows; with a block size of 1 it is plain CSR.
 *
 * <p>Entry (i, j) of block k is {@code values[(k * blockSize + i) * blockSize + j]}. The arrays may
 * be longer than the blocks in use.
 *
 * @param rowCount the count of block rows
 * @param columnCount the count of block columns
 * @param rowStart where each row's blocks start, and at {@code rowCount} where the last row's end
 * @param columns each block's column, ascending within a row
 */
public record BlockMatrix(
    int blockSize, int rowCount, int columnCount, int[] rowStart, int[] columns, double[] values) {
  /** Returns a copy that shares nothing. */
  public BlockMatrix copy() {
    return new BlockMatrix(
        blockSize, rowCount, columnCount, rowStart.clone(), columns.clone(), values.clone());
  }

  public int blockCount() {
    return rowStart[rowCount];
  }
}
