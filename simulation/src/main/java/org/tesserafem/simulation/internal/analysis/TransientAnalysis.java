package org.tesserafem.simulation.internal.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.tesserafem.assembly.internal.form.Role;
import org.tesserafem.assembly.internal.quadrature.Points;
import org.tesserafem.simulation.internal.checkpoint.Checkpointer;
import org.tesserafem.simulation.internal.checkpoint.State;
import org.tesserafem.simulation.internal.domain.Equations;
import org.tesserafem.simulation.internal.domain.Subdomain;
import org.tesserafem.simulation.internal.recovery.Recovery;
import org.tesserafem.simulation.internal.result.Course;
import org.tesserafem.simulation.internal.spec.AnalysisSpec;

/** Steps through time, and records the probes at every level and the fields at some. */
final class TransientAnalysis {
  private static final String PROBE = "probe ";

  private final Context context;
  private final Recovery recovery;
  private final AnalysisSpec.Transient spec;
  private final StepSolver solver;
  private final Scheme scheme;
  private final int steps;
  private final Map<String, double[]> histories = new LinkedHashMap<>();
  private final List<Double> energies = new ArrayList<>();

  private TransientAnalysis(
      Equations equations, Recovery recovery, AnalysisSpec.Transient spec, Phases phases) {
    this.recovery = recovery;
    this.spec = spec;
    Subdomain domain = equations.domain();
    steps = spec.steps();
    double step = spec.end() / steps;
    if (Math.abs(step - spec.step()) > 1e-8 * step) {
      domain
          .remarks()
          .warn(
              spec.origin()
                  + ": the step is shortened to "
                  + Points.number(step)
                  + ", to end on time");
    }
    context = Context.of(equations, spec.lumped(), phases);
    solver = new StepSolver(context);
    scheme =
        domain.form().has(Role.MASS)
            ? new SecondOrderScheme(context, solver, spec, step)
            : new FirstOrderScheme(context, solver, spec, step);
  }

  /** Collective. */
  static Outcome run(
      Equations equations, Recovery recovery, AnalysisSpec.Transient spec, Phases phases) {
    return new TransientAnalysis(equations, recovery, spec, phases).run(phases);
  }

  private Outcome run(Phases phases) {
    Checkpointer checkpointer =
        new Checkpointer(context.domain(), phases.keeping(), scheme.carried().keySet());
    State saved = checkpointer.restore();
    for (int level = saved == null ? 0 : resume(saved) + 1; level <= steps; level++) {
      double time = time(level);
      if (level > 0) {
        phases.enter("assembly");
        advance(scheme, time, context.domain());
      }
      phases.enter("output");
      scheme.energy(time).ifPresent(energies::add);
      for (Map.Entry<String, Double> probe : recovery.probes(scheme.solution(), time).entrySet()) {
        histories.computeIfAbsent(probe.getKey(), name -> new double[steps + 1])[level] =
            probe.getValue();
      }
      if (phases.wantsFrames() && (level % spec.every() == 0 || level == steps)) {
        phases.frame(time, recovery.fields(scheme.solution(), time));
      }
      int reached = level;
      if (level > 0 && level < steps) {
        checkpointer.offer(() -> state(reached));
      }
      phases.step(level, steps);
    }
    double end = spec.end();
    double[] times = new double[steps + 1];
    Arrays.setAll(times, this::time);
    Course course =
        new Course(times, histories, energies(), new double[0], solver.newton().residuals());
    return new Outcome(
        context.effort().report(),
        recovery.recover(
            scheme.solution(), end, context.operators().load(end), scheme.imbalance(end)),
        course);
  }

  private double time(int level) {
    return level == steps ? spec.end() : spec.end() * level / steps;
  }

  private double[] energies() {
    return energies.stream().mapToDouble(Double::doubleValue).toArray();
  }

  private State state(int level) {
    State state = new State(time(level), new LinkedHashMap<>(), new TreeMap<>(scheme.carried()));
    state.put("level", level);
    state.put("energies", energies());
    histories.forEach((name, values) -> state.put(PROBE + name, Arrays.copyOf(values, level + 1)));
    context.effort().save(state);
    solver.newton().save(state);
    return state;
  }

  /** Takes up a state, and returns its time level. */
  private int resume(State state) {
    int level = (int) state.get("level")[0];
    scheme
        .carried()
        .forEach(
            (name, vector) -> System.arraycopy(state.vector(name), 0, vector, 0, vector.length));
    scheme.resumeAt(level, time(level));
    Arrays.stream(state.get("energies")).forEach(energies::add);
    state
        .numbers()
        .forEach(
            (name, values) -> {
              if (name.startsWith(PROBE)) {
                histories.put(name.substring(PROBE.length()), Arrays.copyOf(values, steps + 1));
              }
            });
    context.effort().restore(state);
    solver.newton().restore(state);
    context.resumed(
        "the analysis went on from its checkpoint at t = " + Points.number(time(level)));
    return level;
  }

  private static void advance(Scheme scheme, double time, Subdomain domain) {
    try {
      scheme.advance(time);
    } catch (Effort.Stopped stopped) {
      domain.remarks().warn("the analysis stopped in the step to t = " + Points.number(time));
      throw stopped;
    }
  }
}
