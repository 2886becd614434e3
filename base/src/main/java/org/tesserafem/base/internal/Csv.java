package org.tesserafem.base.internal;

/** Writes text into a comma-separated file. */
public final class Csv {
  private Csv() {}

  /** Quotes a name where it must be, and keeps a spreadsheet from running it as a formula. */
  public static String text(String name) {
    String text = !name.isEmpty() && "=+-@\t\r".indexOf(name.charAt(0)) >= 0 ? "'" + name : name;
    return text.chars().anyMatch(c -> ",;\"\r\n".indexOf(c) >= 0)
        ? '"' + text.replace("\"", "\"\"") + '"'
        : text;
  }
}
