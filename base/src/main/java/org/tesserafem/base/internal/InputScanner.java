package org.tesserafem.base.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.tesserafem.base.InputException;

/**
 * Streams the words, numbers and raw bytes of a file that {@link InputFile} decodes. Words and
 * numbers come from the current line: only {@link #skipWhitespace}, {@link #skipLine} and {@link
 * #restOfLine} pass a line end. Every failure is an {@link InputException} that names the place.
 * Each {@code what} completes the phrase "expected ...", as in "a row index".
 */
public final class InputScanner implements AutoCloseable {
  /** The most bytes that {@link #read} gives at once. */
  public static final int MAX_READ = 1 << 16;

  private static final int MAX_LINE = 1 << 16;
  private static final int MAX_WORD = 1 << 10;

  private final String file;
  private final InputStream in;
  private final DecimalParser decimals = new DecimalParser();

  /** The zero kept at {@code limit} stops every scanning loop. */
  private final byte[] buffer = new byte[2 * MAX_READ + 1];

  private int position;
  private int limit;
  private long discarded;
  private long line = 1;
  private boolean drained;
  private boolean binary;
  private boolean commasSeparate;

  private InputScanner(String file, InputStream in) {
    this.file = file;
    this.in = in;
  }

  public static InputScanner open(Path path) {
    try {
      return new InputScanner(path.toString(), InputFile.open(path));
    } catch (IOException e) {
      throw InputFile.failure(path.toString(), e);
    }
  }

  /** Lets a comma end a word or number. The caller passes it with {@link #accept}. */
  public void separateByCommas() {
    commasSeparate = true;
  }

  /** Returns the current line, counting from 1. */
  public long line() {
    return line;
  }

  /** Returns the file and its line, or its byte once raw bytes have been read. */
  public String place() {
    return binary ? file + ", byte " + (discarded + position) : file + ", line " + line;
  }

  /** Returns an error at the current place, for the caller to throw. */
  public InputException error(String message) {
    return new InputException(place() + ": " + message);
  }

  /** Returns the next byte without passing it, or -1 at the end of the file. */
  public int peek() {
    return position < limit || fill(1) ? buffer[position] & 0xff : -1;
  }

  /** Passes blanks, then the given character if it is next. */
  public boolean accept(char wanted) {
    skipBlanks();
    if (buffer[position] != wanted) {
      return false;
    }
    position++;
    return true;
  }

  /** Passes blanks, and tells whether the line or the file ends there. */
  public boolean atEndOfLine() {
    skipBlanks();
    return position == limit || isLineEnd(buffer[position]);
  }

  /** Passes blanks and line ends, and tells whether anything follows. */
  public boolean skipWhitespace() {
    while (atEndOfLine()) {
      if (position == limit) {
        return false;
      }
      passLineEnd();
    }
    return true;
  }

  /** Moves to the start of the next line. */
  public void skipLine() {
    while (position < limit || fill(1)) {
      if (isLineEnd(buffer[position])) {
        passLineEnd();
        return;
      }
      position++;
    }
  }

  /** Returns the rest of the line without the blanks around it, and moves to the next. */
  public String restOfLine() {
    skipBlanks();
    fill(MAX_LINE + 1);
    int end = position;
    while (end < limit && !isLineEnd(buffer[end])) {
      end++;
    }
    if (end - position > MAX_LINE) {
      throw error("the line is longer than " + MAX_LINE + " bytes; is it the right file?");
    }
    String text = InputFile.decode(buffer, position, end).strip();
    position = end;
    skipLine();
    return text;
  }

  /** Returns the line's next word, cut at 1024 bytes; at the line's end, the empty string. */
  public String word() {
    skipBlanks();
    int start = position;
    while (position - start < MAX_WORD && !endsWord(position)) {
      position++;
    }
    return InputFile.decode(buffer, start, position);
  }

  /** Reads a whole number of up to 18 digits. */
  public long nextLong(String what) {
    skipBlanks();
    byte[] text = buffer;
    boolean negative = text[position] == '-';
    int first = negative || text[position] == '+' ? position + 1 : position;
    int at = first;
    long value = 0;
    for (int digit = text[at] - '0'; digit >= 0 && digit <= 9; digit = text[++at] - '0') {
      value = 10 * value + digit;
    }
    if (at == first || at - first > 18 || !endsWord(at)) {
      throw unexpected(what, true);
    }
    position = at;
    return negative ? -value : value;
  }

