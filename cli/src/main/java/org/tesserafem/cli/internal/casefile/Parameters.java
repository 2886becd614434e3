package org.tesserafem.cli.internal.casefile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tesserafem.assembly.internal.expression.Expression;
import org.tesserafem.base.InputException;
import org.tesserafem.base.internal.Spelling;

/** The named constants of {@code [parameters]}, which may use one another in any order. */
final class Parameters {
  private static final int MAX_COUNT = 1000;

  /** Stands in for a faulty parameter, so that its users are not blamed as well. */
  private static final double STAND_IN = 1;

  private final Mistakes mistakes;
  private final Map<String, Node> definitions = new LinkedHashMap<>();
  private final Map<String, Double> values = new HashMap<>();
  private final Set<String> used = new HashSet<>();

  private boolean sound;

  Parameters(Mistakes mistakes) {
    this.mistakes = mistakes;
  }

  void define(Table table) {
    int earlierMistakes = mistakes.count();
    if (table.nodes().size() > MAX_COUNT) {
      table.mistake("a case may have at most " + MAX_COUNT + " parameters");
      return;
    }
    for (Map.Entry<String, Node> entry : table.nodes().entrySet()) {
      String name = entry.getKey();
      if (Expression.isReserved(name)) {
        table.mistake(name, "'" + name + "' has a meaning in expressions; rename the parameter");
      } else if (!namesIn(name).equals(List.of(name))) {
        table.mistake(
            name,
            "'"
                + name
                + "' cannot name a parameter; use letters, digits and _, and no digit first");
      } else {
        definitions.put(name, entry.getValue());
      }
    }
    for (String name : definitions.keySet()) {
      resolve(name, new ArrayList<>());
    }
    sound = mistakes.count() == earlierMistakes;
  }

  /** Tells whether every parameter has its true value. */
  boolean areSound() {
    return sound;
  }

  private void resolve(String name, List<String> waiting) {
    Node node = definitions.get(name);
    if (node == null || values.containsKey(name)) {
      return;
    }
    int start = waiting.indexOf(name);
    if (start >= 0) {
      String circle = String.join(" -> ", waiting.subList(start, waiting.size())) + " -> " + name;
      mistakes.add(
          node.place(), "parameters depend on themselves (" + circle + "); give one a value");
      values.put(name, STAND_IN);
      return;
    }
    if (node.value() instanceof String text) {
      waiting.add(name);
      for (String other : namesIn(text)) {
        resolve(other, waiting);
      }
      waiting.remove(waiting.size() - 1);
    }
    double value = constant(node, "parameters." + name);
    values.put(name, Double.isNaN(value) ? STAND_IN : value);
  }

  /** Returns a number or a parsed expression; after a mistake, null. */
  @Nullable Expression expression(Node node, String key) {
    Expression expression;
    if (node.value() instanceof Number number) {
      expression = Expression.constant(number.doubleValue());
    } else if (node.value() instanceof String text) {
      used.addAll(namesIn(text));
      try {
        expression = Expression.parse(text, values);
      } catch (InputException e) {
        mistakes.add(node.place(), key + ": " + e.getMessage());
        return null;
      }
    } else {
      mistakes.add(
          node.place(), key + " must be a number or an expression in quotes, not " + node.shown());
      return null;
    }
    if (expression.isConstant() && !Double.isFinite(expression.at(0, 0, 0, 0))) {
      mistakes.add(node.place(), key + " must be finite, but " + node.shown() + " is not");
      return null;
    }
    return expression;
  }

  /** Returns a value that depends on neither position nor time; after a mistake, NaN. */
  double constant(Node node, String key) {
    Expression expression = expression(node, key);
    if (expression == null) {
      return Double.NaN;
    }
    if (Expression.variesInSpace(expression) || Expression.variesInTime(expression)) {
      mistakes.add(node.place(), key + " must be a constant, so it cannot use x, y, z or t");
      return Double.NaN;
    }
    return expression.at(0, 0, 0, 0);
  }

  /**
   * Refuses what {@code --set} added and nothing uses: a misspelling, which would change nothing.
   */
  void refuseUnused(Set<String> inFile) {
    for (Map.Entry<String, Node> entry : definitions.entrySet()) {
      String name = entry.getKey();
      if (!inFile.contains(name) && !used.contains(name)) {
        mistakes.add(entry.getValue().place(), Spelling.unknown("parameter", name, inFile));
      }
    }
  }

  /**
   * Returns the names in an expression, but for those of functions and the exponents of numbers.
   */
  private static List<String> namesIn(String text) {
    List<String> names = new ArrayList<>();
    for (int start = 0, end = 0; start < text.length(); start = end = Math.max(end, start + 1)) {
      boolean number = Character.isDigit(text.charAt(start));
      while (end < text.length() && continues(text.charAt(end), number)) {
        end++;
      }
      int next = end;
      while (next < text.length() && Character.isWhitespace(text.charAt(next))) {
        next++;
      }
      if (end > start && !number && !text.startsWith("(", next)) {
        names.add(text.substring(start, end));
      }
    }
    return names;
  }

  private static boolean continues(char c, boolean number) {
    return Character.isLetterOrDigit(c) || c == '_' || (number && c == '.');
  }
}
