package org.tesserafem.cli.internal.casefile;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tesserafem.assembly.form.Value;
import org.tesserafem.assembly.internal.expression.Expression;
import org.tesserafem.assembly.internal.form.Setting;
import org.tesserafem.base.InputException;
import org.tesserafem.base.internal.Names;
import org.tesserafem.base.internal.Spelling;

/**
 * Reads one table's values by type. A value that is wrong is recorded as a mistake and then counts
 * as missing, so that reading goes on.
 */
final class Table {
  private final String name;
  private final Map<String, Node> nodes;
  private final Place place;
  private final Parameters parameters;
  private final Mistakes mistakes;
  private final Map<String, Key> declared = new HashMap<>();

  /** The name is the dotted key, and empty for the top level. */
  Table(String name, Node node, Parameters parameters, Mistakes mistakes) {
    this.name = name;
    this.place = node.place();
    this.parameters = parameters;
    this.mistakes = mistakes;
    if (node.value() instanceof Node.Keys keys) {
      nodes = keys.nodes();
    } else {
      nodes = Map.of();
      mistake(name + " must be a table of keys, not " + node.shown());
    }
  }

  Map<String, Node> nodes() {
    return nodes;
  }

  boolean has(String key) {
    return nodes.containsKey(key);
  }

  String origin() {
    return place.toString();
  }

  String origin(String key) {
    return placeOf(key).toString();
  }

  /** Returns the count of mistakes in the whole case so far. */
  int mistakeCount() {
    return mistakes.count();
  }

  void mistake(String problem) {
    mistakes.add(place, problem);
  }

  void mistake(String key, String problem) {
    mistakes.add(placeOf(key), problem);
  }

  void mistake(String key, InputException refusal) {
    mistakes.add(placeOf(key), refusal);
  }

  /** Gives the keys that are among these names the letter case that they have there. */
  void spell(Collection<String> known) {
    Spellings.unify(nodes, known, mistakes);
  }

  /** Says what some of the keys hold. */
  void declare(List<Key> keys) {
    spell(Key.names(keys));
    for (Key key : keys) {
      declared.put(key.name(), key);
    }
  }

  /** Declares the keys, refuses every other, and asks for those that are required. */
  void allow(List<Key> keys) {
    allow("key", keys);
  }

  /** The same, with a phrase such as "key for ..." that tells why. */
  void allow(String what, List<Key> keys) {
    declare(keys);
    refuseOthers(what, Key.names(keys));
    for (Key key : keys) {
      if (key.isRequired() && !has(key.name())) {
        mistake(
            path(key.name()) + " is missing; add it, as in " + key.name() + " = " + key.example());
      }
    }
  }

  void refuseOthers(String what, Collection<String> known) {
    for (String key : nodes.keySet()) {
      if (!known.contains(key)) {
        mistake(key, Spelling.unknown(name.isEmpty() ? what : name + " " + what, key, known));
      }
    }
  }

  private Key declared(String key) {
    return Objects.requireNonNull(declared.get(key), key);
  }

  /** Returns the table under a key, which is empty if there is none. */
  Table table(String key) {
    return new Table(
        path(key), nodes.getOrDefault(key, Node.emptyTable(place)), parameters, mistakes);
  }

  /** Returns the entries of {@code [[key]]}; a single table counts as one. */
  List<Table> tables(String key) {
    List<Table> tables = new ArrayList<>();
    for (Node item : items(key)) {
      if (item.value() instanceof Node.Keys) {
        tables.add(new Table(path(key), item, parameters, mistakes));
      } else {
        mistakes.add(
            item.place(), "each " + path(key) + " must be a table of keys, not " + item.shown());
      }
    }
    return tables;
  }

  @Nullable String text(String key) {
    return typed(key, String.class, "text in quotes");
  }

  boolean flag(String key, boolean fallback) {
    Node node = nodes.get(key);
    if (node != null
        && node.place().overridden()
        && node.value() instanceof String word
        && List.of("true", "false").contains(Names.folded(word))) {
      return Names.folded(word).equals("true");
    }
    Boolean flag = typed(key, Boolean.class, "true or false");
    return flag == null ? fallback : flag;
  }

  /** Returns one of the declared words, in the letter case that it has there. */
  @Nullable String choice(String key) {
    String text = text(key);
    if (text == null) {
      return null;
    }
    List<String> known = declared(key).words();
    String meant = Names.meant(text, known);
    if (!known.contains(meant)) {
      mistake(key, Spelling.unknown(path(key), text, known));
      return null;
    }
    return meant;
  }

