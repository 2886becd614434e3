package org.tesserafem.cli.internal.casefile;

import java.util.List;
import org.tesserafem.base.internal.Spelling;

/** Reads {@code [analysis]}. */
final class AnalysisTable {
  private AnalysisTable() {}

  static void check(Table table) {
    String type = table.text("type");
    if (type == null || type.equals("static")) {
      table.allow(List.of("type"));
    } else if (type.equals("transient") || type.equals("modal")) {
      table.mistake("type", "this release has no " + type + " analysis; only \"static\" can run");
    } else {
      table.mistake("type", Spelling.unknown("analysis.type", type, List.of("static")));
    }
  }
}
