package org.tesserafem.krylov.internal.bare;

import java.util.Arrays;
import org.tesserafem.base.internal.WireReader;
import org.tesserafem.base.internal.WireWriter;
import org.tesserafem.cluster.internal.Communicator;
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

/** One subdomain's entries and right-hand side, with the parts of its {@link ExchangePlan}. */
record MatrixPiece(
    int interiorCount,
    int ownedCount,
    int[] neighbours,
    int[][] shared,
    BlockMatrix matrix,
    boolean symmetric,
    double[] load) {

  /** Collective: solves, which spoils the matrix. */
  PieceResult solve(Communicator communicator, SolverSettings settings, Monitor monitor) {
    ExchangePlan plan =
        new ExchangePlan(communicator, interiorCount, ownedCount, load.length, neighbours, shared);
    long start = System.nanoTime();
    LinearSolver solver =
        LinearSolver.prepare(
            new LocalSystem(plan, matrix, symmetric, Hints.none()), settings, monitor);
    long prepared = System.nanoTime();
    double[] x = new double[load.length];
    SolveReport report = solver.solve(new AdditiveVector(load), new ConsistentVector(x));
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
  }

  static MatrixPiece read(WireReader in) {
    int interior = in.getInt();
    int owned = in.getInt();
    int[] neighbours = in.getInts();
    int[][] shared = in.getList(in::getInts).toArray(new int[0][]);
    double[] load = in.getDoubles();
    BlockMatrix matrix =
        new BlockMatrix(1, load.length, load.length, in.getInts(), in.getInts(), in.getDoubles());
    return new MatrixPiece(interior, owned, neighbours, shared, matrix, in.getBoolean(), load);
  }
}
