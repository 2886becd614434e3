package org.tesserafem.cli.internal.casefile;

import java.util.ArrayList;
import java.util.List;
import org.tesserafem.simulation.internal.spec.Probe;

/** Reads {@code [[probe]]}. The model checks the names and the fields. */
final class ProbeTables {
  static final List<Key> KEYS =
      List.of(
          Key.of("name", Key.Kind.TEXT, "Its name in the summary.").required("\"tip\""),
          Key.numbers("at", 2, 3, "A point in the mesh or on its boundary.").required("[1, 0.5]"),
          Key.of("field", Key.Kind.TEXT, "The result to read there.").required("\"u\""));

  private ProbeTables() {}

  static List<Probe> read(List<Table> tables, ModelNames names) {
    List<Probe> probes = new ArrayList<>();
    for (Table table : tables) {
      int earlierMistakes = table.mistakeCount();
      table.allow(KEYS);
      String name = table.text("name");
      String field = table.text("field");
      double[] at = table.numbers("at");
      if (name != null && field != null && table.mistakeCount() == earlierMistakes) {
        probes.add(new Probe(name, names.result(field), at, table.origin()));
      }
    }
    return probes;
  }
}
