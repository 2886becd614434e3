package org.tesserafem.cli.internal.casefile;

import java.util.ArrayList;
import java.util.List;
import org.tesserafem.simulation.internal.spec.Probe;

/** Reads {@code [[probe]]}. The model checks the names and the fields. */
final class ProbeTables {
  private ProbeTables() {}

  static List<Probe> read(List<Table> tables) {
    List<Probe> probes = new ArrayList<>();
    for (Table table : tables) {
      int earlierMistakes = table.mistakeCount();
      table.allow(List.of("name", "at", "field"));
      table.require("name", "\"tip\"");
      table.require("at", "[1, 0.5]");
      table.require("field", "\"u\"");
      String name = table.text("name");
      String field = table.text("field");
      double[] at = table.numbers("at", 2, 3);
      if (name != null && field != null && table.mistakeCount() == earlierMistakes) {
        probes.add(new Probe(name, field, at, table.origin()));
      }
    }
    return probes;
  }
}