  /** Returns any single value as text, for a module that checks it itself. */
  @Nullable String word(String key) {
    Node node = nodes.get(key);
    if (node != null && (node.value() instanceof Node.Items || node.value() instanceof Node.Keys)) {
      mistake(key, path(key) + " must be a single value, not " + node.shown());
      return null;
    }
    return node == null ? null : node.value().toString();
  }

  double number(String key, double fallback) {
    Node node = nodes.get(key);
    double number = node == null ? Double.NaN : parameters.constant(node, path(key));
    return Double.isNaN(number) ? fallback : number;
  }

  int integer(String key, int fallback) {
    Node node = nodes.get(key);
    return node == null ? fallback : integer(node, key, declared(key).least(), fallback);
  }

  private int integer(Node node, String key, int least, int fallback) {
    double number = parameters.constant(node, path(key));
    // Within rounding, so that a length over a cell size may give a count.
    double whole = Math.rint(number);
    if (Math.abs(number - whole) <= 4 * Math.ulp(whole)
        && whole >= least
        && whole <= Integer.MAX_VALUE) {
      return (int) whole;
    }
    if (!Double.isNaN(number)) {
      String range = "from " + least + " to " + Integer.MAX_VALUE;
      mistakes.add(
          node.place(), path(key) + " must be a whole number " + range + ", not " + node.shown());
    }
    return fallback;
  }

  /** Returns a list of constants; zeros if it is missing. */
  double[] numbers(String key) {
    int least = declared(key).least();
    List<Node> items = sized(key, least, declared(key).most());
    double[] numbers = new double[Math.max(least, items.size())];
    for (int i = 0; i < items.size(); i++) {
      numbers[i] = parameters.constant(items.get(i), path(key));
    }
    return numbers;
  }

  /** Returns a list of positive whole numbers. */
  int[] counts(String key) {
    int size = declared(key).least();
    List<Node> items = sized(key, size, size);
    int[] counts = new int[size];
    for (int i = 0; i < items.size(); i++) {
      counts[i] = integer(items.get(i), key, 1, 1);
    }
    return counts;
  }

  @Nullable Expression expression(String key) {
    Node node = nodes.get(key);
    return node == null ? null : parameters.expression(node, path(key));
  }

  /**
   * Returns a physical value, a list of them, or a square matrix row by row. The model checks their
   * count.
   */
  Setting setting(String key) {
    List<Value> values = new ArrayList<>();
    for (Node item : flattened(items(key))) {
      Expression expression = parameters.expression(item, path(key));
      // What stands in for a faulty value varies, so that no range check blames it again.
      values.add(expression == null ? Expression.parse("x", Map.of()) : expression);
    }
    return new Setting(values, origin(key));
  }

  /** Returns names or numbers of groups. */
  List<String> groups(String key) {
    List<String> groups = new ArrayList<>();
    if (has(key) && items(key).isEmpty()) {
      mistake(key, path(key) + " is an empty list; name a group in it");
    }
    for (Node item : items(key)) {
      if (item.value() instanceof String || item.value() instanceof Long) {
        groups.add(item.value().toString());
      } else {
        mistakes.add(
            item.place(), path(key) + " takes names or numbers of groups, not " + item.shown());
      }
    }
    return groups;
  }

  private <T> @Nullable T typed(String key, Class<T> type, String expected) {
    Node node = nodes.get(key);
    if (node != null && !type.isInstance(node.value())) {
      mistake(key, path(key) + " must be " + expected + ", not " + node.shown());
      return null;
    }
    return node == null ? null : type.cast(node.value());
  }

  private List<Node> sized(String key, int least, int most) {
    Node node = nodes.get(key);
    List<Node> items = items(key);
    if (node != null && (items.size() < least || items.size() > most)) {
      String size = least == most ? Integer.toString(least) : least + " or " + most;
      mistake(key, path(key) + " must be a list of " + size + " numbers, not " + node.shown());
      return List.of();
    }
    return items;
  }

  /** Joins the rows of a square matrix. Any other nesting stays, and is refused as no number. */
  private static List<Node> flattened(List<Node> rows) {
    List<Node> entries = new ArrayList<>();
    for (Node row : rows) {
      if (row.asList().size() != rows.size()) {
        return rows;
      }
      entries.addAll(row.asList());
    }
    return entries;
  }

  private List<Node> items(String key) {
    Node node = nodes.get(key);
    return node == null ? List.of() : node.asList();
  }

  private Place placeOf(String key) {
    Node node = nodes.get(key);
    return node == null ? place : node.place();
  }

  private String path(String key) {
    return name.isEmpty() ? key : name + "." + key;
  }
}
