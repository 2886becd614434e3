package org.tesserafem.simulation.internal.analysis;

import org.tesserafem.krylov.internal.solve.SolveReport;
import org.tesserafem.simulation.internal.recovery.Recovery;
import org.tesserafem.simulation.internal.result.Course;
import org.tesserafem.simulation.internal.result.Findings;

/** How an analysis ended on one subdomain. Unless the solver converged, the snapshot is empty. */
public record Outcome(SolveReport report, Recovery.Snapshot snapshot, Course course) {
  static Outcome failed(SolveReport report) {
    return new Outcome(report, new Recovery.Snapshot(Findings.NONE, null), Course.NONE);
  }
}
