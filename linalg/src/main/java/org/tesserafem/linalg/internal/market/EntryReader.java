package org.tesserafem.linalg.internal.market;

import org.tesserafem.base.internal.InputScanner;
import org.tesserafem.linalg.internal.market.Header.Symmetry;

/** Reads the entries that follow a header, and mirrors those of a symmetric or skew matrix. */
final class EntryReader {
  private final InputScanner in;
  private final Header header;
  private final Sink sink;
  private int row;
  private int column;
  private long firstLineBelow;
  private long firstLineAbove;

  /** Takes entries, with indices from 0. */
  @FunctionalInterface
  interface Sink {
    void add(int row, int column, double value);
  }

  EntryReader(InputScanner in, Header header, Sink sink) {
    this.in = in;
    this.header = header;
    this.sink = sink;
    row = firstRow(0);
  }

  void readAll() {
    for (long count = 0; count < header.entries(); count++) {
      if (!Header.nextLine(in)) {
        throw in.error(
            "the file ends after "
                + count
                + " of the "
                + promise()
                + "; it is truncated, or the sizes are wrong");
      }
      readEntry();
    }
    if (Header.nextLine(in)) {
      throw in.error(
          "the file goes on after the " + promise() + "; correct the sizes, or remove the rest");
    }
  }

  private String promise() {
    return header.entries() + " entries that line " + header.sizeLine() + " announces";
  }

  private void readEntry() {
    if (header.sparse()) {
      row = in.nextInt("a row index", 1, header.rows()) - 1;
      column = in.nextInt("a column index", 1, header.columns()) - 1;
    }
    double value = in.nextDouble("a value");
    Header.endLine(in, "one value");
    sink.add(row, column, value);
    if (header.symmetry() != Symmetry.GENERAL) {
      mirror(value);
    }
    if (!header.sparse() && ++row == header.rows()) {
      row = firstRow(++column);
    }
  }

  /** Returns where an array's column starts. */
  private int firstRow(int ofColumn) {
    return switch (header.symmetry()) {
      case GENERAL -> 0;
      case SYMMETRIC -> ofColumn;
      case SKEW -> ofColumn + 1;
    };
  }

  private void mirror(double value) {
    boolean skew = header.symmetry() == Symmetry.SKEW;
    if (row == column) {
      if (skew && value != 0) {
        throw in.error(
            "a skew-symmetric matrix has zeros on its diagonal; remove the entry, or store the"
                + " matrix as 'general'");
      }
      return;
    }
    if (row > column && firstLineBelow == 0) {
      firstLineBelow = in.line();
    } else if (row < column && firstLineAbove == 0) {
      firstLineAbove = in.line();
    }
    // Mirroring a file that holds both triangles would silently double its entries.
    if (firstLineBelow > 0 && firstLineAbove > 0) {
      throw in.error(
          "the banner promises one triangle, but line "
              + firstLineBelow
              + " has an entry below the diagonal and line "
              + firstLineAbove
              + " one above; keep one triangle, or write 'general' if both are complete");
    }
    int mirroredRow = column;
    int mirroredColumn = row;
    sink.add(mirroredRow, mirroredColumn, skew ? -value : value);
  }
}
