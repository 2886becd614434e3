package org.tesserafem.simulation.internal.spec;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tesserafem.assembly.internal.form.Setting;
import org.tesserafem.krylov.internal.solve.SolverSettings;

/**
 * Everything about a problem but its mesh and where it runs.
 *
 * @param exact the solution to measure errors against, if known
 * @param keepFields whether the results at all nodes are wanted
 * @param adapt how far to refine the mesh locally, if at all
 * @param averaged whether stresses and fluxes are averaged at the nodes, or are each cell's own
 */
public record ProblemSpec(
    ModelSpec model,
    AnalysisSpec analysis,
    List<Entry> regions,
    List<Entry> boundaries,
    List<Probe> probes,
    @Nullable Setting exact,
    SolverSettings solver,
    boolean keepFields,
    @Nullable AdaptSpec adapt,
    boolean averaged) {
  /** States a problem on its mesh as it is. */
  public ProblemSpec(
      ModelSpec model,
      AnalysisSpec analysis,
      List<Entry> regions,
      List<Entry> boundaries,
      List<Probe> probes,
      @Nullable Setting exact,
      SolverSettings solver,
      boolean keepFields) {
    this(model, analysis, regions, boundaries, probes, exact, solver, keepFields, null, true);
  }
}
