package org.tesserafem.krylov.internal.mic0;

import java.util.Arrays;

/**
 * The rows of every line that one subdomain sweeps. Its arrays hold line after line, each with a
 * ghost below and a ghost above. Subdomains beyond the count of rows have no rows.
 */
final class Strip {
  static final int NOBODY = -1;

  /** How many times its nodes' room a mesh's rectangle may take, unless it is small. */
  private static final int SPARSEST = 50;

  private static final int SMALL = 1 << 20;

  private final Shape shape;
  private final int rank;

  /** Each strip's first row, and the end of the last. */
  private final int[] starts;

  Strip(Shape shape, int rank, int subdomains, long nodes) {
    this.shape = shape;
    this.rank = rank;
    int count = Math.min(subdomains, shape.cellRows());
    starts = new int[count + 1];
    for (int strip = 1; strip <= count; strip++) {
      starts[strip] = (int) ((long) shape.cellRows() * strip / count);
    }
    starts[count] += shape.closed() ? 0 : 1;
    long room = (long) shape.lines() * shape.cellRows();
    if (room > Math.max(SMALL, SPARSEST * nodes)) {
      throw Refusals.of(
          "stores the whole rectangle of rows and columns around a mesh, and this mesh fills too"
              + " little of it. Solve compact parts one by one");
    }
  }

  Shape shape() {
    return shape;
  }

  int count() {
    return starts.length - 1;
  }

  int lines() {
    return rank < count() ? shape.lines() : 0;
  }

  int rows() {
    return rank < count() ? rows(rank) : 0;
  }

  private int rows(int strip) {
    return starts[strip + 1] - starts[strip];
  }

  /** Returns the distance from an entry to the one in its row on the next line. */
  int stride() {
    return rows() + 2;
  }

  double[] newArray() {
    return new double[Math.multiplyExact(lines(), stride())];
  }

  /** Tells whether the strip starts at the first row, which in a ring follows the last. */
  boolean isLowest() {
    return rank == 0;
  }

  boolean isHighest() {
    return rank == count() - 1;
  }

  int below() {
    return !isLowest() ? rank - 1 : shape.closed() ? count() - 1 : NOBODY;
  }

  int above() {
    return !isHighest() ? rank + 1 : shape.closed() ? 0 : NOBODY;
  }

  /** Returns the strip that holds a row. */
  int holder(int row) {
    int found = Arrays.binarySearch(starts, row);
    return found >= 0 ? found : -found - 2;
  }

  /** Returns where a node stands in the arrays of its holder. */
  int slot(int holder, int line, int row) {
    return line * (rows(holder) + 2) + 1 + row - starts[holder];
  }
}
