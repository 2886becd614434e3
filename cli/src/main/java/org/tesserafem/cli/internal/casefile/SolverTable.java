package org.tesserafem.cli.internal.casefile;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.tesserafem.base.InputException;
import org.tesserafem.krylov.internal.solve.SolverSettings;

/** Reads {@code [solver]} and the preconditioners' tables under it. */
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
    for (String name : preconditioners) {
      if (!SolverSettings.optionKeys(name).isEmpty()) {
        known.add(name);
        options.putAll(options(table, name));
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

  private static Map<String, String> options(Table solver, String preconditioner) {
    Table table = solver.table(preconditioner);
    List<String> keys = SolverSettings.optionKeys(preconditioner);
    table.allow(keys);
    SolverSettings settings = SolverSettings.defaults();
    for (String key : keys) {
      String value = table.word(key);
      if (value != null) {
        settings = settings.withOption(preconditioner + "." + key, value);
      }
    }
    check(settings, solver, preconditioner);
    return settings.options();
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
