package org.tesserafem.examples.internal.overlap;

import org.tesserafem.mesh.source.Meshes;
import org.tesserafem.simulation.Solution;
import org.tesserafem.simulation.Solver;

/** One solve of the boundary layer problem on a uniform refinement of the paper's coarse mesh. */
record Trial(double epsilon, int levels, int subdomains) {
  private static final String NAME = "weakly-overlapping";

  /** The paper's recursive bisection gives boxes. */
  static final String BISECTED = "boxes";

  /** The paper's GMRES, with exact local solves. */
  static Solver exact() {
    return Solver.auto().method("gmres").preconditioner(NAME).tolerance(1e-5);
  }

  /** Local solves by GMRES with ILUT, which stops at this reduction of the residual. */
  static Solver inexact(double reduction) {
    return exact()
        .method("fgmres")
        .option(NAME, "local", "ilut")
        .option(NAME, "local_tolerance", Double.toString(reduction));
  }

  /** On one subdomain, GMRES with ILUT: the paper's fastest sequential solver. */
  static Solver sequential() {
    return exact().preconditioner("block2");
  }

  Solution solve(Solver solver, String partitioner) {
    return new BoundaryLayer(epsilon)
        .unverified(Meshes.refine(BoundaryLayer.COARSE, levels))
        .solver(solver)
        .subdomains(subdomains)
        .partitioner(partitioner)
        .withoutFields()
        .solve();
  }

  String label() {
    return "eps=" + epsilon + ", " + (768 << (3 * levels)) + " cells, P=" + subdomains;
  }
}
