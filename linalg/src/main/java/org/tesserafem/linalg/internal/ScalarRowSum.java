package org.tesserafem.linalg.internal;

/** A row of scalars, summed in a dense array so that no branch depends on the pattern. */
final class ScalarRowSum extends RowSum {
  private final double[] sums;
  private final byte[] present;

  ScalarRowSum(int columnCount) {
    sums = new double[columnCount];
    present = new byte[columnCount];
    columns = new int[columnCount + 1];
  }

  @Override
  public RowSum forProducts(int columnCount) {
    return new ScalarRowSum(columnCount);
  }

  @Override
  public void add(BlockRows matrix, int row) {
    addScaled(1, matrix, row);
  }

  private void addScaled(double factor, BlockRows matrix, int row) {
    int[] theirColumns = matrix.columns();
    double[] values = matrix.values();
    int[] listed = columns;
    int n = count;
    for (int k = matrix.rowStart()[row], end = matrix.rowStart()[row + 1]; k < end; k++) {
      int column = theirColumns[k];
      sums[column] += factor * values[k];
      listed[n] = column;
      n += 1 - present[column];
      present[column] = 1;
    }
    count = n;
  }

  @Override
  public void addProduct(FloatRows left, int row, BlockRows right) {
    for (int k = left.rowStart()[row], end = left.rowStart()[row + 1]; k < end; k++) {
      addScaled(left.values()[k], right, left.columns()[k]);
    }
  }

  @Override
  public void addProduct(RowSum left, BlockRows right) {
    ScalarRowSum factors = (ScalarRowSum) left;
    for (int k = 0; k < factors.count; k++) {
      int column = factors.columns[k];
      double factor = factors.take(column);
      if (factor != 0) {
        addScaled(factor, right, column);
      }
    }
    factors.count = 0;
  }

  private double take(int column) {
    double sum = sums[column];
    sums[column] = 0;
    present[column] = 0;
    return sum;
  }

  @Override
  public void moveTo(RowBuilder matrix) {
    sortColumns();
    for (int k = 0; k < count; k++) {
      matrix.add(columns[k], take(columns[k]));
    }
    count = 0;
    matrix.endRow();
  }
}
