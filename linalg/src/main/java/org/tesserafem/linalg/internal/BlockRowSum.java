package org.tesserafem.linalg.internal;

import java.util.Arrays;

/** A row of blocks, kept side by side in the order in which their columns first came. */
final class BlockRowSum extends RowSum {
  private final int height;
  private final int width;
  private final int area;

  /** For each column, one more than the offset of its block in the sums; 0 if it has none. */
  private final int[] place;

  private double[] sums;
  private double[] factor = new double[0];

  BlockRowSum(int height, int width, int columnCount) {
    this.height = height;
    this.width = width;
    area = height * width;
    place = new int[columnCount];
    sums = new double[columns.length * area];
  }

  /** Makes room for the blocks of one row, so that the loops over it need not. */
  private void reserve(int blocks) {
    if (count + blocks > columns.length) {
      columns = Arrays.copyOf(columns, 2 * (count + blocks));
      sums = Arrays.copyOf(sums, columns.length * area);
    }
  }

  private int offset(int column) {
    int at = place[column];
    if (at == 0) {
      at = count * area + 1;
      place[column] = at;
      columns[count++] = column;
    }
    return at - 1;
  }

  @Override
  public RowSum forProducts(int columnCount) {
    return new BlockRowSum(height, height, columnCount);
  }

  @Override
  public void add(BlockRows matrix, int row) {
    reserve(matrix.rowStart()[row + 1] - matrix.rowStart()[row]);
    for (int k = matrix.rowStart()[row]; k < matrix.rowStart()[row + 1]; k++) {
      int at = offset(matrix.columns()[k]);
      for (int e = 0; e < area; e++) {
        sums[at + e] += matrix.values()[k * area + e];
      }
    }
  }

  @Override
  public void addProduct(FloatRows left, int row, BlockRows right) {
    int leftArea = left.height() * left.width();
    if (factor.length != leftArea) {
      factor = new double[leftArea];
    }
    for (int k = left.rowStart()[row]; k < left.rowStart()[row + 1]; k++) {
      for (int e = 0; e < leftArea; e++) {
        factor[e] = left.values()[k * leftArea + e];
      }
      addScaled(factor, 0, right, left.columns()[k]);
    }
  }

  @Override
  public void addProduct(RowSum left, BlockRows right) {
    BlockRowSum factors = (BlockRowSum) left;
    for (int k = 0; k < factors.count; k++) {
      addScaled(factors.sums, k * factors.area, right, factors.columns[k]);
    }
    factors.clear();
  }

  private void addScaled(double[] a, int at, BlockRows right, int row) {
    int from = right.rowStart()[row];
    int to = right.rowStart()[row + 1];
    int inner = right.height();
    reserve(to - from);
    if (height == 3 && inner == 3 && width == 3) {
      threeByThree(a, at, right.columns(), right.values(), from, to);
    } else if (height == 3 && inner == 2 && width == 2) {
      twoByTwo(a, at, right.columns(), right.values(), from, to);
    } else {
      for (int k = from; k < to; k++) {
        int into = offset(right.columns()[k]);
        Blocks.multiplyAdd(
            height, inner, width, a, at, right.values(), k * inner * width, sums, into);
      }
    }
  }

  private void threeByThree(double[] a, int p, int[] theirColumns, double[] b, int from, int to) {
    double a00 = a[p];
    double a01 = a[p + 1];
    double a02 = a[p + 2];
    double a10 = a[p + 3];
    double a11 = a[p + 4];
    double a12 = a[p + 5];
    double a20 = a[p + 6];
    double a21 = a[p + 7];
    double a22 = a[p + 8];
    double[] c = sums;
    for (int k = from; k < to; k++) {
      int r = offset(theirColumns[k]);
      int q = 9 * k;
      double b00 = b[q];
      double b22 = b[q + 8];
      double b01 = b[q + 1];
      double b02 = b[q + 2];
      double b10 = b[q + 3];
      double b11 = b[q + 4];
      double b12 = b[q + 5];
      double b20 = b[q + 6];
      double b21 = b[q + 7];
      c[r] += a00 * b00 + a01 * b10 + a02 * b20;
      c[r + 8] += a20 * b02 + a21 * b12 + a22 * b22;
      c[r + 1] += a00 * b01 + a01 * b11 + a02 * b21;
      c[r + 2] += a00 * b02 + a01 * b12 + a02 * b22;
      c[r + 3] += a10 * b00 + a11 * b10 + a12 * b20;
      c[r + 4] += a10 * b01 + a11 * b11 + a12 * b21;
      c[r + 5] += a10 * b02 + a11 * b12 + a12 * b22;
      c[r + 6] += a20 * b00 + a21 * b10 + a22 * b20;
      c[r + 7] += a20 * b01 + a21 * b11 + a22 * b21;
    }
  }

  private void twoByTwo(double[] a, int p, int[] theirColumns, double[] b, int from, int to) {
    double[] c = sums;
    for (int k = from; k < to; k++) {
      int r = offset(theirColumns[k]);
      double b00 = b[4 * k];
      double b01 = b[4 * k + 1];
      double b10 = b[4 * k + 2];
      double b11 = b[4 * k + 3];
      c[r] += a[p] * b00 + a[p + 1] * b10;
      c[r + 1] += a[p] * b01 + a[p + 1] * b11;
      c[r + 2] += a[p + 2] * b00 + a[p + 3] * b10;
      c[r + 3] += a[p + 2] * b01 + a[p + 3] * b11;
      c[r + 4] += a[p + 4] * b00 + a[p + 5] * b10;
      c[r + 5] += a[p + 4] * b01 + a[p + 5] * b11;
    }
  }

  @Override
  public void moveTo(RowBuilder matrix) {
    sortColumns();
    for (int k = 0; k < count; k++) {
      matrix.add(columns[k], sums, place[columns[k]] - 1);
    }
    matrix.endRow();
    clear();
  }

  private void clear() {
    for (int k = 0; k < count; k++) {
      place[columns[k]] = 0;
    }
    Arrays.fill(sums, 0, count * area, 0);
    count = 0;
  }
}
