package org.tesserafem.simulation.internal.run;

import java.util.Arrays;
import org.tesserafem.assembly.internal.element.Placement;
import org.tesserafem.assembly.internal.form.Declaration;
import org.tesserafem.assembly.internal.form.DeclaredField;
import org.tesserafem.mesh.CellShape;
import org.tesserafem.mesh.internal.refine.MeshOutline;
import org.tesserafem.simulation.internal.spec.AnalysisSpec;
import org.tesserafem.simulation.internal.spec.Flows;
import org.tesserafem.simulation.internal.spec.ProblemSpec;
import org.tesserafem.simulation.internal.spec.SpecCheck;

/**
 * Estimates the heap that a problem takes with multigrid, from its size alone. The prices are
 * fitted, erring high, to the least heaps that docs/scaling.md lists with their method.
 */
final class MemoryNeed {
  /** The solver's vectors, the numbering and the results. */
  private static final double BYTES_PER_UNKNOWN = 350;

  /** The matrix, the smoother's copy of it and the coarse levels. */
  private static final double BYTES_PER_ENTRY = 20;

  /** The same with a mass matrix, and the sum of the two that is solved with. */
  private static final double BYTES_PER_ENTRY_WITH_MASS = 52;

  /** Each cell's lists of nodes, and their inverse. */
  private static final double BYTES_PER_CELL_NODE = 26;

  private static final double BYTES_PER_UNKNOWN_AND_MODE = 120;

  /** Strong convection takes incomplete factors, and two vectors for each step of a GMRES cycle. */
  private static final double BYTES_PER_ENTRY_FOR_FLOW = 28;

  private MemoryNeed() {}

  /** What each cell adds to a mesh so large that its boundary does not count. */
  record PerCell(double unknowns, double entries) {}

  /** Returns the bytes for all subdomains together. Of several types of cell the dearest counts. */
  static long of(ProblemSpec spec, MeshOutline mesh) {
    Declaration form = SpecCheck.declare(spec, mesh.types(), mesh.spaceDimension());
    double perEntry =
        spec.analysis() instanceof AnalysisSpec.Static
            ? BYTES_PER_ENTRY
            : BYTES_PER_ENTRY_WITH_MASS;
    int modes = spec.analysis() instanceof AnalysisSpec.Modal modal ? modal.modes() : 0;
    double perUnknown = BYTES_PER_UNKNOWN + modes * BYTES_PER_UNKNOWN_AND_MODE;
    if (Flows.hasVelocity(spec)) {
      perEntry += BYTES_PER_ENTRY_FOR_FLOW;
      perUnknown += 2.0 * Double.BYTES * spec.solver().restart();
    }
    double most = 0;
    for (int block = 0; block < mesh.types().size(); block++) {
      PerCell cell = perCell(form, block);
      int nodes =
          Math.max(mesh.types().get(block).nodeCount(), form.fieldOf(0).placement(block).size());
      double bytes =
          perUnknown * cell.unknowns() + perEntry * cell.entries() + BYTES_PER_CELL_NODE * nodes;
      most = Math.max(most, bytes);
    }
    return (long) (most * (double) mesh.cells());
  }

  static PerCell perCell(Declaration form, int block) {
    double unknowns = 0;
    double entries = 0;
    for (DeclaredField test : form.fields()) {
      for (DeclaredField trial : form.fields()) {
        double[][] shares = shares(test.placement(block), trial.placement(block));
        for (int a = 0; a < shares.length; a++) {
          entries += test.size() * trial.size() * Arrays.stream(shares[a]).sum();
          unknowns += test.equals(trial) ? test.size() * shares[a][a] : 0;
        }
      }
    }
    return new PerCell(unknowns, entries);
  }

  /** An entry is shared by the cells round the smallest entity that holds both of its unknowns. */
  private static double[][] shares(Placement rows, Placement columns) {
    CellShape shape = rows.basis().shape();
    double[][] shares = new double[rows.size()][columns.size()];
    for (double[] row : shares) {
      Arrays.fill(row, 1);
    }
    for (int dimension = shape.dimension() - 1; dimension >= 0; dimension--) {
      double share = entitiesPerCell(shape, dimension) / shape.entityCount(dimension);
      for (int entity = 0; entity < shape.entityCount(dimension); entity++) {
        for (int a : rows.unknownsOn(dimension, entity)) {
          for (int b : columns.unknownsOn(dimension, entity)) {
            shares[a][b] = share;
          }
        }
      }
    }
    return shares;
  }

  /** Counts as in a grid of squares or cubes, each cut into cells of this shape. */
  private static double entitiesPerCell(CellShape shape, int dimension) {
    int top = shape.dimension();
    if (dimension == top - 1) {
      return shape.entityCount(dimension) / 2.0;
    }
    if (dimension == 1) {
      // Euler's formula.
      return entitiesPerCell(shape, 0) + entitiesPerCell(shape, 2) - 1;
    }
    if (shape.entityCount(0) == 1 << top) {
      return 1;
    }
    return top == 3 && shape.isSimplex() ? 1.0 / 6 : 0.5;
  }
}
