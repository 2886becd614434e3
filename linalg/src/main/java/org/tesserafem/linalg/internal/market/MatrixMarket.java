package org.tesserafem.linalg.internal.market;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.tesserafem.base.InputException;
import org.tesserafem.base.internal.AtomicFile;
import org.tesserafem.base.internal.InputScanner;
import org.tesserafem.linalg.internal.BlockMatrix;

/**
 * Reads and writes linear systems in Boisvert, Pozo and Remington's Matrix Market format:
 * coordinate or array; real or integer; general, symmetric or skew-symmetric; plain or gzipped.
 * Repeated entries are summed. Every fault is an {@link InputException} that names the file.
 */
public final class MatrixMarket {
  private MatrixMarket() {}

  /**
   * Reads a square matrix, with both triangles. A coordinate file's stored zeros are kept, and an
   * array's are dropped. A matrix with fewer entries than rows is refused as singular.
   */
  public static BlockMatrix readMatrix(Path path) {
    Triplets triplets = new Triplets();
    int order;
    try (InputScanner in = InputScanner.open(path)) {
      Header header = Header.read(in);
      order = header.rows();
      if (order != header.columns()) {
        throw in.error(
            "the matrix has "
                + shape(header)
                + ", but a system needs a square one; name the matrix first and the right-hand side"
                + " second");
      }
      EntryReader.Sink sink =
          (row, column, value) -> {
            if (value != 0 || header.sparse()) {
              triplets.add(row, column, value);
            }
          };
      new EntryReader(in, header, sink).readAll();
    }
    // This also keeps a wrong order in the header from deciding an allocation.
    if (triplets.size() < order) {
      throw new InputException(
          path
              + ": the matrix is structurally singular: row "
              + (triplets.firstEmptyRow() + 1)
              + " of "
              + order
              + " has no entry; check the sizes, and give every unknown an equation of its own");
    }
    BlockMatrix matrix = triplets.toMatrix(order);
    for (int row = 0; row < order; row++) {
      checkSums(path, row, matrix.values(), matrix.rowStart()[row], matrix.rowStart()[row + 1]);
    }
    return matrix;
  }

  /** Reads a right-hand side: one column, or one row, of the given length. */
  public static double[] readVector(Path path, int length) {
    double[] vector = new double[length];
    try (InputScanner in = InputScanner.open(path)) {
      Header header = Header.read(in);
      if (Math.min(header.rows(), header.columns()) != 1
          || Math.max(header.rows(), header.columns()) != length) {
        throw in.error(
            "the right-hand side has "
                + shape(header)
                + ", but the matrix needs one column of "
                + length
                + " rows; check that the files belong together");
      }
      EntryReader.Sink sink =
          (row, column, value) ->
              vector[row + column] = header.sparse() ? vector[row + column] + value : value;
      new EntryReader(in, header, sink).readAll();
    }
    for (int row = 0; row < length; row++) {
      checkSums(path, row, vector, row, row + 1);
    }
    return vector;
  }

  /** Writes finite values as one column of an array, whole or not at all, and with every bit. */
  public static void writeVector(Path path, double[] vector) {
    AtomicFile.write(
        path,
        out -> {
          String head = "%%MatrixMarket matrix array real general\n" + vector.length + " 1\n";
          out.write(head.getBytes(StandardCharsets.US_ASCII));
          for (double value : vector) {
            if (!Double.isFinite(value)) {
              throw new IllegalArgumentException("Matrix Market has no form for " + value);
            }
            out.write(Double.toString(value).getBytes(StandardCharsets.US_ASCII));
            out.write('\n');
          }
        });
  }

  private static String shape(Header header) {
    return "the size " + header.rows() + " by " + header.columns();
  }

  private static void checkSums(Path path, int row, double[] values, int from, int to) {
    for (int k = from; k < to; k++) {
      if (!Double.isFinite(values[k])) {
        throw new InputException(
            path
                + ": the sum of repeated entries in row "
                + (row + 1)
                + " overflows; scale the system down");
      }
    }
  }
}
