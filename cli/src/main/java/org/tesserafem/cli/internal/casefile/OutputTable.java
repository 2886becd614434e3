package org.tesserafem.cli.internal.casefile;

import java.util.List;

/** Reads {@code [output]}. */
final class OutputTable {
  private OutputTable() {}

  static boolean writesFields(Table table) {
    table.allow(List.of("fields", "report", "every"));
    // These two are checked, but a static run writes no report and has only one step.
    table.flag("report", true);
    table.integer("every", 1, 1);
    return table.flag("fields", true);
  }
}
