package org.tesserafem.linalg.internal.dense;

/**
 * The micro-kernel under all dense work.
 *
 * <p>Its operands are <em>slivers</em>: eight rows of a matrix, stored column after column. Every
 * entry of a product is one chain of fused multiply-adds in ascending depth, so all kernels give
 * the same bits, whatever their vector width.
 */
interface TileKernel {
  /** The rows of a sliver. */
  int SLIVER = 8;

  /** The rows of a tile: two slivers. */
  int TILE_ROWS = 2 * SLIVER;

  /**
   * Stores the 16 by 8 tile A B<sup>T</sup> by columns at {@code product[at]}.
   *
   * @param depth the count of columns of A and of B
   * @param upper where A's first sliver starts
   * @param lower where A's second sliver starts; if equal to {@code upper}, the tile's lower half
   *     is unspecified
   * @param right where B's sliver starts
   */
  void multiply(
      int depth, double[] a, int upper, int lower, double[] b, int right, double[] product, int at);
}
