package org.tesserafem.cli.internal.casefile;

import org.tesserafem.base.InputException;
import org.tesserafem.base.internal.Names;

/**
 * Rewrites what people type and TOML forbids, where it can mean only one thing: Fortran's numbers,
 * {@code True}, no-break spaces, keys with accents and no quotes, and a Windows path in double
 * quotes. Every line keeps its number.
 */
final class TomlText {
  static final int MAX_DEPTH = 16;

  /** The parser takes up to a kilobyte for each. */
  private static final long MAX_WORDS = Runtime.getRuntime().maxMemory() >> 10;

  private static final String PUNCTUATION = "=[]{},#\"' \t\n";

  private final String text;
  private final Place source;
  private final StringBuilder tidy = new StringBuilder();

  /** The brackets and braces that are open in a value. */
  private final StringBuilder open = new StringBuilder();

  private int at;
  private int words;
  private boolean inValue;
  private String key = "";

  private TomlText(String text, Place source) {
    this.text = text;
    this.source = source;
  }

  /** Returns the text for the parser, or refuses one that is past a limit. */
  static String tidied(String text, Place source) {
    TomlText pass = new TomlText(text, source);
    while (pass.at < text.length()) {
      pass.step();
    }
    return pass.tidy.toString();
  }

  static InputException tooDeep(Place place) {
    return new InputException(place + ": lists and tables may nest at most " + MAX_DEPTH + " deep");
  }

  private void step() {
    char next = text.charAt(at);
    if (next != '\n' && !isBlank(next) && ++words > MAX_WORDS) {
      throw new InputException(
          here()
              + ": the heap has room for "
              + MAX_WORDS
              + " words and signs of a case; if it is the right file, allow more, as in"
              + " TESSERA_JAVA_OPTS=-Xmx8g");
    }
    if (next == '#') {
      int end = text.indexOf('\n', at);
      copyTo(end < 0 ? text.length() : end);
    } else if (next == '"' || next == '\'') {
      string(next);
    } else if (endsWord(next)) {
      punctuation(next);
      tidy.append(next > 0x7f ? ' ' : next);
      at++;
    } else {
      word();
    }
  }

  private void punctuation(char sign) {
    int depth = open.length();
    if (sign == '=') {
      inValue = true;
    } else if (sign == '\n' && depth == 0) {
      inValue = false;
    } else if (sign == ',' && depth > 0) {
      inValue = open.charAt(depth - 1) == '[';
    } else if ((sign == '[' || sign == '{') && inValue) {
      open.append(sign);
      inValue = sign == '[';
      if (depth == MAX_DEPTH) {
        throw tooDeep(here());
      }
    } else if ((sign == ']' || sign == '}') && depth > 0) {
      open.setLength(depth - 1);
      inValue = true;
    }
  }

  private void word() {
    int start = at++;
    boolean dotOfKey = !inValue && text.charAt(start) == '.';
    while (!dotOfKey && continuesWord()) {
      at++;
    }
    String word = text.substring(start, at);
    if (!inValue) {
      key = word;
      tidy.append(isAccented(word) ? '"' + word + '"' : word);
    } else if (word.equalsIgnoreCase("true") || word.equalsIgnoreCase("false")) {
      tidy.append(Names.folded(word));
    } else {
      tidy.append(number(word));
    }
  }

  private boolean continuesWord() {
    return at < text.length() && !endsWord(text.charAt(at)) && (inValue || text.charAt(at) != '.');
  }

  private static boolean isAccented(String word) {
    boolean accented = false;
    for (int i = 0; i < word.length(); i++) {
      char letter = word.charAt(i);
      if (!Character.isLetterOrDigit(letter) && letter != '_' && letter != '-') {
        return false;
      }
      accented |= letter > 0x7f;
    }
    return accented;
  }

  /** Turns {@code 1.5D3}, {@code 2.} and {@code .5} into TOML, and leaves any other word. */
  private static String number(String word) {
    int first = word.startsWith("-") || word.startsWith("+") ? 1 : 0;
    int point = digitsEnd(word, first);
    boolean pointed = word.startsWith(".", point);
    int end = pointed ? digitsEnd(word, point + 1) : point;
    String exponent = "";
    if (end < word.length()) {
      int digits =
          word.startsWith("-", end + 1) || word.startsWith("+", end + 1) ? end + 2 : end + 1;
      if ("eEdD".indexOf(word.charAt(end)) < 0
          || digits >= word.length()
          || digitsEnd(word, digits) < word.length()) {
        return word;
      }
      exponent = "e" + word.substring(end + 1);
    }
    if (end - first == (pointed ? 1 : 0)) {
      return word;
    }
    return word.substring(0, first)
        + (point == first ? "0" : "")
        + word.substring(first, end)
        + (end == point + 1 ? "0" : "")
        + exponent;
  }

  private static int digitsEnd(String word, int from) {
    int end = from;
    while (end < word.length() && word.charAt(end) >= '0' && word.charAt(end) <= '9') {
      end++;
    }
    return end;
  }

  private void string(char quote) {
    String triple = String.valueOf(quote).repeat(3);
    String mark = text.startsWith(triple, at) ? triple : String.valueOf(quote);
    boolean path = inValue && mark.length() == 1 && key.equalsIgnoreCase("file");
    copyTo(at + mark.length());
    int start = at;
    while (at < text.length()
        && !text.startsWith(mark, at)
        && (mark.length() == 3 || text.charAt(at) != '\n')) {
      if (quote != '"' || text.charAt(at) != '\\') {
        copyTo(at + 1);
      } else if (path && !isEscapeInPath()) {
        tidy.append("\\\\");
        at++;
      } else {
        copyTo(Math.min(text.length(), at + 2));
      }
    }
    key = inValue ? key : text.substring(start, at);
    // Up to two quotes may stand before the three that close.
    int end = at;
    while (end < text.length()
        && text.charAt(end) == quote
        && end - at < (mark.length() == 3 ? 5 : 1)) {
      end++;
    }
    copyTo(end);
  }

  /** No path holds a tab or a line feed, so the backslash of "meshes\new.msh" is a separator. */
  private boolean isEscapeInPath() {
    String rest = text.substring(at + 1, Math.min(text.length(), at + 10));
    return rest.matches("(?s)([\\\\\"]|u\\p{XDigit}{4}|U\\p{XDigit}{8}).*");
  }

  private void copyTo(int end) {
    tidy.append(text, at, end);
    at = end;
  }

  private static boolean endsWord(char next) {
    return PUNCTUATION.indexOf(next) >= 0 || isBlank(next);
  }

  private static boolean isBlank(char next) {
    return next == '\t' || Character.isSpaceChar(next);
  }

  private Place here() {
    return source.atLine(1 + (int) text.chars().limit(at).filter(c -> c == '\n').count());
  }
}
