package org.tesserafem.krylov.internal.precondition;

import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tesserafem.base.InputException;
import org.tesserafem.krylov.internal.direct.Refusals;
import org.tesserafem.krylov.internal.direct.SingularRow;
import org.tesserafem.krylov.internal.direct.SparseFactorization;
import org.tesserafem.krylov.internal.system.DistributedSystem;
import org.tesserafem.krylov.internal.system.Preconditioner;
import org.tesserafem.linalg.internal.BlockMatrix;
import org.tesserafem.linalg.internal.Blocks;
import org.tesserafem.linalg.internal.RowBuilder;

/**
 * Exact solves with the diagonal blocks of a subdomain's rows. A block is a run of consecutive
 * unknowns; the last may be shorter.
 */
final class DiagonalBlocks implements Preconditioner {
  /** Up to this order, a dense inverse is quicker than two sparse triangular solves. */
  private static final int LARGEST_INVERTED = 16;

  private final int length;
  private final int order;
  private final String description;
  private final double bytes;
  private final double[] inverses;
  private @Nullable SparseFactorization factors;

  /** Collective: a singular block is refused on every subdomain. */
  DiagonalBlocks(DistributedSystem system, int block) {
    BlockMatrix rows = system.rows().local();
    length = rows.rowCount() * rows.blockSize();
    order = Math.max(1, Math.min(block, length));
    description =
        system.communicator().any(block < length)
            ? "jacobi: exact blocks of " + block + " unknowns"
            : "jacobi: one exact block on each subdomain";
    // A node that two blocks divide would join them, so such blocks are taken entry by entry.
    boolean byNodes = order % rows.blockSize() == 0;
    BlockMatrix blocks = extract(rows, byNodes ? rows.blockSize() : 1);
    inverses = system.symmetric() && order <= LARGEST_INVERTED ? invert(blocks) : new double[0];
    InputException refusal = null;
    if (inverses.length == 0 && length > 0) {
      try {
        factors = SparseFactorization.of(blocks, system.symmetric(), 1);
      } catch (InputException e) {
        refusal = SingularRow.explains(e) ? singular() : e;
      }
    }
    Refusals.share(system.communicator(), refusal);
    bytes =
        system.communicator().sum(8.0 * (factors == null ? inverses.length : factors.entries()));
  }

  private static InputException singular() {
    return new InputException(
        "a diagonal block of the preconditioner jacobi is singular; check the supports, change"
            + " solver.jacobi.block, or use method = \"direct\"");
  }

  /** Returns the block diagonal part, stored in squares of a node's size or of size 1. */
  private BlockMatrix extract(BlockMatrix rows, int unit) {
    int perNode = rows.blockSize() / unit;
    long room =
        Math.min((long) rows.blockCount() * perNode * perNode, (long) length * order / unit / unit);
    RowBuilder kept = new RowBuilder(unit, unit, length / unit, room);
    for (int i = 0; i < length; i += unit) {
      extractRow(rows, i, unit, kept);
    }
    return kept.build().asMatrix(length / unit);
  }

  private void extractRow(BlockMatrix rows, int i, int unit, RowBuilder into) {
    int size = rows.blockSize();
    int from = i - i % order;
    int to = from + Math.min(order, length - from);
    for (int k = rows.rowStart()[i / size], end = rows.rowStart()[i / size + 1]; k < end; k++) {
      for (int c = 0; c < size; c += unit) {
        int j = rows.columns()[k] * size + c;
        if (j >= from && j < to) {
          into.add(j / unit, rows.values(), (k * size + i % size) * size + c);
        }
      }
    }
    into.endRow();
  }

  /** Returns the dense inverses, or none unless all blocks are safely positive definite. */
  private double[] invert(BlockMatrix blocks) {
    int unit = blocks.blockSize();
    double[] dense = new double[Math.multiplyExact(length, order)];
    for (int i = 0; i < length; i++) {
      int from = i - i % order;
      int at = from * order + (i - from) * Math.min(order, length - from) - from;
      for (int k = blocks.rowStart()[i / unit]; k < blocks.rowStart()[i / unit + 1]; k++) {
        int source = (k * unit + i % unit) * unit;
        System.arraycopy(blocks.values(), source, dense, at + blocks.columns()[k] * unit, unit);
      }
    }
    double[] scratch = new double[order];
    for (int from = 0; from < length; from += order) {
      if (!(Blocks.invert(Math.min(order, length - from), dense, from * order, scratch) > 0)) {
        return new double[0];
      }
    }
    return dense;
  }

  @Override
  public void apply(double[] r, double[] z) {
    if (factors != null) {
      factors.solve(r, z);
      return;
    }
    int rest = length % order;
    int last = length - rest;
    Blocks.multiplyDiagonal(order, length / order, inverses, r, z);
    Arrays.fill(z, last, length, 0);
    Blocks.addProduct(rest, inverses, last * order, r, last, z, last);
  }

  @Override
  public String describe() {
    return description;
  }

  @Override
  public Map<String, Double> figures() {
    return Map.of("preconditionerBytes", bytes);
  }
}
