package org.tesserafem.cli.internal.casefile;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.tesserafem.base.internal.Names;

/** Gives the keys of a table the letter case in which they are declared. */
final class Spellings {
  private Spellings() {}

  /** Renames the keys in place, and joins those that then have one name. */
  static void unify(Map<String, Node> nodes, Collection<String> known, Mistakes mistakes) {
    if (known.containsAll(nodes.keySet())) {
      return;
    }
    Map<String, Node> typed = new LinkedHashMap<>(nodes);
    nodes.clear();
    typed.forEach((key, node) -> put(nodes, Names.meant(key, known), node, mistakes));
  }

  private static void put(Map<String, Node> nodes, String key, Node later, Mistakes mistakes) {
    Node earlier = nodes.get(key);
    if (earlier == null || later.place().overridden()) {
      nodes.put(key, later);
    } else if (earlier.value() instanceof Node.Keys first
        && later.value() instanceof Node.Keys second) {
      second.nodes().forEach((inner, node) -> put(first.nodes(), inner, node, mistakes));
    } else if (holdsEntries(earlier) && holdsEntries(later)) {
      // A later entry wins over an earlier one, so they keep the order of the file.
      earlier.asList().addAll(later.asList());
      earlier.asList().sort(Comparator.comparingInt(entry -> entry.place().line()));
    } else {
      mistakes.add(
          later.place(), "'" + key + "' is given twice, in different letter case; remove one");
    }
  }

  private static boolean holdsEntries(Node node) {
    return node.value() instanceof Node.Items items
        && items.nodes().stream().allMatch(item -> item.value() instanceof Node.Keys);
  }
}
