package org.tesserafem.krylov.internal.precondition;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.tesserafem.base.InputException;
import org.tesserafem.cluster.internal.Communicator;
import org.tesserafem.krylov.internal.direct.Refusals;
import org.tesserafem.krylov.internal.direct.SingularRow;
import org.tesserafem.krylov.internal.direct.SparseFactorization;
import org.tesserafem.krylov.internal.system.Collectives;
import org.tesserafem.krylov.internal.system.NodeTable;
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

  /** Each subdomain's first node in the whole matrix, and at the end the count of nodes. */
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
    int[] counts = Collectives.concatenate(communicator, new int[] {matrix.local().rowCount()});
    first = new int[counts.length + 1];
    for (int rank = 0; rank < counts.length; rank++) {
      first[rank + 1] = first[rank] + counts[rank];
    }
    int unknowns = first[counts.length] * size;
    boolean root = communicator.rank() == 0;
    whole = new double[root ? unknowns : 0];
    BlockMatrix gathered = gather(matrix, (long) entries / size / size);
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
  private BlockMatrix gather(RowMatrix matrix, long blocks) {
    BlockMatrix local = matrix.local();
    int nodes = first[first.length - 1];
    if (first[1] == nodes) {
      return local;
    }
    NodeTable table = matrix.halo().table();
    int[] columns = new int[local.blockCount()];
    for (int k = 0; k < columns.length; k++) {
      long key = table.keyOf(local.columns()[k]);
      columns[k] = first[NodeTable.owner(key)] + (int) key;
    }
    if (communicator.rank() > 0) {
      communicator.send(0, local.rowStart());
      communicator.send(0, columns);
      communicator.send(0, local.values());
      return local;
    }
    RowBuilder all = new RowBuilder(size, size, nodes, blocks);
    RowSum row = RowSum.of(size, size, nodes);
    for (int rank = 0; rank < communicator.size(); rank++) {
      int count = first[rank + 1] - first[rank];
      BlockRows rows =
          rank == 0
              ? new BlockRows(size, size, count, local.rowStart(), columns, local.values())
              : new BlockRows(
                  size,
                  size,
                  count,
                  communicator.receive(rank, int[].class),
                  communicator.receive(rank, int[].class),
                  communicator.receive(rank, double[].class));
      for (int i = 0; i < count; i++) {
        row.add(rows, i);
        row.moveTo(all);
      }
    }
    return all.build().asMatrix(nodes);
  }

  @Override
  public void apply(double[] r, double[] z) {
    int length = (first[communicator.rank() + 1] - first[communicator.rank()]) * size;
    if (factors == null) {
      if (length > 0) {
        communicator.send(0, Arrays.copyOf(r, length));
        System.arraycopy(communicator.receive(0, double[].class), 0, z, 0, length);
      }
      return;
    }
    System.arraycopy(r, 0, whole, 0, length);
    for (int rank = 1; rank < communicator.size(); rank++) {
      if (first[rank + 1] > first[rank]) {
        double[] piece = communicator.receive(rank, double[].class);
        System.arraycopy(piece, 0, whole, first[rank] * size, piece.length);
      }
    }
    factors.solve(whole, whole);
    for (int rank = 1; rank < communicator.size(); rank++) {
      if (first[rank + 1] > first[rank]) {
        communicator.send(
            rank, Arrays.copyOfRange(whole, first[rank] * size, first[rank + 1] * size));
      }
    }
    System.arraycopy(whole, 0, z, 0, length);
  }

  @Override
  public String describe() {
    return description;
  }
}
