package org.tesserafem.cli.internal.casefile;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A value of a case file, and where it was given.
 *
 * @param value a String, Long, Double, Boolean or date, or else {@link Items} or {@link Keys}
 */
record Node(Object value, Place place) {
  /** An array. An override may change it. */
  record Items(List<Node> nodes) {}

  /** A table, in the order of the file. An override may change it. */
  record Keys(Map<String, Node> nodes) {}

  static Node emptyTable(Place place) {
    return new Node(new Keys(new LinkedHashMap<>()), place);
  }

  /** Returns an array's items, or else this node alone. */
  List<Node> asList() {
    return value instanceof Items items ? items.nodes() : List.of(this);
  }

  /** Describes the value for a message. */
  String shown() {
    if (value instanceof Items items) {
      return items.nodes().isEmpty() ? "an empty list" : "a list of " + items.nodes().size();
    }
    if (value instanceof Keys) {
      return "a table";
    }
    String text = value.toString();
    String brief = text.length() > 60 ? text.substring(0, 57) + "..." : text;
    return value instanceof String ? '"' + brief + '"' : brief;
  }
}
