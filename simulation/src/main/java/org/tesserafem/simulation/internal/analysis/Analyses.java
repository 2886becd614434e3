package org.tesserafem.simulation.internal.analysis;

import org.tesserafem.assembly.internal.form.Role;
import org.tesserafem.simulation.internal.domain.Equations;
import org.tesserafem.simulation.internal.domain.Subdomain;
import org.tesserafem.simulation.internal.recovery.Recovery;
import org.tesserafem.simulation.internal.spec.AnalysisSpec;

/** Runs the analysis that a problem asks for. */
public final class Analyses {
  private Analyses() {}

  /** Collective. */
  public static Outcome run(Subdomain domain, Phases phases) {
    Equations equations = new Equations(domain);
    Recovery recovery = new Recovery(equations);
    AnalysisSpec spec = domain.spec().analysis();
    if (spec instanceof AnalysisSpec.Static && !domain.form().has(Role.NONLINEAR)) {
      return StaticAnalysis.run(equations, recovery, phases);
    }
    try {
      if (spec instanceof AnalysisSpec.Transient overTime) {
        return TransientAnalysis.run(equations, recovery, overTime, phases);
      }
      if (spec instanceof AnalysisSpec.Modal modal) {
        return ModalAnalysis.run(equations, recovery, modal, phases);
      }
      return NonlinearAnalysis.run(
          equations, recovery, ((AnalysisSpec.Static) spec).loadSteps(), phases);
    } catch (Effort.Stopped stopped) {
      return Outcome.failed(stopped.report);
    }
  }
}
