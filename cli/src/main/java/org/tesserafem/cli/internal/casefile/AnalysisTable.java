package org.tesserafem.cli.internal.casefile;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.tesserafem.simulation.internal.spec.AnalysisSpec;

/** Reads {@code [analysis]}. Ranges and the names of schemes are checked against the model. */
final class AnalysisTable {
  private AnalysisTable() {}

  /**
   * Returns the analysis; after a mistake, a static one.
   *
   * @param every the steps between two saved fields
   */
  static AnalysisSpec read(Table table, int every) {
    int earlierMistakes = table.mistakeCount();
    String type =
        table.has("type")
            ? table.choice("type", List.of("static", "transient", "modal"))
            : "static";
    AnalysisSpec analysis =
        switch (Objects.requireNonNullElse(type, "")) {
          case "static" -> equilibrium(table);
          case "transient" -> stepping(table, every);
          case "modal" -> modal(table);
          default -> AnalysisSpec.STATIC;
        };
    return table.mistakeCount() == earlierMistakes ? analysis : AnalysisSpec.STATIC;
  }

  private static AnalysisSpec equilibrium(Table table) {
    table.allow("key for type = \"static\"", List.of("type", "load_steps"));
    return new AnalysisSpec.Static(table.integer("load_steps", 1, 1), table.origin());
  }

  private static AnalysisSpec stepping(Table table, int every) {
    List<String> keys =
        new ArrayList<>(
            List.of("type", "step", "end", "scheme", "initial", "initial_velocity", "mass"));
    keys.addAll(AnalysisSpec.Transient.TUNING);
    table.allow("key for type = \"transient\"", keys);
    table.require("step", "0.01");
    table.require("end", "1");
    Map<String, Double> tuning = new LinkedHashMap<>();
    for (String key : AnalysisSpec.Transient.TUNING) {
      if (table.has(key)) {
        tuning.put(key, table.number(key, 0));
      }
    }
    return new AnalysisSpec.Transient(
        table.number("step", 1),
        table.number("end", 1),
        Objects.requireNonNullElse(table.text("scheme"), ""),
        tuning,
        isLumped(table),
        table.has("initial") ? table.setting("initial") : null,
        table.has("initial_velocity") ? table.setting("initial_velocity") : null,
        every,
        table.origin());
  }

  private static AnalysisSpec modal(Table table) {
    table.allow("key for type = \"modal\"", List.of("type", "modes", "mass"));
    table.require("modes", "6");
    return new AnalysisSpec.Modal(table.integer("modes", 1, 1), isLumped(table), table.origin());
  }

  private static boolean isLumped(Table table) {
    return "lumped".equals(table.choice("mass", List.of("consistent", "lumped")));
  }
}
