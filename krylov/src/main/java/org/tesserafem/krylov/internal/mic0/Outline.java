package org.tesserafem.krylov.internal.mic0;

import java.util.Arrays;
import org.tesserafem.base.internal.IntList;

/**
 * What all subdomains know of a patch.
 *
 * @param seedIndex the lowest index of its cells in the whole mesh
 * @param seed the centre of that cell on the patch's lattice
 * @param bounds west, south, east and north
 * @param headings the axes of space, from 1 and signed, that the lattice's axes follow at the seed
 */
record Outline(long seedIndex, int[] seed, int[] bounds, int[] headings) {
  static final int LENGTH = 10;

  void write(IntList out) {
    out.add((int) (seedIndex >> 32));
    out.add((int) seedIndex);
    for (int[] part : new int[][] {seed, bounds, headings}) {
      for (int number : part) {
        out.add(number);
      }
    }
  }

  static Outline read(int[] in, int at) {
    return new Outline(
        (long) in[at] << 32 | Integer.toUnsignedLong(in[at + 1]),
        Arrays.copyOfRange(in, at + 2, at + 4),
        Arrays.copyOfRange(in, at + 4, at + 8),
        Arrays.copyOfRange(in, at + 8, at + LENGTH));
  }
}
