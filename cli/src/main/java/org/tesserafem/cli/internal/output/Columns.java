package org.tesserafem.cli.internal.output;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A table in plain text: names on the left, numbers on the right. */
final class Columns {
  private final List<List<String>> rows = new ArrayList<>();

  Columns(String corner, List<String> headings) {
    row(corner, headings);
  }

  void row(String name, List<String> cells) {
    List<String> row = new ArrayList<>(List.of(name));
    row.addAll(cells);
    rows.add(row);
  }

  void row(String name, double... values) {
    List<String> cells = new ArrayList<>();
    for (double value : values) {
      cells.add(Numbers.of(value));
    }
    row(name, cells);
  }

  /** Returns the table after a blank line, or nothing if it has only its headings. */
  @Override
  public String toString() {
    if (rows.size() == 1) {
      return "";
    }
    Map<Integer, Integer> widths = new HashMap<>();
    for (List<String> row : rows) {
      for (int i = 0; i < row.size(); i++) {
        widths.put(i, Math.max(widths.getOrDefault(i, 0), row.get(i).length()));
      }
    }
    StringBuilder text = new StringBuilder("\n");
    for (List<String> row : rows) {
      for (int i = 0; i < row.size(); i++) {
        String padding = " ".repeat(widths.getOrDefault(i, 0) - row.get(i).length());
        text.append(i == 0 ? row.get(i) + padding : "   " + padding + row.get(i));
      }
      text.append('\n');
    }
    return text.toString();
  }
}
