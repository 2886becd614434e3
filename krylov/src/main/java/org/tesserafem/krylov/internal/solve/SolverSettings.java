package org.tesserafem.krylov.internal.solve;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.tesserafem.base.InputException;
import org.tesserafem.base.internal.Services;
import org.tesserafem.base.internal.Spelling;
import org.tesserafem.base.internal.WireReader;
import org.tesserafem.base.internal.WireWriter;
import org.tesserafem.krylov.internal.precondition.Configurable;
import org.tesserafem.krylov.internal.precondition.Options;
import org.tesserafem.krylov.internal.precondition.PreconditionerProvider;

/**
 * What the user chose under {@code [solver]}.
 *
 * @param tolerance the true residual's norm to reach, relative to the right-hand side's
 * @param restart the length of a GMRES cycle
 * @param options the methods' and preconditioners' own options, by {@code NAME.key}
 */
public record SolverSettings(
    String method,
    String preconditioner,
    String layout,
    double tolerance,
    int maxIterations,
    int restart,
    Map<String, String> options) {
  static final String AUTO = "auto";
  static final double DEFAULT_TOLERANCE = 1e-8;
  private static final List<String> BUILT_IN =
      List.of(AUTO, "cg", "fgmres", "gmres", "bicgstab", "minres", "direct");

  public SolverSettings {
    options = Collections.unmodifiableMap(new TreeMap<>(options));
  }

  public static SolverSettings defaults() {
    return new SolverSettings(AUTO, AUTO, AUTO, DEFAULT_TOLERANCE, 10_000, 50, Map.of());
  }

  public static List<String> methods() {
    Set<String> names = new LinkedHashSet<>(BUILT_IN);
    names.addAll(methodProviders().keySet());
    return List.copyOf(names);
  }

  /** Returns the names of the preconditioners, those of plug-ins included. */
  public static List<String> preconditioners() {
    List<String> names = new ArrayList<>(List.of(AUTO));
    names.addAll(providers().keySet());
    return names;
  }

  public static List<String> layouts() {
    return List.of(AUTO, "element", "row");
  }

  /**
   * Returns the methods and preconditioners that may have a table {@code [solver.NAME]}, by name.
   */
  public static Map<String, Configurable> tables() {
    Map<String, Configurable> tables = new TreeMap<>(providers());
    tables.putAll(methodProviders());
    return tables;
  }

  private static Map<String, MethodProvider> methodProviders() {
    return Services.all(MethodProvider.class, MethodProvider::name);
  }

  /** Returns the provider that runs these settings, or null if a built-in method does. */
  @Nullable MethodProvider methodProvider() {
    MethodProvider provider = method.equals(AUTO) ? null : methodProviders().get(method);
    return provider != null && provider.serves(this) ? provider : null;
  }

  /** Returns the options under {@code [solver.NAME]}. */
  public Options optionsOf(String name) {
    return new Options(name, options);
  }

  private static Map<String, PreconditionerProvider> providers() {
    return Services.all(PreconditionerProvider.class, PreconditionerProvider::name);
  }

  /** Returns the preconditioner of that name, or refuses with the names that exist. */
  public static PreconditionerProvider provider(String name) {
    PreconditionerProvider provider = providers().get(name);
    if (provider == null) {
      throw new InputException(Spelling.unknown("preconditioner", name, preconditioners()));
    }
    return provider;
  }

  public SolverSettings withMethod(String name) {
    return new SolverSettings(
        name, preconditioner, layout, tolerance, maxIterations, restart, options);
  }

  public SolverSettings withPreconditioner(String name) {
    return new SolverSettings(method, name, layout, tolerance, maxIterations, restart, options);
  }

  public SolverSettings withLayout(String name) {
    return new SolverSettings(
        method, preconditioner, name, tolerance, maxIterations, restart, options);
  }

  public SolverSettings withTolerance(double value) {
    return new SolverSettings(
        method, preconditioner, layout, value, maxIterations, restart, options);
  }

  public SolverSettings withMaxIterations(int count) {
    return new SolverSettings(method, preconditioner, layout, tolerance, count, restart, options);
  }

  public SolverSettings withRestart(int count) {
    return new SolverSettings(
        method, preconditioner, layout, tolerance, maxIterations, count, options);
  }

  /** Sets a preconditioner's option; the key is {@code NAME.key}. */
  public SolverSettings withOption(String key, String value) {
    Map<String, String> more = new TreeMap<>(options);
    more.put(key, value);
    return new SolverSettings(
        method, preconditioner, layout, tolerance, maxIterations, restart, more);
  }

  /** Throws an {@link InputException} for an unknown name or a value out of range. */
  public void check() {
    if (!BUILT_IN.contains(method)) {
      require("solver method", method, methods());
    }
    require("solver layout", layout, layouts());
    if (!preconditioner.equals(AUTO)) {
      provider(preconditioner).check(new Options(preconditioner, options));
    }
    if (!(tolerance > 0 && tolerance < 1)) {
      throw new InputException(
          "solver.tolerance must be above 0 and below 1, as in 1e-8, not " + tolerance);
    }
    if (maxIterations < 1) {
      throw new InputException("solver.max_iterations must be at least 1, not " + maxIterations);
    }
    if (restart < 1) {
      throw new InputException("solver.restart must be at least 1, not " + restart);
    }
    for (String key : options.keySet()) {
      int dot = key.indexOf('.');
      if (dot < 0) {
        throw new InputException(
            "the solver option '" + key + "' must name its preconditioner, as in amg.threshold");
      }
      String name = key.substring(0, dot);
      Configurable provider = tables().get(name);
      if (provider == null) {
        throw new InputException(Spelling.unknown("preconditioner", name, tables().keySet()));
      }
      require("key of [solver." + name + "]", key.substring(dot + 1), provider.optionKeys());
      provider.check(new Options(name, options));
    }
  }

  private static void require(String what, String name, List<String> known) {
    if (!known.contains(name)) {
      throw new InputException(Spelling.unknown(what, name, known));
    }
  }

  public void write(WireWriter out) {
    out.putString(method);
    out.putString(preconditioner);
    out.putString(layout);
    out.putDouble(tolerance);
    out.putInt(maxIterations);
    out.putInt(restart);
    out.putInt(options.size());
    for (Map.Entry<String, String> option : options.entrySet()) {
      out.putString(option.getKey());
      out.putString(option.getValue());
    }
  }

  public static SolverSettings read(WireReader in) {
    SolverSettings settings =
        new SolverSettings(
            in.getString(),
            in.getString(),
            in.getString(),
            in.getDouble(),
            in.getInt(),
            in.getInt(),
            Map.of());
    for (int left = in.getInt(); left > 0; left--) {
      settings = settings.withOption(in.getString(), in.getString());
    }
    return settings;
  }
}
