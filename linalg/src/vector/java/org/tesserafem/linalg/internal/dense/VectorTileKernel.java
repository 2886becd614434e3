package org.tesserafem.linalg.internal.dense;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** The micro-kernel on the Vector API, for vectors of two, four or eight doubles. */
final class VectorTileKernel implements TileKernel {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();

  VectorTileKernel() {
    if (LANES < 2 || SLIVER % LANES != 0) {
      throw new UnsupportedOperationException("vectors of " + LANES + " doubles");
    }
  }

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
    for (int i = 0; i < SLIVER; i += LANES) {
      // AVX2 has 16 registers, too few for 16 sums; AVX-512 and NEON have 32.
      if (LANES == 4) {
        fourColumns(depth, a, upper + i, lower + i, b, right, product, at + i);
        fourColumns(depth, a, upper + i, lower + i, b, right + 4, product, at + i + 4 * TILE_ROWS);
      } else {
        eightColumns(depth, a, upper + i, lower + i, b, right, product, at + i);
      }
    }
  }

  private static void eightColumns(
      int depth,
      double[] a,
      int upper,
      int lower,
      double[] b,
      int right,
      double[] product,
      int at) {
    DoubleVector zero = DoubleVector.zero(SPECIES);
    DoubleVector u0 = zero,
        u1 = zero,
        u2 = zero,
        u3 = zero,
        u4 = zero,
        u5 = zero,
        u6 = zero,
        u7 = zero;
    DoubleVector l0 = zero,
        l1 = zero,
        l2 = zero,
        l3 = zero,
        l4 = zero,
        l5 = zero,
        l6 = zero,
        l7 = zero;
    for (int k = 0; k < depth * SLIVER; k += SLIVER) {
      DoubleVector u = DoubleVector.fromArray(SPECIES, a, upper + k);
      DoubleVector l = DoubleVector.fromArray(SPECIES, a, lower + k);
      DoubleVector factor = DoubleVector.broadcast(SPECIES, b[right + k]);
      u0 = u.fma(factor, u0);
      l0 = l.fma(factor, l0);
      factor = DoubleVector.broadcast(SPECIES, b[right + k + 1]);
      u1 = u.fma(factor, u1);
      l1 = l.fma(factor, l1);
      factor = DoubleVector.broadcast(SPECIES, b[right + k + 2]);
      u2 = u.fma(factor, u2);
      l2 = l.fma(factor, l2);
      factor = DoubleVector.broadcast(SPECIES, b[right + k + 3]);
      u3 = u.fma(factor, u3);
      l3 = l.fma(factor, l3);
      factor = DoubleVector.broadcast(SPECIES, b[right + k + 4]);
      u4 = u.fma(factor, u4);
      l4 = l.fma(factor, l4);
      factor = DoubleVector.broadcast(SPECIES, b[right + k + 5]);
      u5 = u.fma(factor, u5);
      l5 = l.fma(factor, l5);
      factor = DoubleVector.broadcast(SPECIES, b[right + k + 6]);
      u6 = u.fma(factor, u6);
      l6 = l.fma(factor, l6);
      factor = DoubleVector.broadcast(SPECIES, b[right + k + 7]);
      u7 = u.fma(factor, u7);
      l7 = l.fma(factor, l7);
    }
    u0.intoArray(product, at);
    l0.intoArray(product, at + SLIVER);
    u1.intoArray(product, at + TILE_ROWS);
    l1.intoArray(product, at + TILE_ROWS + SLIVER);
    u2.intoArray(product, at + 2 * TILE_ROWS);
    l2.intoArray(product, at + 2 * TILE_ROWS + SLIVER);
    u3.intoArray(product, at + 3 * TILE_ROWS);
    l3.intoArray(product, at + 3 * TILE_ROWS + SLIVER);
    u4.intoArray(product, at + 4 * TILE_ROWS);
    l4.intoArray(product, at + 4 * TILE_ROWS + SLIVER);
    u5.intoArray(product, at + 5 * TILE_ROWS);
    l5.intoArray(product, at + 5 * TILE_ROWS + SLIVER);
    u6.intoArray(product, at + 6 * TILE_ROWS);
    l6.intoArray(product, at + 6 * TILE_ROWS + SLIVER);
    u7.intoArray(product, at + 7 * TILE_ROWS);
    l7.intoArray(product, at + 7 * TILE_ROWS + SLIVER);
  }

  private static void fourColumns(
      int depth,
      double[] a,
      int upper,
      int lower,
      double[] b,
      int right,
      double[] product,
      int at) {
    DoubleVector zero = DoubleVector.zero(SPECIES);
    DoubleVector u0 = zero, u1 = zero, u2 = zero, u3 = zero;
    DoubleVector l0 = zero, l1 = zero, l2 = zero, l3 = zero;
    for (int k = 0; k < depth * SLIVER; k += SLIVER) {
      DoubleVector u = DoubleVector.fromArray(SPECIES, a, upper + k);
      DoubleVector l = DoubleVector.fromArray(SPECIES, a, lower + k);
      DoubleVector factor = DoubleVector.broadcast(SPECIES, b[right + k]);
      u0 = u.fma(factor, u0);
      l0 = l.fma(factor, l0);
      factor = DoubleVector.broadcast(SPECIES, b[right + k + 1]);
      u1 = u.fma(factor, u1);
      l1 = l.fma(factor, l1);
      factor = DoubleVector.broadcast(SPECIES, b[right + k + 2]);
      u2 = u.fma(factor, u2);
      l2 = l.fma(factor, l2);
      factor = DoubleVector.broadcast(SPECIES, b[right + k + 3]);
      u3 = u.fma(factor, u3);
      l3 = l.fma(factor, l3);
    }
    u0.intoArray(product, at);
    l0.intoArray(product, at + SLIVER);
    u1.intoArray(product, at + TILE_ROWS);
    l1.intoArray(product, at + TILE_ROWS + SLIVER);
    u2.intoArray(product, at + 2 * TILE_ROWS);
    l2.intoArray(product, at + 2 * TILE_ROWS + SLIVER);
    u3.intoArray(product, at + 3 * TILE_ROWS);
    l3.intoArray(product, at + 3 * TILE_ROWS + SLIVER);
  }
}
