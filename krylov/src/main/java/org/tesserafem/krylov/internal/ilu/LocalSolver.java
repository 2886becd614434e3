package org.tesserafem.krylov.internal.ilu;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tesserafem.base.InputException;
import org.tesserafem.cluster.internal.Collectives;
import org.tesserafem.cluster.internal.Communicator;
import org.tesserafem.krylov.internal.direct.SparseFactorization;
import org.tesserafem.krylov.internal.precondition.GatheredFactors;
import org.tesserafem.krylov.internal.precondition.IncompleteLu;
import org.tesserafem.krylov.internal.system.Preconditioner;
import org.tesserafem.linalg.internal.BlockMatrix;

/**
 * Solves with the leading square of one subdomain's matrix, without communication. Incomplete
 * factors eliminate the unknowns in the order given, and never break down: see {@link Arrangement}
 * and {@link Triangles#stable}.
 */
public final class LocalSolver {
  private final LocalSettings settings;
  private final boolean symmetric;
  private final Factors factors;
  private final @Nullable InnerGmres iteration;

  private interface Solve {
    void solve(double[] r, double[] z);
  }

  private record Factors(Solve solve, long entries, double shift) implements Preconditioner {
    @Override
    public void apply(double[] r, double[] z) {
      solve.solve(r, z);
    }

    @Override
    public String describe() {
      return "local factors";
    }
  }

  private LocalSolver(BlockMatrix a, boolean symmetric, LocalSettings settings, Factors factors) {
    this.settings = settings;
    this.symmetric = symmetric && settings.keepsSymmetry();
    this.factors = factors;
    iteration =
        settings.varies()
            ? new InnerGmres(
                new LocalOperator(Squares.leading(a)),
                factors,
                settings.steps(),
                settings.tolerance())
            : null;
  }

  /**
   * Factorises a matrix of any block size, which must not change afterwards. Columns beyond its
   * count of rows are ignored.
   *
   * @throws InputException if exact factors are asked of a singular matrix, or do not fit
   */
  public static LocalSolver of(BlockMatrix a, boolean symmetric, LocalSettings settings) {
    return new LocalSolver(a, symmetric, settings, factor(a, symmetric, settings));
  }

  /** Makes incomplete factors in an order of the caller's choice. */
  public static LocalSolver inOrder(
      Arrangement arrangement, BlockMatrix a, boolean symmetric, LocalSettings settings) {
    return new LocalSolver(a, symmetric, settings, incomplete(a, arrangement, settings));
  }

  /** Collective: as {@link #of}, but all subdomains refuse together, and a shift is noted. */
  public static LocalSolver onEach(
      Communicator communicator,
      BlockMatrix a,
      boolean symmetric,
      LocalSettings settings,
      Consumer<String> notes) {
    LocalSolver solver = null;
    String refusal = "";
    try {
      solver = of(a, symmetric, settings);
    } catch (InputException e) {
      // The factorisation's own words would name a row in the subdomain's numbering.
      refusal =
          "the matrix of subdomain "
              + communicator.rank()
              + (GatheredFactors.isSingular(e)
                  ? " is singular, so it has no exact factors; check the supports, or"
                  : " is too large for exact factors; use more subdomains or a larger heap, or")
              + " set local = \"ilut\" among the preconditioner's keys";
    }
    refusal = Collectives.firstText(communicator, refusal);
    if (solver == null || !refusal.isEmpty()) {
      throw new InputException(refusal);
    }
    noteShift(communicator, settings.factors(), solver.shift(), notes);
    return solver;
  }

  /** Collective: tells the user if any subdomain had to raise the diagonal of those factors. */
  public static void noteShift(
      Communicator communicator, String factors, double own, Consumer<String> notes) {
    double shift = communicator.max(own);
    if (shift > 0) {
      notes.accept(
          factors
              + " broke down or was unstable, so its diagonal was raised by up to "
              + (float) shift
              + " of its size; if the solve is slow, try a smaller drop and a larger fill");
    }
  }

  private static Factors factor(BlockMatrix a, boolean symmetric, LocalSettings settings) {
    if (a.rowCount() == 0) {
      return new Factors((r, z) -> {}, 0, 0);
    }
    if (settings.kind() == LocalSettings.Kind.EXACT) {
      SparseFactorization exact = SparseFactorization.of(Squares.leading(a), symmetric, 1);
      return new Factors(exact::solve, exact.entries(), 0);
    }
    Arrangement arrangement = Arrangement.of(a, symmetric);
    if (settings.kind() == LocalSettings.Kind.ILU
        && settings.level() == 0
        && arrangement.definite()) {
      // By blocks, and with one triangle stored, this is the quickest.
      IncompleteLu blocks = IncompleteLu.of(a, true, true);
      long entries = (a.blockCount() + a.rowCount()) / 2L * a.blockSize() * a.blockSize();
      return new Factors(blocks::solve, entries, blocks.shift());
    }
    return incomplete(a, arrangement, settings);
  }

  private static Factors incomplete(BlockMatrix a, Arrangement order, LocalSettings settings) {
    Triangles triangles =
        Triangles.stable(
            order.square(a), order.size(), settings.forScalars(a.blockSize()), order.definite());
    double[] work = new double[order.size()];
    Solve solve =
        (r, z) -> {
          order.gather(r, work);
          triangles.solve(work);
          order.scatter(work, z);
        };
    return new Factors(solve, triangles.entries(), triangles.shift());
  }

  /**
   * Sets z to about the solution of {@code A z = r}, and leaves r as it is. The two arrays must
   * differ; what they hold beyond the matrix's order is neither read nor written.
   */
  public void solve(double[] r, double[] z) {
    if (iteration == null) {
      factors.apply(r, z);
    } else {
      iteration.solve(r, z);
    }
  }

  /** Returns what it is, in the same words on every subdomain. */
  public String describe() {
    return settings.describe();
  }

  /** Tells whether the solve is a symmetric linear map. */
  public boolean symmetric() {
    return symmetric;
  }

  /** Tells whether the solve is no fixed linear map, so that the outer method must be flexible. */
  public boolean varies() {
    return settings.varies();
  }

  /** Returns the count of entries in the factors. */
  public long entries() {
    return factors.entries();
  }

  /** Returns what was added to each diagonal entry to keep the factors stable, relative to it. */
  public double shift() {
    return factors.shift();
  }
}
