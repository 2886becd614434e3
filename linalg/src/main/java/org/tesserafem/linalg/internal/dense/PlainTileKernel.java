package org.tesserafem.linalg.internal.dense;

/** The micro-kernel in scalar code. */
final class PlainTileKernel implements TileKernel {
  @Override
  public void multiply(
      int depth,
      double[] a,
      int upper,
      int lower,
      double[] b,
      int right,
      double[] product,
      int at) {
    for (int j = 0; j < SLIVER; j++) {
      int column = at + j * TILE_ROWS;
      column(depth, a, upper, b, right + j, SLIVER, product, column);
      if (lower != upper) {
        column(depth, a, lower, b, right + j, SLIVER, product, column + SLIVER);
      }
    }
  }

  /** Stores at {@code y[to]} a sliver's product with the vector {@code x[from + k * stride]}. */
  static void column(
      int depth, double[] a, int sliver, double[] x, int from, int stride, double[] y, int to) {
    double y0 = 0, y1 = 0, y2 = 0, y3 = 0, y4 = 0, y5 = 0, y6 = 0, y7 = 0;
    for (int k = 0; k < depth; k++) {
      int p = sliver + k * SLIVER;
      double factor = x[from + k * stride];
      y0 = Fma.of(a[p], factor, y0);
      y1 = Fma.of(a[p + 1], factor, y1);
      y2 = Fma.of(a[p + 2], factor, y2);
      y3 = Fma.of(a[p + 3], factor, y3);
      y4 = Fma.of(a[p + 4], factor, y4);
      y5 = Fma.of(a[p + 5], factor, y5);
      y6 = Fma.of(a[p + 6], factor, y6);
      y7 = Fma.of(a[p + 7], factor, y7);
    }
    y[to] = y0;
    y[to + 1] = y1;
    y[to + 2] = y2;
    y[to + 3] = y3;
    y[to + 4] = y4;
    y[to + 5] = y5;
    y[to + 6] = y6;
    y[to + 7] = y7;
  }
}
