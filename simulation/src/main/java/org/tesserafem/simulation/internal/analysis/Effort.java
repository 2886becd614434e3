package org.tesserafem.simulation.internal.analysis;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tesserafem.krylov.internal.method.StopReason;
import org.tesserafem.krylov.internal.solve.SolveReport;
import org.tesserafem.simulation.internal.checkpoint.State;

/** Adds up the many linear solves of an analysis into one report. */
final class Effort {
  private final Set<String> notes = new LinkedHashSet<>();
  private @Nullable SolveReport last;
  private long iterations;
  private double worstResidual;

  /** Ends an analysis that cannot go on. Every subdomain throws it at the same point. */
  static final class Stopped extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final transient SolveReport report;

    Stopped(SolveReport report) {
      super(report.reason().meaning());
      this.report = report;
    }
  }

  void add(SolveReport report) {
    last = report;
    iterations += report.iterations();
    notes.addAll(report.notes());
  }

  /** Records the relative residual with which a step ended. */
  void reached(double residual) {
    worstResidual = Math.max(worstResidual, residual);
  }

  void save(State state) {
    state.put("iterations", (double) iterations);
    state.put("residual", worstResidual);
  }

  void restore(State state) {
    iterations = (long) state.get("iterations")[0];
    worstResidual = state.get("residual")[0];
  }

  /** Returns the report of a success: all iterations, and the worst residual of any step. */
  SolveReport report() {
    return report(StopReason.CONVERGED, worstResidual);
  }

  Stopped stop(StopReason reason, double residual) {
    return new Stopped(report(reason, residual));
  }

  SolveReport report(StopReason reason, double residual) {
    int count = (int) Math.min(iterations, Integer.MAX_VALUE);
    return last == null
        ? new SolveReport(
            reason,
            0,
            residual,
            "newton",
            "none",
            "no linear solve was needed",
            new double[] {residual},
            List.of(),
            new double[0],
            Map.of())
        : new SolveReport(
            reason,
            count,
            residual,
            last.method(),
            last.preconditioner(),
            last.description(),
            last.history(),
            List.copyOf(notes),
            last.eigenvalueRange(),
            last.figures());
  }
}
