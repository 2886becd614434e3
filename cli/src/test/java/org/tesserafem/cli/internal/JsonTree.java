package org.tesserafem.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Strictly parsed JSON, as its leaves under paths such as "/reactions/bolts/0". */
record JsonTree(Map<String, Object> leaves) {
  static JsonTree read(Path file) throws IOException {
    return parse(Files.readString(file));
  }

  static JsonTree parse(String text) throws IOException {
    Map<String, Object> leaves = new LinkedHashMap<>();
    try (JsonParser parser = new JsonFactory().createParser(text)) {
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        if (token.isScalarValue()) {
          leaves.put(
              parser.getParsingContext().pathAsPointer().toString(),
              token.isNumeric() ? (Object) parser.getDoubleValue() : parser.getText());
        }
      }
    }
    return new JsonTree(leaves);
  }

  double number(String path) {
    assertThat(leaves).containsKey(path);
    return (Double) leaves.get(path);
  }

  String text(String path) {
    return (String) leaves.get(path);
  }

  /** Returns the names in an object. */
  List<String> names(String path) {
    return leaves.keySet().stream()
        .filter(leaf -> leaf.startsWith(path + "/"))
        .map(leaf -> leaf.substring(path.length() + 1).split("/")[0])
        .distinct()
        .toList();
  }
}
