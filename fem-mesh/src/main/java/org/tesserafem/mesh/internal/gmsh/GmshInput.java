package org.tesserafem.mesh.internal.gmsh;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.tesserafem.base.internal.InputScanner;

/** The numbers of a section, whether the file holds them as text or binary. */
final class GmshInput {
  /** The most numbers in one read of rows. */
  static final int CHUNK = 1024;

  final InputScanner text;
  private final boolean binary;
  private final int sizeBytes;
  private final byte[] bytes = new byte[Long.BYTES * CHUNK];
  private final ByteBuffer raw = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  private final int[] narrow = new int[CHUNK];

  /** Starts after the line of the version, where a binary file shows its byte order. */
  GmshInput(InputScanner text, boolean binary, int sizeBytes) {
    this.text = text;
    this.binary = binary;
    this.sizeBytes = sizeBytes;
    int one = binary ? nextInt("the binary number 1") : 1;
    if (one == Integer.reverseBytes(1)) {
      raw.order(ByteOrder.BIG_ENDIAN);
    } else if (one != 1) {
      throw text.error("the binary header is damaged; write the file again, and copy it as binary");
    }
  }

  boolean isBinary() {
    return binary;
  }

  /** Returns the bytes of version 4.1's counts and tags. */
  int sizeBytes() {
    return sizeBytes;
  }

  int nextInt(String what) {
    if (binary) {
      text.read(bytes, Integer.BYTES, what);
      return raw.getInt(0);
    }
    text.skipWhitespace();
    return text.nextInt(what, -Integer.MAX_VALUE, Integer.MAX_VALUE);
  }

  int nextInt(String what, int min, int max) {
    return (int) within(nextInt(what), what, min, max);
  }

  /** Reads a count or tag of version 4.1. */
  long nextSize(String what) {
    if (binary) {
      text.read(bytes, sizeBytes, what);
      return sizeBytes == Long.BYTES ? raw.getLong(0) : Integer.toUnsignedLong(raw.getInt(0));
    }
    text.skipWhitespace();
    return text.nextLong(what);
  }

  /** Reads a count of version 4.1, and refuses it at once if it is past a limit. */
  int nextCount(String what, int limit) {
    return (int) within(nextSize(what), what, 0, limit);
  }

  /** Reads a count that is a line of text even in a binary file. */
  int nextTextCount(String what, int limit) {
    text.skipWhitespace();
    int count = (int) within(text.nextLong(what), what, 0, limit);
    endRow();
    text.skipLine();
    return count;
  }

  private long within(long value, String what, int min, int max) {
    if (value < min || value > max) {
      throw text.error(
          "expected "
              + what
              + " from "
              + min
              + " up to the limit of "
              + max
              + ", but found "
              + value);
    }
    return value;
  }

  /** Passes numbers that are not needed, and which need not be finite. */
  void skipDoubles(int count, String what) {
    if (binary) {
      text.read(bytes, count * Double.BYTES, what);
    }
    for (int i = 0; !binary && i < count; i++) {
      text.skipWhitespace();
      text.word();
    }
  }

  /** Returns how many rows to read at once: one of text, so that errors name the right line. */
  int rowsAtOnce(int width, int rowsLeft) {
    return binary ? Math.min(rowsLeft, CHUNK / width) : 1;
  }

  /** Reads whole numbers of 4 or 8 bytes; in text, from the current line. */
  void integers(long[] target, int count, int width, String what) {
    if (!binary) {
      for (int i = 0; i < count; i++) {
        target[i] = text.nextLong(what);
      }
      return;
    }
    text.read(bytes, count * width, what);
    if (width == Long.BYTES) {
      raw.asLongBuffer().get(target, 0, count);
    } else {
      raw.asIntBuffer().get(narrow, 0, count);
      for (int i = 0; i < count; i++) {
        target[i] = narrow[i];
      }
    }
  }

  /** Reads numbers; in text, from the current line. */
  void doubles(double[] target, int count, String what) {
    if (binary) {
      text.read(bytes, count * Double.BYTES, what);
      raw.asDoubleBuffer().get(target, 0, count);
    }
    for (int i = 0; !binary && i < count; i++) {
      target[i] = text.nextDouble(what);
    }
  }

  /** In text, moves to the next number, and refuses a section that ends instead. */
  void startRow() {
    if (!binary && text.skipWhitespace() && text.peek() == '$') {
      throw text.error(
          "the section ends before all the entries that it announces; write the file again");
    }
  }

  /** In text, refuses whatever is left on the line. */
  void endRow() {
    if (!binary && !text.atEndOfLine()) {
      throw text.error(
          "expected the end of the line, but found " + InputScanner.quote(text.word()));
    }
  }
}
