package org.tesserafem.cli.internal.casefile;

/**
 * Where a value was given.
 *
 * @param source a file, or a {@code --set} option as it was typed
 * @param line from 1, or 0 for the source as a whole
 */
record Place(String source, int line, boolean overridden) {
  static Place file(String name) {
    return new Place(name, 0, false);
  }

  static Place override(String assignment) {
    return new Place("--set " + assignment, 0, true);
  }

  Place atLine(int number) {
    return overridden ? this : new Place(source, number, false);
  }

  @Override
  public String toString() {
    return line > 0 ? source + ":" + line : source;
  }
}
