package org.tesserafem.krylov.internal.direct;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.tesserafem.base.InputException;
import org.tesserafem.linalg.internal.BlockMatrix;
import org.tesserafem.linalg.internal.dense.PartialLu;
import org.tesserafem.linalg.internal.dense.Team;
import org.tesserafem.linalg.internal.dense.Tiles;

/** The ordering and symbolic analysis of a matrix, which tell what its factorisation will cost. */
public final class FactorizationPlan {
  /** Less work than this is done before a second thread would be of use. */
  private static final double FLOPS_WORTH_THREADS = 2e7;

  private static final String ITERATE = "use an iterative method, such as method = \"auto\"";

  private final BlockMatrix matrix;
  private final Supernodes tree;
  private final int threads;

  /** The matrix as LU takes it, or null if Cholesky is to be tried. */
  private final @Nullable LuInput luInput;

  private FactorizationPlan(
      BlockMatrix matrix, @Nullable LuInput luInput, Supernodes tree, int threads) {
    this.matrix = matrix;
    this.luInput = luInput;
    this.tree = tree;
    this.threads = tree.flops() < FLOPS_WORTH_THREADS ? 1 : threads;
  }

  /**
   * Analyses a matrix; the arguments are those of {@link SparseFactorization#of}.
   *
   * @throws InputException if the matrix is structurally singular
   */
  public static FactorizationPlan of(BlockMatrix matrix, boolean symmetric, int threads) {
    if (matrix.rowCount() != matrix.columnCount() || threads < 1) {
      throw new IllegalArgumentException("a factorisation needs a square matrix and a thread");
    }
    // Announced now, the kernel compiles while the matrix is being ordered.
    Tiles.expect((symmetric ? 1 : 2) * guessFlops(matrix));
    LuInput input = symmetric && hasPositiveDiagonal(matrix) ? null : LuInput.of(matrix);
    Supernodes tree = Supernodes.of(input == null ? matrix : input.matrix(), threads);
    return new FactorizationPlan(matrix, input, tree, threads);
  }

  /** Returns the heap that the factorisation needs. Pivoting in LU may add to it. */
  public long bytes() {
    return luInput == null
        ? Cholesky.bytes(tree, threads)
        : LuMemory.bytes(luInput.matrix(), tree, threads);
  }

  /** Returns the count of floating-point operations of the factorisation. */
  public double flops() {
    return (luInput == null ? 1 : 2) * tree.flops();
  }

  /** Tells whether the heap has room for the factorisation; collects garbage before it says no. */
  public boolean fits() {
    long bytes = bytes();
    if (bytes > freeHeap() && bytes < Runtime.getRuntime().maxMemory()) {
      System.gc();
    }
    return bytes <= freeHeap();
  }

  /**
   * Factors the matrix.
   *
   * @throws InputException if the matrix is singular, or its factors do not fit in the heap
   */
  public SparseFactorization factor() {
    if (!fits()) {
      throw tooLarge();
    }
    Tiles.expect(flops());
    Factor factor;
    try (Team team = new Team(threads)) {
      factor =
          luInput == null
              ? Cholesky.of(matrix, tree, team, PanelLayout.SLAB_LENGTH)
              : lu(luInput, team);
    } catch (OutOfMemoryError e) {
      // The free heap lay in pieces too small, or delayed pivots made the fronts grow.
      throw tooLarge();
    }
    if (factor == null) {
      LuInput input = LuInput.of(matrix);
      boolean sameRows = Arrays.equals(input.sourceRows(), Supernodes.identity(tree.unknowns()));
      Supernodes luTree = sameRows ? tree : Supernodes.of(input.matrix(), threads);
      return new FactorizationPlan(matrix, input, luTree, threads).factor();
    }
    Singularity.check(matrix, factor);
    return new SparseFactorization(factor, luInput == null ? null : new Refinement(matrix));
  }

  private Lu lu(LuInput input, Team team) {
    for (int s = 0; s < tree.count(); s++) {
      if (tree.height(s) > PartialLu.MAX_ORDER) {
        throw frontTooLarge(tree.height(s));
      }
    }
    return new Lu(input, tree, team);
  }

  static InputException frontTooLarge(int order) {
    return new InputException(
        "the direct solver's LU factorisation needs a dense block of "
            + order
            + " rows, and its limit is "
            + PartialLu.MAX_ORDER
            + "; "
            + ITERATE);
  }

  private InputException tooLarge() {
    Runtime runtime = Runtime.getRuntime();
    // A generational collector keeps a third of the heap for young objects.
    long heap = Math.max(bytes() + runtime.maxMemory() - freeHeap(), runtime.maxMemory()) * 8 / 5;
    return new InputException(
        "the direct solver needs "
            + megabytes(bytes())
            + " MB to factor "
            + tree.unknowns()
            + " unknowns by "
            + (luInput == null ? "Cholesky" : "LU")
            + ", for which the Java heap of "
            + megabytes(runtime.maxMemory())
            + " MB has no room; give Java a larger heap (-Xmx"
            + megabytes(heap)
            + "m), or "
            + ITERATE);
  }

  /** Guesses Cholesky's work from the size and density, as for the matrix of a mesh. */
  private static double guessFlops(BlockMatrix matrix) {
    double nodes = Math.max(1, matrix.rowCount());
    double neighbours = matrix.blockCount() / nodes;
    double blockFlops =
        Math.min(neighbours * neighbours * nodes * Math.sqrt(nodes) / 2, nodes * nodes * nodes / 3);
    return blockFlops * matrix.blockSize() * matrix.blockSize() * matrix.blockSize();
  }

  private static long megabytes(long bytes) {
    return (bytes >> 20) + 1;
  }

  private static long freeHeap() {
    Runtime runtime = Runtime.getRuntime();
    return runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory();
  }

  private static boolean hasPositiveDiagonal(BlockMatrix matrix) {
    for (double entry : Entries.diagonal(matrix)) {
      if (!(entry > 0)) {
        return false;
      }
    }
    return true;
  }
}
