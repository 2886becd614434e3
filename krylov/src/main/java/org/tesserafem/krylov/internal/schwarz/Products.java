package org.tesserafem.krylov.internal.schwarz;

import java.util.Arrays;
import org.tesserafem.linalg.internal.BlockRows;
import org.tesserafem.linalg.internal.Blocks;
import org.tesserafem.linalg.internal.RowBuilder;

/** Products of sparse matrices with blocks of any shape, whose results have few columns. */
final class Products {
  private final BlockRows left;
  private final BlockRows right;
  private final int area;
  private final double[] sums;
  private final boolean[] present;
  private final int[] columns;
  private int count;

  private Products(BlockRows left, BlockRows right, int columnCount) {
    this.left = left;
    this.right = right;
    area = left.height() * right.width();
    sums = new double[Math.multiplyExact(columnCount, area)];
    present = new boolean[columnCount];
    columns = new int[columnCount];
  }

  /**
   * Returns {@code left right}, with each row's columns ascending.
   *
   * @param withDiagonal whether to store the diagonal blocks even where nothing adds to them
   */
  static BlockRows of(BlockRows left, BlockRows right, int columnCount, boolean withDiagonal) {
    Products row = new Products(left, right, columnCount);
    return RowBuilder.collect(
        left.height(),
        right.width(),
        left.rowCount(),
        left.rowCount() / 16,
        (i, into) -> {
          if (withDiagonal) {
            row.include(i);
          }
          row.sum(i);
          row.moveTo(into);
        });
  }

  private void include(int column) {
    if (!present[column]) {
      present[column] = true;
      columns[count++] = column;
    }
  }

  private void sum(int row) {
    int leftArea = left.height() * left.width();
    for (int k = left.rowStart()[row]; k < left.rowStart()[row + 1]; k++) {
      if (!isZero(left.values(), k * leftArea, leftArea)) {
        addScaled(k * leftArea, left.columns()[k]);
      }
    }
  }

  private void addScaled(int at, int row) {
    int inner = right.height();
    int width = right.width();
    for (int k = right.rowStart()[row]; k < right.rowStart()[row + 1]; k++) {
      int column = right.columns()[k];
      include(column);
      if (area * inner == 1) {
        sums[column] += left.values()[at] * right.values()[k];
      } else {
        int from = k * inner * width;
        Blocks.multiplyAdd(
            left.height(),
            inner,
            width,
            left.values(),
            at,
            right.values(),
            from,
            sums,
            column * area);
      }
    }
  }

  private void moveTo(RowBuilder into) {
    Arrays.sort(columns, 0, count);
    for (int k = 0; k < count; k++) {
      int column = columns[k];
      into.add(column, sums, column * area);
      Arrays.fill(sums, column * area, (column + 1) * area, 0);
      present[column] = false;
    }
    count = 0;
    into.endRow();
  }

  static boolean isZero(double[] values, int at, int count) {
    for (int e = at; e < at + count; e++) {
      if (values[e] != 0) {
        return false;
      }
    }
    return true;
  }

  static BlockRows transpose(BlockRows a, int columnCount) {
    int height = a.height();
    int width = a.width();
    int[] start = new int[columnCount + 1];
    for (int k = 0; k < a.blockCount(); k++) {
      start[a.columns()[k] + 1]++;
    }
    for (int column = 0; column < columnCount; column++) {
      start[column + 1] += start[column];
    }
    int[] next = start.clone();
    int[] columns = new int[a.blockCount()];
    double[] values = new double[columns.length * height * width];
    for (int i = 0; i < a.rowCount(); i++) {
      for (int k = a.rowStart()[i]; k < a.rowStart()[i + 1]; k++) {
        int to = next[a.columns()[k]]++;
        columns[to] = i;
        for (int e = 0; e < height * width; e++) {
          values[(to * width + e % width) * height + e / width] =
              a.values()[k * height * width + e];
        }
      }
    }
    return new BlockRows(width, height, columnCount, start, columns, values);
  }
}
