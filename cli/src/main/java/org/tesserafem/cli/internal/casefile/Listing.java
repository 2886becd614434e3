package org.tesserafem.cli.internal.casefile;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** A case as it was run, overrides included, for people to read. */
final class Listing {
  private static final int LONGEST_VALUE = 400;

  private Listing() {}

  /** Returns a row for each value: its table, its key, its text, and "--set" if that gave it. */
  static List<List<String>> of(Map<String, Node> top) {
    List<List<String>> rows = new ArrayList<>();
    for (Map.Entry<String, Node> table : top.entrySet()) {
      List<Node> entries = table.getValue().asList();
      for (int k = 0; k < entries.size(); k++) {
        if (entries.get(k).value() instanceof Node.Keys keys) {
          add(table.getKey() + (entries.size() > 1 ? " " + (k + 1) : ""), "", keys, rows);
        }
      }
    }
    return rows;
  }

  private static void add(String table, String prefix, Node.Keys keys, List<List<String>> rows) {
    for (Map.Entry<String, Node> entry : keys.nodes().entrySet()) {
      Node node = entry.getValue();
      String key = prefix + entry.getKey();
      if (node.value() instanceof Node.Keys inner) {
        add(table, key + ".", inner, rows);
      } else {
        String text = text(node);
        String brief =
            text.length() > LONGEST_VALUE ? text.substring(0, LONGEST_VALUE) + " ..." : text;
        rows.add(List.of(table, key, brief, node.place().overridden() ? "--set" : ""));
      }
    }
  }

  private static String text(Node node) {
    if (node.value() instanceof Node.Items items) {
      StringJoiner list = new StringJoiner(", ", "[", "]");
      for (Node item : items.nodes()) {
        list.add(text(item));
      }
      return list.toString();
    }
    String text = node.value().toString();
    if (node.value() instanceof Double) {
      text = text.replace(".0E", "E").replace('E', 'e');
      return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
    }
    return text;
  }
}
