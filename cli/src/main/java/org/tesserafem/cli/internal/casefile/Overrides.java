package org.tesserafem.cli.internal.casefile;

import java.util.ArrayList;
import java.util.List;
import org.tesserafem.base.InputException;
import org.tesserafem.base.internal.Names;

/** Applies {@code --set KEY=VALUE} to a case's tree. */
final class Overrides {
  private Overrides() {}

  static void apply(Node root, List<String> assignments, Mistakes mistakes) {
    for (String assignment : assignments) {
      try {
        apply(root, Names.composed(assignment), Place.override(assignment));
      } catch (InputException e) {
        mistakes.addPlaced(e);
      }
    }
  }

  private static void apply(Node root, String assignment, Place place) {
    int equals = assignment.indexOf('=');
    if (equals < 0 || assignment.substring(equals + 1).isBlank()) {
      throw new InputException(place + ": write KEY=VALUE, as in --set solver.tolerance=1e-10");
    }
    String key = assignment.substring(0, equals).strip().replace("[", ".").replace("]", "");
    List<String> path = TomlTree.keyPath(key, place);
    Node value = value(path.get(path.size() - 1), assignment.substring(equals + 1).strip(), place);
    Node parent = root;
    for (int depth = 0; depth < path.size(); depth++) {
      String name = String.join(".", path.subList(0, depth));
      boolean last = depth == path.size() - 1;
      Node fresh = last ? value : container(path.get(depth + 1), place);
      parent = descend(parent, name, path.get(depth), fresh, last);
    }
  }

  /** Returns the child under a key, which is {@code fresh} if it was missing or is replaced. */
  private static Node descend(Node parent, String name, String key, Node fresh, boolean replace) {
    if (parent.value() instanceof Node.Keys keys) {
      // The letter case of a last key may matter, as in the parameters E and e.
      String meant = replace ? key : Names.meant(key, keys.nodes().keySet());
      Node child = replace ? fresh : keys.nodes().getOrDefault(meant, fresh);
      keys.nodes().put(meant, child);
      return child;
    }
    if (!(parent.value() instanceof Node.Items items)) {
      throw new InputException(
          fresh.place() + ": " + name + " is " + parent.shown() + " and has no part '" + key + "'");
    }
    List<Node> nodes = items.nodes();
    int index = index(key);
    if (index < 0 || index > nodes.size()) {
      throw new InputException(
          fresh.place()
              + ": "
              + name
              + " is "
              + parent.shown()
              + "; name an item by its place from 0, as in "
              + name
              + ".0, or add one as "
              + name
              + "."
              + nodes.size());
    }
    if (index == nodes.size()) {
      nodes.add(fresh);
    } else if (replace) {
      nodes.set(index, fresh);
    }
    return nodes.get(index);
  }

  private static Node container(String childKey, Place place) {
    return index(childKey) < 0
        ? Node.emptyTable(place)
        : new Node(new Node.Items(new ArrayList<>()), place);
  }

  private static int index(String key) {
    try {
      return Integer.parseInt(key);
    } catch (NumberFormatException e) {
      return -1;
    }
  }

  /** Reads TOML. Text that is none, and opens no string, list or table, stands for itself. */
  private static Node value(String key, String text, Place place) {
    Node word = new Node(text, place);
    boolean opens = "[{\"'".indexOf(text.charAt(0)) >= 0;
    // A bare word such as 2d1 may name a group, and an expression reads it as a number.
    if (!opens && !TomlText.tidied("value = " + text, place).equals("value = " + text)) {
      return word;
    }
    String name = key.equalsIgnoreCase("file") ? "file" : "value";
    try {
      Node top = TomlTree.parse(name + " = " + text, place);
      return top.value() instanceof Node.Keys keys && keys.nodes().size() == 1
          ? keys.nodes().getOrDefault(name, word)
          : word;
    } catch (InputException e) {
      if (opens) {
        throw e;
      }
      return word;
    }
  }
}
