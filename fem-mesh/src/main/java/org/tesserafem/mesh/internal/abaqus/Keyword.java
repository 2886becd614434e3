package org.tesserafem.mesh.internal.abaqus;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.tesserafem.base.InputException;
import org.tesserafem.base.internal.InputScanner;

/**
 * A keyword line. Its name and its parameters' names are in upper case, without blanks.
 *
 * @param spelling the name with its blanks, for messages
 * @param place the file and the line
 */
record Keyword(String name, String spelling, Map<String, String> parameters, String place) {
  /** Parses what follows the star. */
  static Keyword parse(String text, String place) {
    List<String> fields = fields(text);
    Map<String, String> parameters = new LinkedHashMap<>();
    for (String field : fields.subList(1, fields.size())) {
      int equals = field.indexOf('=');
      if (equals >= 0) {
        parameters.put(squeeze(field.substring(0, equals)), field.substring(equals + 1).strip());
      } else if (!field.isEmpty()) {
        parameters.put(squeeze(field), "");
      }
    }
    return new Keyword(squeeze(fields.get(0)), "*" + upper(fields.get(0)), parameters, place);
  }

  /** Splits a line at the commas outside quotes, and drops quotes and surrounding blanks. */
  static List<String> fields(String line) {
    List<String> fields = new ArrayList<>();
    boolean quoted = false;
    int start = 0;
    for (int at = 0; at <= line.length(); at++) {
      if (at == line.length() || (line.charAt(at) == ',' && !quoted)) {
        fields.add(line.substring(start, at).replace("\"", "").strip());
        start = at + 1;
      } else if (line.charAt(at) == '"') {
        quoted = !quoted;
      }
    }
    return fields;
  }

  static String upper(String text) {
    return text.toUpperCase(Locale.ROOT);
  }

  static String squeeze(String text) {
    return upper(text).replace(" ", "").replace("\t", "");
  }

  boolean has(String parameter) {
    return parameters.containsKey(parameter);
  }

  String get(String parameter, String otherwise) {
    return parameters.getOrDefault(parameter, otherwise);
  }

  String require(String parameter) {
    String value = get(parameter, "");
    if (value.isEmpty()) {
      throw error(spelling + " needs " + parameter + "=...");
    }
    return value;
  }

  /** Refuses any other parameter, since it might change what the data means. */
  void allow(String... known) {
    List<String> allowed = List.of(known);
    for (String parameter : parameters.keySet()) {
      if (!allowed.contains(parameter)) {
        throw error(
            spelling
                + " has the parameter "
                + InputScanner.quote(parameter)
                + ", which is not supported; these are: "
                + String.join(", ", allowed));
      }
    }
  }

  InputException error(String message) {
    return new InputException(place + ": " + message);
  }
}
