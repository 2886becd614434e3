package org.tesserafem.simulation.internal.spec;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tesserafem.assembly.internal.form.Declaration;
import org.tesserafem.assembly.internal.form.Role;
import org.tesserafem.assembly.internal.form.Setting;
import org.tesserafem.assembly.internal.quadrature.Points;
import org.tesserafem.base.internal.Spelling;

/** Which analysis to run, with its settings. Origins say where it was asked for, for messages. */
public sealed interface AnalysisSpec {
  AnalysisSpec STATIC = new Static(1, "the analysis");

  String origin();

  /** Returns what is wrong with the settings for this model, a sentence each. */
  List<String> mistakes(Declaration form);

  /** Equilibrium; a nonlinear model takes its loads and prescribed values in equal steps. */
  record Static(int loadSteps, String origin) implements AnalysisSpec {
    @Override
    public List<String> mistakes(Declaration form) {
      return loadSteps < 1 ? List.of("'load_steps' must be at least 1") : List.of();
    }
  }

  /** The lowest natural frequencies and their shapes. */
  record Modal(int modes, boolean lumped, String origin) implements AnalysisSpec {
    private static final int MOST_MODES = 500;

    @Override
    public List<String> mistakes(Declaration form) {
      if (!form.has(Role.MASS) || form.has(Role.NONLINEAR)) {
        return List.of("a modal analysis needs a linear model with mass, such as elasticity");
      }
      return modes < 1 || modes > MOST_MODES
          ? List.of("'modes' must be from 1 to " + MOST_MODES)
          : List.of();
    }
  }

  /**
   * Steps from time 0 to the end.
   *
   * @param scheme empty for the default of the model's order in time
   * @param tuning those of {@link #TUNING} that the user gave
   * @param every how many steps lie between two saved fields
   */
  record Transient(
      double step,
      double end,
      String scheme,
      Map<String, Double> tuning,
      boolean lumped,
      @Nullable Setting initial,
      @Nullable Setting initialVelocity,
      int every,
      String origin)
      implements AnalysisSpec {
    /** The keys of the schemes for motion. */
    public static final List<String> TUNING =
        List.of("beta", "gamma", "spectral_radius", "mass_damping", "stiffness_damping");

    private static final double MOST_STEPS = 1e7;
    private static final List<String> FIRST_ORDER =
        List.of("bdf2", "backward-euler", "crank-nicolson");
    private static final List<String> SECOND_ORDER = List.of("newmark", "generalized-alpha");

    /** Returns the count of equal steps, none longer than asked for. */
    public int steps() {
      return (int) Math.max(1, Math.ceil(end / step * (1 - 1e-9)));
    }

    public String schemeFor(Declaration form) {
      return scheme.isEmpty() ? schemes(form).get(0) : scheme.replace("generalised", "generalized");
    }

    /** Returns the schemes of all models. */
    public static List<String> schemeNames() {
      List<String> names = new ArrayList<>(FIRST_ORDER);
      names.addAll(SECOND_ORDER);
      names.add("generalised-alpha");
      return names;
    }

    private static List<String> schemes(Declaration form) {
      return form.has(Role.MASS) ? SECOND_ORDER : FIRST_ORDER;
    }

    public double tuned(String key, double fallback) {
      return tuning.getOrDefault(key, fallback);
    }

    @Override
    public List<String> mistakes(Declaration form) {
      if (!form.has(Role.MASS) && !form.has(Role.DAMPING)) {
        return List.of("the model has no time derivative; use a static analysis");
      }
      List<String> mistakes = new ArrayList<>();
      if (!(step > 0 && end > 0 && Double.isFinite(step) && end / step <= MOST_STEPS)) {
        mistakes.add("'step' and 'end' must be positive, and make at most ten million steps");
      }
      if (every < 1) {
        mistakes.add("'every' must be at least 1");
      }
      if (!schemes(form).contains(schemeFor(form))) {
        mistakes.add(Spelling.unknown("scheme for this model", scheme, schemes(form)));
      }
      if (initialVelocity != null && !form.has(Role.MASS)) {
        mistakes.add("the model is of first order in time; remove 'initial_velocity'");
      }
      for (Setting start : Arrays.asList(initial, initialVelocity)) {
        int size = form.fields().get(0).size();
        if (start != null
            && start.values().size() != size
            && start.values().size() != form.components().size()) {
          mistakes.add(
              "an initial condition takes one value for each of "
                  + form.components().subList(0, size));
        }
      }
      tuning.forEach((key, value) -> checkTuning(form, key, value).ifPresent(mistakes::add));
      return mistakes;
    }

    private Optional<String> checkTuning(Declaration form, String key, double value) {
      String owner =
          key.endsWith("damping")
              ? ""
              : key.equals("spectral_radius") ? "generalized-alpha" : "newmark";
      if (!form.has(Role.MASS) || !(owner.isEmpty() || owner.equals(schemeFor(form)))) {
        return Optional.of(
            "'" + key + "' does not apply to the scheme " + schemeFor(form) + "; remove it");
      }
      if (key.equals("stiffness_damping") && value != 0 && form.has(Role.NONLINEAR)) {
        return Optional.of(
            "'stiffness_damping' needs a linear model; give the model a damping term of its own");
      }
      double least = key.equals("gamma") ? 0.5 : key.equals("beta") ? tuned("gamma", 0.5) / 2 : 0;
      double most = owner.isEmpty() ? Double.MAX_VALUE : 1;
      if (!(value >= least && value <= most)) {
        String range =
            owner.isEmpty() ? "zero or positive" : "from " + Points.number(least) + " to 1";
        return Optional.of(
            "'" + key + "' must be " + range + ", or the motion may grow without bound");
      }
      return Optional.empty();
    }
  }
}