  /** Reads a whole number from {@code min} to {@code max}, both included. */
  public int nextInt(String what, int min, int max) {
    long value = nextLong(what);
    if (value < min || value > max) {
      throw error("expected " + what + " from " + min + " to " + max + ", but found " + value);
    }
    return (int) value;
  }

  /** Reads a finite number, correctly rounded. The exponent's letter may be E or Fortran's D. */
  public double nextDouble(String what) {
    skipBlanks();
    double value = decimals.parse(buffer, position);
    int end = decimals.end();
    if (!Double.isFinite(value) || end - position >= MAX_WORD || !endsWord(end)) {
      throw unexpected(what, false);
    }
    position = end;
    return value;
  }

  /** Copies up to {@link #MAX_READ} raw bytes to the start of an array. */
  public void read(byte[] target, int count, String what) {
    binary = true;
    if (limit - position < count && !fill(count)) {
      position = limit;
      throw truncated(what);
    }
    System.arraycopy(buffer, position, target, 0, count);
    position += count;
  }

  /** Returns the error for a file that ends too early. */
  public InputException truncated(String what) {
    return error(
        "expected " + what + ", but the file ends; it is truncated, so write or copy it again");
  }

  @Override
  public void close() {
    try {
      in.close();
    } catch (IOException e) {
      throw InputFile.failure(file, e);
    }
  }

  private InputException unexpected(String what, boolean whole) {
    if (position == limit) {
      return truncated(what);
    }
    if (atEndOfLine()) {
      return error("expected " + what + ", but the line ends");
    }
    String found = commasSeparate && buffer[position] == ',' ? "," : word();
    return error("expected " + what + ", but found " + quote(found) + hint(found, whole));
  }

  private static String hint(String found, boolean whole) {
    if (!whole && found.matches("[-+]?[0-9.]*,[0-9]+([eEdD][-+]?[0-9]+)?")) {
      return ", which has a decimal comma; write numbers with a decimal point";
    }
    if (found.matches("(?i)[-+]?(nan.*|inf|infinity|1\\.#.*|[0-9.]+[ed]\\+?[0-9]{3,})")) {
      return ", which is not a finite number";
    }
    if (found.matches(".*[0-9][,;].*")) {
      return "; check what separates the numbers";
    }
    if (found.matches(".*[^ -~].*")) {
      return ", which holds a character that is not plain ASCII";
    }
    return whole ? ", which is not a whole number of up to 18 digits" : "";
  }

  /** Quotes a file's text for a message: short, and with nothing that a terminal would obey. */
  public static String quote(String text) {
    StringBuilder quoted = new StringBuilder("'");
    for (int i = 0; i < Math.min(text.length(), 60); i++) {
      quoted.append(Character.isISOControl(text.charAt(i)) ? '?' : text.charAt(i));
    }
    return quoted.append(text.length() > 60 ? "...'" : "'").toString();
  }

  private boolean endsWord(int at) {
    byte next = buffer[at];
    return next == ' '
        || isLineEnd(next)
        || next == '\t'
        || (next == ',' && commasSeparate)
        || (at == limit && drained);
  }

  private static boolean isLineEnd(byte next) {
    return next == '\n' || next == '\r';
  }

  private void passLineEnd() {
    line++;
    if (buffer[position++] == '\r' && peek() == '\n') {
      position++;
    }
  }

  /** Leaves a whole word in the buffer. */
  private void skipBlanks() {
    do {
      while (buffer[position] == ' ' || buffer[position] == '\t') {
        position++;
      }
    } while (limit - position <= MAX_WORD && !drained && fill(MAX_WORD + 1));
    while (buffer[position] == ' ' || buffer[position] == '\t') {
      position++;
    }
  }

  /** Tries to have that many bytes ahead in the buffer. */
  private boolean fill(int wanted) {
    if (limit - position < wanted && !drained) {
      System.arraycopy(buffer, position, buffer, 0, limit - position);
      discarded += position;
      limit -= position;
      position = 0;
      try {
        limit += in.readNBytes(buffer, limit, buffer.length - 1 - limit);
      } catch (IOException e) {
        throw InputFile.failure(file, e);
      }
      drained = limit < buffer.length - 1;
      buffer[limit] = 0;
    }
    return limit - position >= wanted;
  }
}
