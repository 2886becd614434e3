package org.tesserafem.linalg.internal.market;

import java.util.List;
import java.util.Locale;
import org.tesserafem.base.InputException;
import org.tesserafem.base.internal.InputScanner;

/**
 * The banner and the size line of a Matrix Market file.
 *
 * @param sparse whether the form is "coordinate" and not "array"
 * @param entries the count of entry lines that the file promises
 * @param sizeLine the number of the line with the sizes
 */
record Header(
    boolean sparse, Symmetry symmetry, int rows, int columns, long entries, long sizeLine) {
  /** The most rows, and the most entries, that arrays can hold. */
  static final int LIMIT = Integer.MAX_VALUE - 16;

  private static final String EXAMPLE = "'%%MatrixMarket matrix coordinate real general'";

  /** How the stored entries stand for others. */
  enum Symmetry {
    GENERAL,
    SYMMETRIC,
    SKEW
  }

  static Header read(InputScanner in) {
    in.skipWhitespace();
    String mark = keyword(in);
    if (!mark.equals("%%matrixmarket") && !mark.equals("%matrixmarket")) {
      throw in.error(
          "this is not a Matrix Market file: it "
              + (mark.isEmpty() ? "is empty" : "starts with " + InputScanner.quote(mark))
              + "; it must start with a line like "
              + EXAMPLE);
    }
    choice(in, "matrix");
    boolean sparse = choice(in, "coordinate", "array").equals("coordinate");
    checkField(in);
    Symmetry symmetry = symmetry(in);
    endLine(in, "the banner");
    if (!nextLine(in)) {
      throw in.truncated("the line with the sizes");
    }
    int rows = in.nextInt("the count of rows", 1, LIMIT);
    int columns = in.nextInt("the count of columns", 1, LIMIT);
    if (symmetry != Symmetry.GENERAL && rows != columns) {
      throw in.error(
          "a matrix of "
              + rows
              + " by "
              + columns
              + " has no symmetry; correct the sizes, or write 'general' in the banner");
    }
    long entries =
        sparse
            ? in.nextInt("the count of entries", 0, LIMIT)
            : arrayEntries(symmetry, rows, columns);
    endLine(in, sparse ? "the count of entries" : "the two sizes of an 'array' file");
    return new Header(sparse, symmetry, rows, columns, entries, in.line());
  }

  /** Passes blank lines and comments, and tells whether anything follows. */
  static boolean nextLine(InputScanner in) {
    while (in.skipWhitespace()) {
      if (in.peek() != '%') {
        return true;
      }
      in.skipLine();
    }
    return false;
  }

  /** Checks that at most a comment is left on the line. */
  static void endLine(InputScanner in, String after) {
    if (!in.atEndOfLine() && in.peek() != '%') {
      throw in.error(
          "expected the line to end after "
              + after
              + ", but found "
              + InputScanner.quote(in.word()));
    }
  }

  private static long arrayEntries(Symmetry symmetry, long rows, long columns) {
    return switch (symmetry) {
      case GENERAL -> rows * columns;
      case SYMMETRIC -> rows * (rows + 1) / 2;
      case SKEW -> rows * (rows - 1) / 2;
    };
  }

  private static void checkField(InputScanner in) {
    String field = keyword(in);
    switch (field) {
      case "real", "double", "integer" -> {}
      case "pattern" ->
          throw in.error(
              "a 'pattern' file holds no values to solve with; use a 'real' or 'integer' one");
      case "complex" ->
          throw in.error(
              "'complex' values are not supported; write the system in its real form of twice the"
                  + " size");
      default -> throw unknown(in, field, "real", "integer");
    }
  }

  private static Symmetry symmetry(InputScanner in) {
    String word = keyword(in);
    return switch (word) {
      case "general" -> Symmetry.GENERAL;
      case "symmetric" -> Symmetry.SYMMETRIC;
      case "skew-symmetric" -> Symmetry.SKEW;
      case "hermitian" ->
          throw in.error(
              "'hermitian' matrices are not supported; for real values write 'symmetric'");
      default -> throw unknown(in, word, "general", "symmetric", "skew-symmetric");
    };
  }

  private static String choice(InputScanner in, String... allowed) {
    String word = keyword(in);
    if (!List.of(allowed).contains(word)) {
      throw unknown(in, word, allowed);
    }
    return word;
  }

  private static InputException unknown(InputScanner in, String found, String... allowed) {
    return in.error(
        "expected '"
            + String.join("' or '", allowed)
            + "' in the banner, but "
            + (found.isEmpty() ? "the line ends" : "found " + InputScanner.quote(found))
            + "; a banner looks like "
            + EXAMPLE);
  }

  private static String keyword(InputScanner in) {
    return in.word().toLowerCase(Locale.ROOT);
  }
}
