package org.tesserafem.cli.internal.casefile;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/**
 * The declaration of one key of a case file. A {@link Table} checks by it, and {@link CaseSchema}
 * describes it to editors.
 *
 * @param words what a choice may be
 * @param least the least whole number, or the least length of a list
 * @param most the greatest length of a list
 * @param example of a key that is required, a value in TOML; else empty
 */
record Key(
    String name, Kind kind, String help, List<String> words, int least, int most, String example) {
  /** What a key holds. Any number may be an expression in quotes. */
  enum Kind {
    TEXT,
    FLAG,
    CHOICE,
    NUMBER,
    INTEGER,
    NUMBERS,
    COUNTS,
    /** A physical value, or a list of them. */
    SETTING,
    /** Names or numbers of groups. */
    GROUPS,
    TABLE,
    /** Entries under {@code [[NAME]]}. */
    TABLES,
    /** A value that its solver checks. */
    ANY
  }

  static Key of(String name, Kind kind, String help) {
    return new Key(name, kind, help, List.of(), 0, 0, "");
  }

  static Key choice(String name, Collection<String> words, String help) {
    return new Key(name, Kind.CHOICE, help, List.copyOf(words), 0, 0, "");
  }

  static Key integer(String name, int least, String help) {
    return new Key(name, Kind.INTEGER, help, List.of(), least, 0, "");
  }

  static Key numbers(String name, int least, int most, String help) {
    return new Key(name, Kind.NUMBERS, help, List.of(), least, most, "");
  }

  static Key counts(String name, int size, String help) {
    return new Key(name, Kind.COUNTS, help, List.of(), size, size, "");
  }

  Key required(String value) {
    return new Key(name, kind, help, words, least, most, value);
  }

  boolean isRequired() {
    return !example.isEmpty();
  }

  static List<String> names(List<Key> keys) {
    List<String> names = new ArrayList<>();
    for (Key key : keys) {
      names.add(key.name);
    }
    return names;
  }
}
