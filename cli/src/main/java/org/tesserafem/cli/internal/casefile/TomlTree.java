package org.tesserafem.cli.internal.casefile;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tesserafem.base.InputException;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** Turns TOML into nodes. No other class knows the TOML library. */
final class TomlTree {

  private final List<String> lines;

  private TomlTree(String text) {
    lines = List.of(text.split("\n", -1));
  }

  /** Returns the top table, or throws with the syntax errors. */
  static Node parse(String typed, Place source) {
    String text = TomlText.tidied(typed, source);
    TomlParseResult parsed;
    try {
      parsed = Toml.parse(text);
    } catch (StackOverflowError e) {
      throw TomlText.tooDeep(source);
    } catch (RuntimeException | AssertionError e) {
      // The library trips over a few malformed texts before it can report them.
      throw new InputException(source + ": not valid TOML; check its quotes and brackets", e);
    }
    TomlTree tree = new TomlTree(text);
    if (parsed.hasErrors()) {
      throw tree.syntaxErrors(parsed.errors(), source);
    }
    return tree.convert(parsed, source, 0);
  }

  /** Splits a dotted key into its parts. */
  static List<String> keyPath(String key, Place source) {
    try {
      return Toml.parseDottedKey(TomlText.tidied(key, source));
    } catch (RuntimeException | AssertionError e) {
      throw new InputException(
          source + ": '" + key + "' is not a key; write it as in solver.method or region.0.young",
          e);
    }
  }

  private Node convert(Object value, Place place, int depth) {
    if (depth > TomlText.MAX_DEPTH) {
      throw TomlText.tooDeep(place);
    }
    if (value instanceof TomlTable table) {
      Map<String, Node> keys = new LinkedHashMap<>();
      for (Map.Entry<String, Object> entry : table.entrySet()) {
        Place at = moved(place, table.inputPositionOf(List.of(entry.getKey())));
        keys.put(entry.getKey(), convert(entry.getValue(), at, depth + 1));
      }
      return new Node(new Node.Keys(keys), place);
    }
    if (value instanceof TomlArray array) {
      List<Node> items = new ArrayList<>();
      for (int i = 0; i < array.size(); i++) {
        items.add(convert(array.get(i), moved(place, array.inputPositionOf(i)), depth + 1));
      }
      return new Node(new Node.Items(items), place);
    }
    return new Node(value, place);
  }

  /** The library puts a list's item where the blanks and comments before it start. */
  private Place moved(Place place, @Nullable TomlPosition position) {
    if (position == null) {
      return place;
    }
    int line = position.line();
    for (int from = position.column() - 1; line < lines.size() && endsAt(line, from); from = 0) {
      line++;
    }
    return place.atLine(line);
  }

  private boolean endsAt(int line, int from) {
    String text = lines.get(line - 1);
    int at = from;
    while (at < text.length() && (text.charAt(at) == ' ' || text.charAt(at) == '\t')) {
      at++;
    }
    return at >= text.length() || text.charAt(at) == '#';
  }

  /** Reports one error a line, as the others on it mostly follow from the first. */
  private InputException syntaxErrors(List<TomlParseError> errors, Place source) {
    Mistakes mistakes = new Mistakes();

    Set<Integer> seen = new HashSet<>();
    for (TomlParseError error : errors) {
      int number = error.position().line();
      if (seen.add(number)) {
        String line = number <= lines.size() ? lines.get(number - 1) : "";
        String problem = String.valueOf(error.getMessage());
        String column = source.overridden() ? "" : " at column " + error.position().column();
        mistakes.add(
            source.atLine(number),
            "not valid TOML" + column + ": " + problem + cure(line, problem));
      }
    }
    return mistakes.failure();
  }

  private static String cure(String line, String problem) {
    if (line.chars().anyMatch(c -> c >= '\u2018' && c <= '\u201f')) {
      return ". Use straight quotes (\"), not typographic ones";
    }
    if (Mistakes.hasDecimalComma(line)) {
      return ". " + Mistakes.DECIMAL_COMMA;
    }
    if (line.startsWith("```")) {
      return ". Remove the fence of backquotes around the case";
    }
    if (problem.contains("previously defined")) {
      return ". Give each key once, and head each entry of a list with [[NAME]]";
    }
    if (line.contains("\\")) {
      return ". Put text that holds a backslash in single quotes";
    }
    return ". Names and expressions need quotes, and numbers are written as 0.5 or 2e-3";
  }
}
