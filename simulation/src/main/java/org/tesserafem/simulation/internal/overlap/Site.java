package org.tesserafem.simulation.internal.overlap;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.tesserafem.mesh.CellShape;
import org.tesserafem.mesh.internal.CellType;
import org.tesserafem.mesh.internal.build.TagIndex;

/**
 * A place in a reference cell, which gives the key of the node there.
 *
 * <p>A key names a node of a refined mesh alike on every subdomain and on every level. The coarse
 * vertices get scattered numbers modulo the prime 2^61 - 1, and any other place interpolates them
 * exactly, as it does coordinates. So a key does not depend on the way that led to a node, and
 * unlike coordinates it tells apart the two sides of a crack.
 */
final class Site {
  /** Is no node's key. */
  static final long UNKNOWN = -1;

  private static final long PRIME = (1L << 61) - 1;

  /** Every weight is a whole multiple of its inverse, for elements of up to the eighth degree. */
  private static final long SCALE = 1680L * 1680 * 1680;

  private static final long UNIT =
      BigInteger.valueOf(SCALE).modInverse(BigInteger.valueOf(PRIME)).longValue();

  private final int[] vertices;
  private final long[] residues;

  Site(CellShape shape, double[] point) {
    double[] shares = CellType.linear(shape).basis().values(point);
    vertices =
        IntStream.range(0, shares.length).filter(v -> Math.round(shares[v] * SCALE) != 0).toArray();
    residues = new long[vertices.length];
    Arrays.setAll(residues, k -> times(Math.round(shares[vertices[k]] * SCALE), UNIT));
  }

  static double[] middle(double[] one, double[] other) {
    double[] middle = new double[one.length];
    Arrays.setAll(middle, axis -> (one[axis] + other[axis]) / 2);
    return middle;
  }

  /** Returns an array of keys that are all unknown. */
  static long[] unknown(int count) {
    long[] keys = new long[count];
    Arrays.fill(keys, UNKNOWN);
    return keys;
  }

  /** Returns the key of a vertex of the coarse mesh. */
  static long ofCoarse(int vertex) {
    return (TagIndex.mix(TagIndex.mix(vertex + 1L)) >>> 3) % PRIME;
  }

  /** Returns the key of the middle of an edge. */
  static long between(long one, long other) {
    return times(reduced(one + other), (PRIME + 1) / 2);
  }

  /** Returns the key of this place in a cell whose vertices have these keys. */
  long key(long[] corners) {
    long key = 0;
    for (int k = 0; k < vertices.length; k++) {
      key = reduced(key + times(residues[k], corners[vertices[k]]));
    }
    return key;
  }

  private static long times(long a, long b) {
    long low = a * b;
    return reduced((low & PRIME) + (Math.multiplyHigh(a, b) << 3 | low >>> 61));
  }

  private static long reduced(long sum) {
    return sum >= PRIME ? sum - PRIME : sum;
  }
}
