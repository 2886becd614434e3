package org.tesserafem.simulation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tesserafem.assembly.form.Value;
import org.tesserafem.assembly.internal.form.Setting;
import org.tesserafem.simulation.internal.spec.AnalysisSpec;

/** An analysis in equal steps from time 0. Each setter changes it and returns it. */
public final class Transient {
  private static final String ORIGIN = "the analysis";

  private final double step;
  private final double end;
  private final Map<String, Double> tuning = new LinkedHashMap<>();
  private String scheme = "";
  private boolean lumped;
  private @Nullable Setting initial;
  private @Nullable Setting initialVelocity;
  private int every = 1;

  private Transient(double step, double end) {
    this.step = step;
    this.end = end;
  }

  /** The step is shortened if it does not divide the end. */
  public static Transient until(double end, double step) {
    return new Transient(step, end);
  }

  /**
   * Chooses {@code bdf2} (the default), {@code backward-euler} or {@code crank-nicolson}; or for a
   * model with mass, {@code newmark} (the default) or {@code generalized-alpha}.
   */
  public Transient scheme(String name) {
    scheme = name;
    return this;
  }

  /** Chooses Newmark's scheme with other parameters than the trapezoidal 1/4 and 1/2. */
  public Transient newmark(double beta, double gamma) {
    tuning.put("beta", beta);
    tuning.put("gamma", gamma);
    return scheme("newmark");
  }

  /** Chooses the generalised-alpha scheme, which keeps this share of the highest modes a step. */
  public Transient generalizedAlpha(double spectralRadius) {
    tuning.put("spectral_radius", spectralRadius);
    return scheme("generalized-alpha");
  }

  /** Adds Rayleigh damping: these multiples of the mass and of the stiffness. */
  public Transient rayleigh(double massFactor, double stiffnessFactor) {
    tuning.put("mass_damping", massFactor);
    tuning.put("stiffness_damping", stiffnessFactor);
    return this;
  }

  /** Makes the mass, or the heat capacity, diagonal. */
  public Transient lumped() {
    lumped = true;
    return this;
  }

  /** Sets the solution at time 0, an expression per component; the default is zero. */
  public Transient initial(String... components) {
    return initial(Entries.parse(components));
  }

  /** Sets the solution at time 0, a function per component. */
  public Transient initial(Value... components) {
    initial = new Setting(List.of(components), ORIGIN);
    return this;
  }

  /** Sets the velocity at time 0, an expression per component; the default is zero. */
  public Transient initialVelocity(String... components) {
    return initialVelocity(Entries.parse(components));
  }

  /** Sets the velocity at time 0, a function per component. */
  public Transient initialVelocity(Value... components) {
    initialVelocity = new Setting(List.of(components), ORIGIN);
    return this;
  }

  /** Has a series hold only every so many steps, and the last. */
  public Transient every(int steps) {
    every = steps;
    return this;
  }

  AnalysisSpec toSpec() {
    return new AnalysisSpec.Transient(
        step,
        end,
        scheme,
        new LinkedHashMap<>(tuning),
        lumped,
        initial,
        initialVelocity,
        every,
        ORIGIN);
  }
}
