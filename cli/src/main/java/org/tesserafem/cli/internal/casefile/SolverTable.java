package org.tesserafem.cli.internal.casefile;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.tesserafem.base.InputException;
import org.tesserafem.krylov.internal.precondition.Configurable;
import org.tesserafem.krylov.internal.solve.SolverSettings;

/** Reads {@code [solver]} and the methods' and preconditioners' tables under it. */
final class SolverTable {
  private static final List<String> KEYS =
      List.of("method", "preconditioner", "layout", "tolerance", "max_iterations", "restart");

  private SolverTable() {}

  static SolverSettings read(Table table) {
    SolverSettings defaults = SolverSettings.defaults();
    if (table.nodes().isEmpty()) {
      return defaults;
    }
    List<String> preconditioners = SolverSettings.preconditioners();
    List<String> known = new ArrayList<>(KEYS);
    Map<String, String> options = new TreeMap<>();
    for (Configurable part : SolverSettings.tables().values()) {
      if (!part.optionKeys().isEmpty()) {
        known.add(part.name());
        options.putAll(options(table, part));
      }
    }
    table.allow(known);
    double tolerance = table.number("tolerance", defaults.tolerance());
    check(defaults.withTolerance(tolerance), table, "tolerance");
    return new SolverSettings(
        Objects.requireNonNullElse(
            table.choice("method", SolverSettings.methods()), defaults.method()),
        Objects.requireNonNullElse(
            table.choice("preconditioner", preconditioners), defaults.preconditioner()),
        Objects.requireNonNullElse(
            table.choice("layout", SolverSettings.layouts()), defaults.layout()),
        tolerance,
        table.integer("max_iterations", 1, defaults.maxIterations()),
        table.integer("restart", 1, defaults.restart()),
        options);
  }

  private static Map<String, String> options(Table solver, Configurable part) {
    Table table = solver.table(part.name());
    List<String> keys = part.optionKeys();
    table.allow(keys);
    SolverSettings settings = SolverSettings.defaults();
    for (String key : keys) {
      Node value = table.nodes().get(key);
      if (value != null) {
        settings = settings.withOption(part.name() + "." + key, text(value));
      }
    }
    check(settings, solver, part.name());
    return settings.options();
  }

  private static String text(Node node) {
    if (!(node.value() instanceof Node.Items items)) {
      return node.value() instanceof Node.Keys ? node.shown() : node.value().toString();
    }
    StringJoiner list = new StringJoiner(", ", "[", "]");
    items.nodes().forEach(item -> list.add(text(item)));
    return list.toString();
  }

  /** Has the solver check settings that differ from the defaults under one key, and blames it. */
  private static void check(SolverSettings settings, Table table, String key) {
    try {
      settings.check();
    } catch (InputException e) {
      table.mistake(key, e);
    }
  }
}
