package org.tesserafem.cli.internal.casefile;

import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * What a case says about its solution, in a form that a checkpoint stores. Layout, comments and the
 * order of keys do not change it, and no later release may.
 */
final class Statement {
  private static final List<String> TABLES =
      List.of("parameters", "mesh", "physics", "region", "boundary", "analysis", "probe");

  private Statement() {}

  /** Returns a text for each table of the case that the solution or its history depends on. */
  static Map<String, String> of(Map<String, Node> top) {
    Map<String, String> texts = new TreeMap<>();
    for (String table : TABLES) {
      Node node = top.get(table);
      if (node != null && !text(node).equals("{}")) {
        texts.put(table, text(node));
      }
    }
    return texts;
  }

  private static String text(Node node) {
    if (node.value() instanceof Node.Items items) {
      return items.nodes().stream().map(Statement::text).collect(Collectors.joining(",", "[", "]"));
    }
    if (node.value() instanceof Node.Keys keys) {
      StringJoiner text = new StringJoiner(",", "{", "}");
      new TreeMap<>(keys.nodes()).forEach((key, value) -> text.add(key + "=" + text(value)));
      return text.toString();
    }
    // Java's decimal form of a number differs between releases.
    return node.value() instanceof Number number
        ? Double.toHexString(number.doubleValue())
        : "\"" + node.value() + "\"";
  }
}
