package org.tesserafem.krylov.internal.bare;

import java.util.Arrays;
import org.tesserafem.base.InputException;
import org.tesserafem.base.internal.WireReader;
import org.tesserafem.base.internal.WireWriter;
import org.tesserafem.cluster.internal.Checkpoints;
import org.tesserafem.cluster.internal.Communicator;
import org.tesserafem.krylov.internal.direct.Refusals;
import org.tesserafem.krylov.internal.direct.SingularRow;
import org.tesserafem.krylov.internal.solve.LinearSolver;
import org.tesserafem.krylov.internal.solve.Monitor;
import org.tesserafem.krylov.internal.solve.SolveReport;
import org.tesserafem.krylov.internal.solve.SolverSettings;
import org.tesserafem.krylov.internal.system.AdditiveVector;
import org.tesserafem.krylov.internal.system.ConsistentVector;
import org.tesserafem.krylov.internal.system.Hints;
import org.tesserafem.krylov.internal.system.LocalSystem;
import org.tesserafem.linalg.internal.BlockMatrix;
import org.tesserafem.partition.internal.ExchangePlan;

/**
 * One subdomain's entries and right-hand side, with the parts of its {@link ExchangePlan}.
 *
 * @param givenRows each owned node's row in the user's matrix
 */
record MatrixPiece(
    int interiorCount,
    int ownedCount,
    int[] neighbours,
    int[][] shared,
    BlockMatrix matrix,
    boolean symmetric,
    double[] load,
    int[] givenRows) {

  /** Collective: solves, which spoils the matrix. */
  PieceResult solve(
      Communicator communicator, SolverSettings settings, Monitor monitor, Checkpoints store) {
    try {
      return run(communicator, settings, monitor, store);
    } catch (InputException refusal) {
      if (refusal.getCause() instanceof SingularRow singular && singular.isShared()) {
        throw singular.at(givenRow(communicator, singular.row()));
      }
      throw refusal;
    }
  }

  /** Collective: solvers count rows in the order of the subdomains, which the user never sees. */
  private int givenRow(Communicator communicator, int row) {
    int own = row - Refusals.rowsBefore(communicator, ownedCount);
    return (int) communicator.max(own >= 0 && own < ownedCount ? givenRows[own] : 0);
  }

  private PieceResult run(
      Communicator communicator, SolverSettings settings, Monitor monitor, Checkpoints store) {
    ExchangePlan plan =
        new ExchangePlan(communicator, interiorCount, ownedCount, load.length, neighbours, shared);
    long start = System.nanoTime();
    LinearSolver solver =
        LinearSolver.prepare(
            new LocalSystem(plan, matrix, symmetric, Hints.none()), settings, monitor);
    long prepared = System.nanoTime();
    double[] x = new double[load.length];
    SolveReport report = solver.solve(new AdditiveVector(load), new ConsistentVector(x), store);
    return new PieceResult(
        report,
        Arrays.copyOf(x, ownedCount),
        (prepared - start) * 1e-9,
        (System.nanoTime() - prepared) * 1e-9);
  }

  void write(WireWriter out) {
    out.putInt(interiorCount);
    out.putInt(ownedCount);
    out.putInts(neighbours);
    out.putList(Arrays.asList(shared), out::putInts);
    out.putDoubles(load);
    out.putInts(matrix.rowStart());
    out.putInts(matrix.columns());
    out.putDoubles(matrix.values());
    out.putBoolean(symmetric);
    out.putInts(givenRows);
  }

  static MatrixPiece read(WireReader in) {
    int interior = in.getInt();
    int owned = in.getInt();
    int[] neighbours = in.getInts();
    int[][] shared = in.getList(in::getInts).toArray(new int[0][]);
    double[] load = in.getDoubles();
    BlockMatrix matrix =
        new BlockMatrix(1, load.length, load.length, in.getInts(), in.getInts(), in.getDoubles());
    return new MatrixPiece(
        interior, owned, neighbours, shared, matrix, in.getBoolean(), load, in.getInts());
  }
}
