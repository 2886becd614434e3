package org.tesserafem.krylov.internal.precondition;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.tesserafem.base.InputException;
import org.tesserafem.cluster.internal.Collectives;
import org.tesserafem.cluster.internal.Communicator;
import org.tesserafem.krylov.internal.direct.Refusals;
import org.tesserafem.krylov.internal.direct.SingularRow;
import org.tesserafem.krylov.internal.direct.SparseFactorization;
import org.tesserafem.krylov.internal.system.Preconditioner;
import org.tesserafem.krylov.internal.system.RowMatrix;
import org.tesserafem.linalg.internal.BlockMatrix;
import org.tesserafem.linalg.internal.BlockRows;
import org.tesserafem.linalg.internal.RowBuilder;
import org.tesserafem.linalg.internal.RowSum;

/** An exact solve: subdomain 0 gathers the matrix, factorises it, and solves for all. */
public final class GatheredFactors implements Preconditioner {
  private final Communicator communicator;
  private final int size;

  private final int ownLength;

  /** On subdomain 0, the others that have rows, ascending. */
  private final int[] holders;

  /** Each holder's first unknown in the whole matrix, and at the end the count of unknowns. */
  private final int[] first;

  private final double[] whole;
  private final String description;
  private @Nullable SparseFactorization factors;

  /** Collective. A singular matrix, or one too large, is refused on every subdomain. */
  public GatheredFactors(RowMatrix matrix, boolean symmetric) {
    communicator = matrix.communicator();
    size = matrix.local().blockSize();
    double entries = communicator.sum((double) matrix.local().blockCount() * size * size);
    if (entries > Integer.MAX_VALUE - 8) {
      throw new InputException(
          "the matrix is too large to gather for the direct solver; use method = \"auto\"");
    }
    ownLength = matrix.ownedLength();
    Collectives.Span nodes = Collectives.span(communicator, matrix.local().rowCount());
    int unknowns = (int) nodes.total() * size;
    boolean root = communicator.rank() == 0;
    boolean sends = !root && ownLength > 0;
    holders = Collectives.senders(communicator, sends ? new int[] {0} : new int[0]);
    first = new int[holders.length + 1];
    first[0] = ownLength;
    whole = new double[root ? unknowns : 0];
    BlockMatrix gathered =
        communicator.any(sends)
            ? gather(matrix, nodes, (long) entries / size / size)
            : matrix.local();
    InputException refusal = null;
    String kind = "";
    if (root) {
      try {
        factors =
            SparseFactorization.of(gathered, symmetric, Runtime.getRuntime().availableProcessors());
        kind = factors.method();
      } catch (InputException e) {
        refusal = e;
      }
    }
    Refusals.share(communicator, refusal);
    description =
        "sparse " + Collectives.firstText(communicator, kind) + " of " + unknowns + " unknowns";
  }

  /** Tells whether the constructor refused a singular matrix, and not one too large. */
  public static boolean isSingular(InputException refusal) {
    return SingularRow.explains(refusal);
  }

  /** Returns the whole matrix on subdomain 0. */
  private BlockMatrix gather(RowMatrix matrix, Collectives.Span span, long blocks) {
    BlockMatrix local = matrix.local();
    int[] columns = wholeColumns(matrix, span.before());
    if (communicator.rank() > 0) {
      if (ownLength > 0) {
        communicator.send(0, Arrays.copyOf(local.rowStart(), local.rowCount() + 1));
        communicator.send(0, columns);
        communicator.send(0, local.values());
      }
      return local;
    }
    int nodes = (int) span.total();
    RowBuilder all = new RowBuilder(size, size, nodes, blocks);
    RowSum row = RowSum.of(size, size, nodes);
    append(
        new BlockRows(size, size, local.rowCount(), local.rowStart(), columns, local.values()),
        row,
        all);
    for (int k = 0; k < holders.length; k++) {
      int[] start = communicator.receive(holders[k], int[].class);
      int[] theirColumns = communicator.receive(holders[k], int[].class);
      double[] values = communicator.receive(holders[k], double[].class);
      append(new BlockRows(size, size, start.length - 1, start, theirColumns, values), row, all);
      first[k + 1] = first[k] + (start.length - 1) * size;
    }
    return all.build().asMatrix(nodes);
  }

  /** Collective: returns the columns as the whole matrix numbers them. */
  private static int[] wholeColumns(RowMatrix matrix, long firstNode) {
    BlockMatrix local = matrix.local();
    double[] numbers = new double[matrix.halo().size()];
    for (int node = 0; node < local.rowCount(); node++) {
      numbers[node] = (double) (firstNode + node);
    }
    matrix.halo().update(numbers, 1);
    int[] columns = new int[local.blockCount()];
    for (int k = 0; k < columns.length; k++) {
      columns[k] = (int) numbers[local.columns()[k]];
    }
    return columns;
  }

  private static void append(BlockRows rows, RowSum row, RowBuilder all) {
    for (int i = 0; i < rows.rowCount(); i++) {
      row.add(rows, i);
      row.moveTo(all);
    }
  }

  @Override
  public void apply(double[] r, double[] z) {
    if (factors == null) {
      if (ownLength > 0) {
        communicator.send(0, Arrays.copyOf(r, ownLength));
        System.arraycopy(communicator.receive(0, double[].class), 0, z, 0, ownLength);
      }
      return;
    }
    System.arraycopy(r, 0, whole, 0, ownLength);
    for (int k = 0; k < holders.length; k++) {
      double[] piece = communicator.receive(holders[k], double[].class);
      System.arraycopy(piece, 0, whole, first[k], piece.length);
    }
    factors.solve(whole, whole);
    for (int k = 0; k < holders.length; k++) {
      communicator.send(holders[k], Arrays.copyOfRange(whole, first[k], first[k + 1]));
    }
    System.arraycopy(whole, 0, z, 0, ownLength);
  }

  @Override
  public String describe() {
    return description;
  }
}
