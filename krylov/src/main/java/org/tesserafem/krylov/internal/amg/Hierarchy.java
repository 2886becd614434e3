package org.tesserafem.krylov.internal.amg;

import org.tesserafem.base.InputException;
import org.tesserafem.krylov.internal.precondition.GatheredFactors;
import org.tesserafem.krylov.internal.system.Diagonal;
import org.tesserafem.krylov.internal.system.DistributedSystem;
import org.tesserafem.krylov.internal.system.Hints;
import org.tesserafem.krylov.internal.system.Preconditioner;
import org.tesserafem.krylov.internal.system.RowMatrix;
import org.tesserafem.linalg.internal.BlockMatrix;

/** Builds the levels, from the finest down. */
final class Hierarchy {

  private final DistributedSystem system;
  private final AmgOptions options;

  private Hierarchy(DistributedSystem system, AmgOptions options) {
    this.system = system;
    this.options = options;
  }

  /** A level with all below it. */
  private record Built(Preconditioner cycle, boolean exact, double work) {}

  /** Collective: returns one cycle, on the vectors of the system's rows. */
  static Preconditioner build(DistributedSystem system, AmgOptions options) {
    Tune.lap(system.communicator(), "start");
    Grid finest = Grid.finest(system.rows(), system.hints());
    Preconditioner cycle = new Hierarchy(system, options).from(finest, 0).cycle();
    Tune.lap(system.communicator(), "coarsest");
    return new Preconditioner() {
      @Override
      public void apply(double[] r, double[] z) {
        cycle.apply(r, z);
      }

      @Override
      public String describe() {
        return "amg: smoothed aggregation\n  " + cycle.describe().replace("\n", "\n  ");
      }
    };
  }

  private Built from(Grid grid, int depth) {
    RowMatrix matrix = grid.matrix();
    BlockMatrix a = matrix.local();
    int size = a.blockSize();
    double[] totals = {matrix.ownedLength(), (double) a.blockCount() * size * size};
    matrix.communicator().sum(totals);
    long unknowns = (long) totals[0];
    if (unknowns <= options.coarseSize()) {
      return new Built(factorise(matrix), true, totals[1]);
    }
    boolean reuse = depth == 0 && system.operator() instanceof RowMatrix;
    double[] diagonal = reuse ? system.diagonal() : Diagonal.of(a);
    double[] inverse = Diagonal.inverses(diagonal, size, a.rowCount());
    Tune.lap(matrix.communicator(), "diag");
    Hints.Interpolation parents =
        depth == 0 && Tune.i("lin", 1) > 0 ? system.hints().vertexInterpolation() : null;
    Coarsening step =
        parents != null
            ? Coarsening.toVertices(grid, system.hints(), parents)
            : Coarsening.byAggregates(grid, unknowns, inverse, system.symmetric(), options);
    Tune.lap(matrix.communicator(), "rap");
    Smoother smoother = smoother(matrix, diagonal, inverse, depth);
    Tune.lap(matrix.communicator(), "smoother");
    String label = unknowns + " unknowns, " + (long) totals[1] + " entries";
    if (step == null) {
      return new Built(smoothOnly(matrix, smoother, label), false, totals[1]);
    }
    Built below = from(step.coarse(), depth + 1);
    boolean twice =
        options.cycle().equals("w")
            && !below.exact()
            && depth >= Tune.i("wfrom", system.symmetric() ? 1 : 0)
            && below.work() < Tune.d("wshare", 0.6) * totals[1];
    Level level =
        new Level(
            matrix,
            smoother,
            step.transfer(),
            below.cycle(),
            twice ? Tune.d("tau", 1.1) : 0,
            label);
    return new Built(level, false, totals[1] + (twice ? 2 : 1) * below.work());
  }

  private Preconditioner factorise(RowMatrix matrix) {
    try {
      return new GatheredFactors(matrix, system.symmetric());
    } catch (InputException refusal) {
      if (!GatheredFactors.isSingular(refusal)) {
        throw refusal;
      }
      // The row that the refusal names means nothing to the user.
      throw new InputException(
          "the coarsest level of amg is singular, so the matrix most likely is too; check the"
              + " supports and boundary values, or try method = \"direct\"",
          refusal);
    }
  }

  private Smoother smoother(RowMatrix matrix, double[] diagonal, double[] inverse, int depth) {
    boolean mild = system.symmetric() || system.isMildlyConvective();
    if (options.smoother().equals("auto") ? !mild : options.smoother().equals("ilu")) {
      return new IluSmoother(matrix, system.symmetric());
    }
    int sweeps =
        options.sweeps() > 0 ? options.sweeps() : depth == 0 ? Tune.i("s0", 1) : Tune.i("s1", 1);
    return new GaussSeidel(matrix, diagonal, inverse, system.symmetric(), sweeps);
  }

  /** Ends the hierarchy at a level whose couplings are too weak to need a coarser one. */
  private static Preconditioner smoothOnly(RowMatrix matrix, Smoother smoother, String label) {
    double[] residual = matrix.newVector();
    return new Preconditioner() {
      @Override
      public void apply(double[] r, double[] z) {
        smoother.before(r, z, residual);
        smoother.after(r, z, residual);
      }

      @Override
      public String describe() {
        return label + ": " + smoother.describe();
      }
    };
  }
}
