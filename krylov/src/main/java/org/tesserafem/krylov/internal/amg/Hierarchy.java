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

  /** The levels below are visited twice only if one visit costs under this share of a level. */
  private static final double AFFORDABLE = 0.6;

  /** A cycle falls short of the exact inverse, which a longer step partly makes up for. */
  private static final double OVER_CORRECTION = 1.1;

  private final DistributedSystem system;
  private final AmgOptions options;

  private Hierarchy(DistributedSystem system, AmgOptions options) {
    this.system = system;
    this.options = options;
  }

  /** A level with all below it, and the matrix entries that one visit passes over. */
  private record Built(Preconditioner cycle, boolean exact, double work) {}

  /** Collective: returns one cycle, on the vectors of the system's rows. */
  static Preconditioner build(DistributedSystem system, AmgOptions options) {
    Grid finest = Grid.finest(system.rows(), system.hints());
    Preconditioner cycle = new Hierarchy(system, options).from(finest, 0).cycle();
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
    // The stabilisation of quadratic elements is too weak for linear ones on the same cells.
    boolean linearFirst = depth == 0 && !system.isStronglyConvective();
    Hints.Interpolation parents = linearFirst ? system.hints().vertexInterpolation() : null;
    Coarsening step =
        parents != null
            ? Coarsening.toVertices(grid, system.hints(), parents)
            : Coarsening.byAggregates(grid, unknowns, inverse, system.symmetric(), options);
    Smoother smoother = smoother(matrix, diagonal, inverse);
    String label = unknowns + " unknowns, " + (long) totals[1] + " entries";
    if (step == null) {
      return new Built(smoothOnly(matrix, smoother, label), false, totals[1]);
    }
    Built below = from(step.coarse(), depth + 1);
    // A smoothed Galerkin level is accurate enough for one visit from the finest.
    boolean twice =
        options.cycle().equals("w")
            && !below.exact()
            && (depth > 0 || !system.symmetric())
            && below.work() < AFFORDABLE * totals[1];
    Level level =
        new Level(
            matrix, smoother, step.transfer(), below.cycle(), twice ? OVER_CORRECTION : 0, label);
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

  private Smoother smoother(RowMatrix matrix, double[] diagonal, double[] inverse) {
    boolean mild = system.symmetric() || system.isMildlyConvective();
    if (options.smoother().equals("auto") ? !mild : options.smoother().equals("ilu")) {
      return new IluSmoother(matrix, system.symmetric());
    }

    return new GaussSeidel(matrix, diagonal, inverse, system.symmetric(), options.sweeps());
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
