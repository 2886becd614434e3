package org.tesserafem.examples.internal.overlap;

import org.tesserafem.mesh.Mesh;
import org.tesserafem.mesh.source.Meshes;
import org.tesserafem.simulation.Adapt;
import org.tesserafem.simulation.Problem;
import org.tesserafem.simulation.Solution;
import org.tesserafem.simulation.internal.study.StudyLog;

/** Sets adaptive against uniform refinement, on the boundary layer of width 0.01. */
final class AdaptiveTable {
  static final double EPSILON = 1e-2;

  private static final int SUBDOMAINS = 4;
  private static final int FEWEST_CELLS = 6144;

  private AdaptiveTable() {}

  /** A solve's size and its error in the H1 norm. */
  record Row(int cells, long unknowns, double error) {
    static Row of(Problem problem) {
      Solution solution = problem.subdomains(SUBDOMAINS).solve();
      Mesh mesh = solution.mesh();
      double error = LayerError.h1(EPSILON, mesh, solution.nodalValues("u"));
      return new Row(mesh.cellCount(), solution.unknowns(), error);
    }

    static Row uniform(int levels) {
      return of(new BoundaryLayer(EPSILON).unverified(Meshes.refine(BoundaryLayer.COARSE, levels)));
    }

    static Row adaptive(int cells) {
      return of(
          new BoundaryLayer(EPSILON).unverified(BoundaryLayer.COARSE).adapt(Adapt.toCells(cells)));
    }

    private Row logged(String kind, StudyLog log) {
      String setting = kind + ", " + cells + " cells";
      log.figure("Refinement, H1 error", setting, StudyLog.NONE, error);
      log.figure("Refinement, unknowns", setting, StudyLog.NONE, (double) unknowns);
      return this;
    }
  }

  static void write(boolean full, StudyLog log) {
    log.note(
        "Refinement: the paper gives no figures. The target size is doubled until the adapted mesh"
            + " is as accurate as the finest uniform one, with epsilon = 0.01 on "
            + SUBDOMAINS
            + " subdomains. Near the layer the error is integrated over slices as thin as it is.");
    Row uniform = Row.uniform(1).logged("uniform", log);
    for (int levels = 2; levels <= (full ? 4 : 3); levels++) {
      uniform = Row.uniform(levels).logged("uniform", log);
    }
    for (int cells = FEWEST_CELLS; cells <= uniform.cells; cells *= 2) {
      Row adapted = Row.adaptive(cells).logged("adaptive", log);
      if (adapted.error <= uniform.error) {
        log.figure(
            "Refinement, share of the uniform mesh's unknowns",
            "at the H1 error of " + uniform.cells + " cells",
            StudyLog.NONE,
            (double) adapted.unknowns / uniform.unknowns);
        return;
      }
    }
    log.note("No adapted mesh up to that size was as accurate as the uniform one.");
  }
}
