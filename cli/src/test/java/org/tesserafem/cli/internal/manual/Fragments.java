package org.tesserafem.cli.internal.manual;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;

/** Completes a fragment of a case file with the keys of a whole case. */
final class Fragments {
  private Fragments() {}

  static boolean isWhole(String text) {
    TomlTable table = parse(text);
    return namesAMesh(table) && table.contains("physics.model");
  }

  /** Tables are merged key by key. A list, or a mesh from another source, replaces the base's. */
  static String merged(String base, String fragment) {
    TomlTable over = parse(fragment);
    Map<String, String> keys = merged(parse(base), over);
    if (namesAMesh(over)) {
      keys.put("mesh", text(over.get("mesh")));
    }
    return assignments(keys, "\n");
  }

  private static Map<String, String> merged(TomlTable base, TomlTable over) {
    Map<String, String> keys = texts(base);
    for (Map.Entry<String, Object> entry : over.entrySet()) {
      keys.put(
          entry.getKey(),
          base.get(List.of(entry.getKey())) instanceof TomlTable under
                  && entry.getValue() instanceof TomlTable above
              ? "{" + assignments(merged(under, above), ", ") + "}"
              : text(entry.getValue()));
    }
    return keys;
  }

  private static boolean namesAMesh(TomlTable table) {
    return table.contains("mesh.file") || table.contains("mesh.generate");
  }

  private static TomlTable parse(String text) {
    TomlParseResult result = Toml.parse(text);
    assertThat(result.errors()).isEmpty();
    return result;
  }

  private static Map<String, String> texts(TomlTable table) {
    Map<String, String> keys = new LinkedHashMap<>();
    table.entrySet().forEach(entry -> keys.put(entry.getKey(), text(entry.getValue())));
    return keys;
  }

  private static String assignments(Map<String, String> keys, String separator) {
    return keys.entrySet().stream()
        .map(entry -> text(entry.getKey()) + " = " + entry.getValue())
        .collect(joining(separator));
  }

  private static String text(Object value) {
    if (value instanceof TomlTable table) {
      return "{" + assignments(texts(table), ", ") + "}";
    }
    if (value instanceof TomlArray array) {
      return array.toList().stream().map(Fragments::text).collect(joining(", ", "[", "]"));
    }
    return value instanceof String word ? "\"" + Toml.tomlEscape(word) + "\"" : value.toString();
  }
}
