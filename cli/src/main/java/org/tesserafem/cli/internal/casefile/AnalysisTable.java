package org.tesserafem.cli.internal.casefile;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.tesserafem.base.internal.Names;
import org.tesserafem.simulation.internal.spec.AnalysisSpec;

/** Reads {@code [analysis]}. Ranges and the names of schemes are checked against the model. */
final class AnalysisTable {
  /** The first is the default. */
  static final List<String> TYPES = List.of("static", "transient", "modal");

  static final Key TYPE = Key.choice("type", TYPES, "The kind of analysis. Default: static.");

  private static final Key MASS =
      Key.choice("mass", List.of("consistent", "lumped"), "The mass matrix. Default: consistent.");

  private AnalysisTable() {}

  static List<Key> keys(String type) {
    if (type.equals("static")) {
      return List.of(
          TYPE,
          Key.integer("load_steps", 1, "Equal steps in which a nonlinear model takes its loads."));
    }
    if (type.equals("modal")) {
      return List.of(
          TYPE, Key.integer("modes", 1, "How many of the lowest frequencies.").required("6"), MASS);
    }
    List<Key> keys =
        new ArrayList<>(
            List.of(
                TYPE,
                Key.of("step", Key.Kind.NUMBER, "The longest time step.").required("0.01"),
                Key.of("end", Key.Kind.NUMBER, "The final time.").required("1"),
                Key.choice(
                    "scheme",
                    AnalysisSpec.Transient.schemeNames(),
                    "The time stepping. Default: bdf2, or newmark for a model with mass."),
                Key.of("initial", Key.Kind.SETTING, "The state at time 0."),
                Key.of("initial_velocity", Key.Kind.SETTING, "Its rate at time 0."),
                MASS));
    for (String key : AnalysisSpec.Transient.TUNING) {
      keys.add(Key.of(key, Key.Kind.NUMBER, "A coefficient of the schemes for motion."));
    }
    return keys;
  }

  /**
   * Returns the analysis; after a mistake, a static one.
   *
   * @param every the steps between two saved fields
   */
  static AnalysisSpec read(Table table, int every) {
    int earlierMistakes = table.mistakeCount();
    table.declare(List.of(TYPE));
    String type = table.has("type") ? table.choice("type") : TYPES.get(0);
    if (type != null) {
      table.allow("key for type = \"" + type + "\"", keys(type));
    }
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

    return new AnalysisSpec.Static(table.integer("load_steps", 1), table.origin());
  }

  private static AnalysisSpec stepping(Table table, int every) {

    Map<String, Double> tuning = new LinkedHashMap<>();
    for (String key : AnalysisSpec.Transient.TUNING) {
      if (table.has(key)) {
        tuning.put(key, table.number(key, 0));
      }
    }
    return new AnalysisSpec.Transient(
        table.number("step", 1),
        table.number("end", 1),
        Names.folded(Objects.requireNonNullElse(table.text("scheme"), "")),
        tuning,
        isLumped(table),
        table.has("initial") ? table.setting("initial") : null,
        table.has("initial_velocity") ? table.setting("initial_velocity") : null,
        every,
        table.origin());
  }

  private static AnalysisSpec modal(Table table) {

    return new AnalysisSpec.Modal(table.integer("modes", 1), isLumped(table), table.origin());
  }

  private static boolean isLumped(Table table) {
    return "lumped".equals(table.choice("mass"));
  }
}
