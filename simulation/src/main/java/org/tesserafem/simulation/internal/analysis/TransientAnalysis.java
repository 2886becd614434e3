package org.tesserafem.simulation.internal.analysis;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.tesserafem.assembly.internal.form.Role;
import org.tesserafem.assembly.internal.quadrature.Points;
import org.tesserafem.simulation.internal.domain.Equations;
import org.tesserafem.simulation.internal.domain.Subdomain;
import org.tesserafem.simulation.internal.recovery.Recovery;
import org.tesserafem.simulation.internal.result.Course;
import org.tesserafem.simulation.internal.spec.AnalysisSpec;

/** Steps through time, and records the probes at every level and the fields at some. */
final class TransientAnalysis {
  private TransientAnalysis() {}

  /** Collective. */
  static Outcome run(
      Equations equations, Recovery recovery, AnalysisSpec.Transient spec, Phases phases) {
    Subdomain domain = equations.domain();
    int steps = spec.steps();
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
    Context context = Context.of(equations, spec.lumped(), phases);
    StepSolver solver = new StepSolver(context);
    Scheme scheme =
        domain.form().has(Role.MASS)
            ? new SecondOrderScheme(context, solver, spec, step)
            : new FirstOrderScheme(context, solver, spec, step);
    double[] times = new double[steps + 1];
    Map<String, double[]> histories = new LinkedHashMap<>();
    DoubleStream.Builder energies = DoubleStream.builder();
    for (int level = 0; level <= steps; level++) {
      double time = level == steps ? spec.end() : spec.end() * level / steps;
      if (level > 0) {
        phases.enter("assembly");
        advance(scheme, time, domain);
      }
      phases.enter("output");
      times[level] = time;
      scheme.energy(time).ifPresent(energies);
      for (Map.Entry<String, Double> probe : recovery.probes(scheme.solution(), time).entrySet()) {
        histories.computeIfAbsent(probe.getKey(), name -> new double[steps + 1])[level] =
            probe.getValue();
      }
      if (phases.wantsFrames() && (level % spec.every() == 0 || level == steps)) {
        phases.frame(time, recovery.fields(scheme.solution(), time));
      }
      phases.step(level, steps);
    }
    double end = spec.end();
    Course course =
        new Course(
            times, histories, energies.build().toArray(), new double[0], solver.newtonResiduals());
    return new Outcome(
        context.effort().report(),
        recovery.recover(
            scheme.solution(), end, context.operators().load(end), scheme.imbalance(end)),
        course);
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
