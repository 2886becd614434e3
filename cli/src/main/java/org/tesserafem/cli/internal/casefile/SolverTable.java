package org.tesserafem.cli.internal.casefile;

import java.util.ArrayList;
import java.util.Collection;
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

  private SolverTable() {}

  static List<Key> keys(Collection<Configurable> parts) {
    List<Key> keys =
        new ArrayList<>(
            List.of(
                Key.choice(
                    "method", SolverSettings.methods(), "The Krylov method, or the direct solver."),
                Key.choice(
                    "preconditioner", SolverSettings.preconditioners(), "The preconditioner."),
                Key.choice(
                    "layout", SolverSettings.layouts(), "How the subdomains hold the matrix."),
                Key.of(
                    "tolerance",
                    Key.Kind.NUMBER,
                    "The true residual to reach, relative to the loads."),
                Key.integer("max_iterations", 1, "The most iterations of one solve."),
                Key.integer("restart", 1, "The length of a GMRES cycle.")));
    for (Configurable part : parts) {
      if (!part.optionKeys().isEmpty()) {
        keys.add(Key.of(part.name(), Key.Kind.TABLE, "The keys of " + part.name() + "."));
      }
    }
    return keys;
  }

  static List<Key> ownKeys(Configurable part) {
    List<Key> keys = new ArrayList<>();
    for (String key : part.optionKeys()) {
      keys.add(Key.of(key, Key.Kind.ANY, "An option of " + part.name() + "."));
    }
    return keys;
  }

  static SolverSettings read(Table table) {
    SolverSettings defaults = SolverSettings.defaults();
    if (table.nodes().isEmpty()) {
      return defaults;
    }
    Collection<Configurable> parts = SolverSettings.tables().values();
    table.allow(keys(parts));
    Map<String, String> options = new TreeMap<>();
    for (Configurable part : parts) {
      if (!part.optionKeys().isEmpty()) {

        options.putAll(options(table, part));
      }
    }

    double tolerance = table.number("tolerance", defaults.tolerance());
    check(defaults.withTolerance(tolerance), table, "tolerance");
    return new SolverSettings(
        Objects.requireNonNullElse(table.choice("method"), defaults.method()),
        Objects.requireNonNullElse(table.choice("preconditioner"), defaults.preconditioner()),
        Objects.requireNonNullElse(table.choice("layout"), defaults.layout()),
        tolerance,
        table.integer("max_iterations", defaults.maxIterations()),
        table.integer("restart", defaults.restart()),
        options);
  }

  private static Map<String, String> options(Table solver, Configurable part) {
    Table table = solver.table(part.name());
    List<String> keys = part.optionKeys();
    table.allow(ownKeys(part));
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
