package org.tesserafem.krylov.internal.bare;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tesserafem.base.InputException;
import org.tesserafem.cluster.internal.Checkpoints;
import org.tesserafem.cluster.internal.Threads;
import org.tesserafem.cluster.internal.members.Members;
import org.tesserafem.krylov.internal.ilu.Pivots;
import org.tesserafem.krylov.internal.solve.Monitor;
import org.tesserafem.krylov.internal.solve.SolveReport;
import org.tesserafem.krylov.internal.solve.SolverSettings;
import org.tesserafem.linalg.internal.BlockMatrix;

/** Splits a whole scalar system by its graph, solves it, and puts the solution together again. */
public final class BareSolve {
  /** A subdomain with fewer rows than this costs more than it gains. */
  private static final int LEAST_ROWS = 10_000;

  private static final int MOST_SUBDOMAINS = 4096;

  /** About what the matrix, its multigrid and the vectors take, for each entry of the matrix. */
  private static final long BYTES_PER_ENTRY = 80;

  private BareSolve() {}

  /**
   * What came of a solve, converged or not.
   *
   * @param solution in the order of the matrix's rows
   */
  public record Result(
      SolveReport report,
      double[] solution,
      int subdomains,
      double partitionSeconds,
      double setupSeconds,
      double solveSeconds) {}

  /**
   * Solves {@code A x = b}, and leaves both as they are.
   *
   * @param subdomains 0 for one on each core, or fewer for a small matrix
   * @param members where the subdomains run; null for threads
   * @param monitor hears subdomain 0, on any thread
   */
  public static Result run(
      BlockMatrix a,
      double[] b,
      SolverSettings settings,
      int subdomains,
      @Nullable Members members,
      Monitor monitor) {
    settings.check();
    if (subdomains < 0 || subdomains > MOST_SUBDOMAINS) {
      throw new InputException(
          "the count of subdomains must be from 1 to " + MOST_SUBDOMAINS + ", not " + subdomains);
    }
    int cores = Runtime.getRuntime().availableProcessors();
    int parts =
        subdomains > 0 ? subdomains : Math.max(1, Math.min(cores, a.rowCount() / LEAST_ROWS));
    long start = System.nanoTime();
    MatrixSplit split = split(a, b, parts, settings, monitor);
    double partitionSeconds = (System.nanoTime() - start) * 1e-9;
    List<PieceResult> results =
        members == null
            ? Threads.run(
                parts,
                communicator ->
                    split
                        .piece(communicator.rank())
                        .solve(
                            communicator,
                            settings,
                            communicator.rank() == 0 ? monitor : Monitor.NONE,
                            Checkpoints.NONE))
            : members
                .run(
                    new BareProgram.Submission(
                        parts, split, BYTES_PER_ENTRY * a.blockCount() / parts, settings, monitor))
                .stream()
                .map(PieceResult::decode)
                .toList();
    double[] solution = new double[a.rowCount()];
    int next = 0;
    for (PieceResult result : results) {
      for (double value : result.owned()) {
        solution[split.row(next++)] = value;
      }
    }
    PieceResult first = results.get(0);
    return new Result(
        first.report(),
        solution,
        parts,
        partitionSeconds,
        first.setupSeconds(),
        first.solveSeconds());
  }

  /** A subdomain can choose pivots only among its own rows, so they are exchanged beforehand. */
  private static MatrixSplit split(
      BlockMatrix a, double[] b, int parts, SolverSettings settings, Monitor monitor) {
    String name = settings.preconditioner();
    if (name.equals("auto")
        || !(SolverSettings.provider(name) instanceof Pivots.OnDiagonal)
        || List.of("direct", "cg", "minres").contains(settings.method())
        || !Pivots.needExchanges(a)
        || MatrixSplit.isSymmetric(a)) {
      return new MatrixSplit(a, b, parts);
    }
    monitor.note("the diagonal has zero or tiny entries, so rows were exchanged for larger pivots");
    int[] rows = Pivots.bestRows(a);
    double[] load = new double[rows.length];
    Arrays.setAll(load, row -> b[rows[row]]);
    return new MatrixSplit(Pivots.withRows(a, rows), load, parts);
  }
}
