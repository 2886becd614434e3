package org.tesserafem.examples.internal.algebraic;

import java.util.List;
import org.tesserafem.mesh.source.Meshes;
import org.tesserafem.physics.Heat;
import org.tesserafem.simulation.Boundary;
import org.tesserafem.simulation.Problem;
import org.tesserafem.simulation.Solution;
import org.tesserafem.simulation.Solver;
import org.tesserafem.simulation.internal.study.StudyLog;

/** Section 5.2 of Cai and Sosonkina: additive Schwarz on case 1, with and without a coarse grid. */
final class SchwarzTable {
  private static final int[] SUBDOMAINS = {2, 4, 8, 16};
  private static final int[] PUBLISHED_ONE_LEVEL = {26, 33, 65, 115};
  private static final int[] PUBLISHED_TWO_LEVEL = {13, 18, 26, 39};

  /** The share of a subdomain's shorter side by which it is extended. */
  private static final double OVERLAP = 0.05;

  private SchwarzTable() {}

  static void write(boolean full, StudyLog log) {
    int cells = full ? 1000 : 320;
    log.note(
        "Schwarz: case 1 on "
            + (cells + 1)
            + " x "
            + (cells + 1)
            + " points"
            + (full ? "" : " (published: 1001 x 1001)")
            + ", linear triangles, GMRES(20) to 1e-6. The paper does not say how its rectangles"
            + " lie, so its counts stand beside the strips, which resemble them. A subdomain's own"
            + " nodes gain layers for 5% of its shorter side, the FFT solves are exact, and the"
            + " matrix of the 5 x 17 grid is the Galerkin product.");
    for (String shape : full ? List.of("strips", "boxes") : List.of("strips")) {
      for (boolean coarse : new boolean[] {false, true}) {
        int[] published = coarse ? PUBLISHED_TWO_LEVEL : PUBLISHED_ONE_LEVEL;
        for (int k = 0; k < SUBDOMAINS.length; k++) {
          log.figure(
              "Additive Schwarz on " + shape + ", iterations",
              (coarse ? "5 x 17 coarse grid" : "no coarse grid") + ", P=" + SUBDOMAINS[k],
              shape.equals("strips") ? published[k] : StudyLog.NONE,
              solve(cells, shape, SUBDOMAINS[k], coarse).iterations());
        }
      }
    }
  }

  /** Solves on that many cells a side, cut into "strips" or "boxes". */
  static Solution solve(int cells, String shape, int subdomains, boolean coarse) {
    int across =
        shape.equals("strips")
            ? subdomains
            : Integer.highestOneBit((int) Math.sqrt(2 * subdomains));
    long layers = Math.max(1, Math.round(OVERLAP * cells / across));
    Solver solver =
        Solver.auto()
            .method("gmres")
            .restart(20)
            .tolerance(1e-6)
            .preconditioner("schwarz")
            .option("schwarz", "variant", "additive")
            .option("schwarz", "overlap", Long.toString(layers))
            .option("schwarz", "local", "fft")
            .option("schwarz", "coarse_mode", "additive")
            .option("schwarz", coarse ? "coarse_grid" : "coarse", coarse ? "[5, 17]" : "none");
    return Problem.on(Meshes.rectangle(1, 1).triangles(cells, cells))
        .model(Heat.conduction().set("source", "x * exp(y)"))
        .boundary(Boundary.on("boundary").set("value", "-x * exp(y)"))
        .exact("-x * exp(y)")
        .subdomains(subdomains)
        .partitioner(shape)
        .solver(solver)
        .withoutFields()
        .solve();
  }
}
