package org.tesserafem.linalg.internal;

import java.util.Arrays;
import org.tesserafem.base.internal.IntList;

/** Makes {@link BlockRows} one row after another. */
public final class RowBuilder {
  private final int height;
  private final int width;
  private int[] rowStart;
  private int[] columns;
  private double[] values;
  private int rowCount;
  private int count;

  /** Makes a builder with room for that many rows and blocks; it grows beyond them by copying. */
  public RowBuilder(int height, int width, int rows, long blocks) {
    this.height = height;
    this.width = width;
    int capacity = (int) Math.min(blocks, (Integer.MAX_VALUE - 8) / (height * width));
    rowStart = new int[rows + 1];
    columns = new int[capacity];
    values = new double[capacity * height * width];
  }

  /** Goes on from rows made earlier, in their arrays as far as those reach. */
  public RowBuilder(BlockRows first) {
    height = first.height();
    width = first.width();
    rowStart = first.rowStart();
    columns = first.columns();
    values = first.values();
    rowCount = first.rowCount();
    count = first.blockCount();
  }

  /** Adds any one row of a matrix, and ends it. */
  public interface Source {
    void addRow(int row, RowBuilder into);
  }

  /**
   * Makes all rows in arrays that are sized from a sample of them, as fresh memory is dear.
   *
   * @param spareRows for how many more rows of the usual length to leave room
   */
  public static BlockRows collect(
      int height, int width, int rowCount, int spareRows, Source source) {
    int samples = Math.min(rowCount, Math.min(2000, 16 + rowCount / 64));
    RowBuilder sample = new RowBuilder(height, width, samples, 4L * samples);
    for (int k = 0; k < samples; k++) {
      // Steps of the golden ratio fall in with no period of a grid.
      source.addRow((int) (k * 0.6180339887498949 % 1 * rowCount), sample);
    }
    double mean = sample.count / (double) Math.max(1, samples);
    double margin = 1.02 + 2 / Math.sqrt(samples + 1.0);
    long room = (long) (mean * (margin * rowCount + 2.0 * spareRows));
    RowBuilder all = new RowBuilder(height, width, rowCount + spareRows, room);
    for (int row = 0; row < rowCount; row++) {
      source.addRow(row, all);
    }
    return all.build();
  }

  /** Adds a block to the current row. */
  public void add(int column, double[] block, int at) {
    if (count == columns.length) {
      grow();
    }
    int area = height * width;
    System.arraycopy(block, at, values, count * area, area);
    columns[count++] = column;
  }

  /** Adds a block of one entry to the current row. */
  public void add(int column, double value) {
    if (count == columns.length) {
      grow();
    }
    values[count] = value;
    columns[count++] = column;
  }

  private void grow() {
    int area = height * width;
    values = Arrays.copyOf(values, IntList.grown(values.length + area));
    columns = Arrays.copyOf(columns, values.length / area);
  }

  public void endRow() {
    if (rowCount + 1 == rowStart.length) {
      rowStart = Arrays.copyOf(rowStart, IntList.grown(rowStart.length));
    }
    rowStart[++rowCount] = count;
  }

  public BlockRows build() {
    return new BlockRows(height, width, rowCount, rowStart, columns, values);
  }
}
