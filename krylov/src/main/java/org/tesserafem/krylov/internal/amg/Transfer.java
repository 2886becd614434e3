package org.tesserafem.krylov.internal.amg;

import java.util.Arrays;
import org.tesserafem.krylov.internal.system.Diagonal;
import org.tesserafem.krylov.internal.system.Halo;
import org.tesserafem.krylov.internal.system.NodeTable;
import org.tesserafem.krylov.internal.system.RowExchange;
import org.tesserafem.krylov.internal.system.RowMatrix;
import org.tesserafem.linalg.internal.BlockMatrix;
import org.tesserafem.linalg.internal.BlockRows;
import org.tesserafem.linalg.internal.FloatCopies;
import org.tesserafem.linalg.internal.FloatRows;
import org.tesserafem.linalg.internal.RowBuilder;
import org.tesserafem.linalg.internal.RowSum;

/**
 * The way between a level and the next coarser one. Both directions are stored by coarse rows,
 * which are long, and a symmetric problem stores them once.
 *
 * @param halo has the coarse nodes that the fine ones here depend on. A subdomain that has left its
 *     coarse nodes to another has those ghosts only here, and so no part in the levels below.
 */
record Transfer(
    FloatRows restriction, FloatRows prolongationTransposed, Halo halo, RowMatrix coarse) {

  /**
   * Collective: makes the coarse matrix {@code test^T A trial}, one coarse row at a time, so that
   * no intermediate product is stored. It is summed in double precision, or a stiff inclusion's
   * rounding errors would outweigh its soft surroundings.
   *
   * @param table numbers the columns of the two prolongators
   */
  static Transfer of(RowMatrix fine, BlockRows trial, BlockRows test, NodeTable table) {
    BlockMatrix a = fine.local();
    boolean galerkin = trial.values() == test.values();

    FloatRows transposed = FloatCopies.roundAndTranspose(trial, a.rowCount(), table.size());
    FloatRows restriction =
        galerkin ? transposed : FloatCopies.roundAndTranspose(test, a.rowCount(), table.size());
    BlockRows extended = RowExchange.withGhostRows(trial, fine.halo(), table);
    int count = table.size();
    int size = trial.width();
    BlockRows rows = BlockRows.of(a);
    RowSum left = RowSum.of(size, a.blockSize(), a.columnCount());
    RowSum whole = left.forProducts(count);
    BlockRows product =
        RowBuilder.collect(
            size,
            size,
            count,
            0,
            (row, into) -> {
              if (row < restriction.rowCount()) {
                left.addProduct(restriction, row, rows);
              }
              whole.addProduct(left, extended);
              whole.moveTo(into);
            });
    RowMatrix coarse =
        RowExchange.assemble(product.asMatrix(count), table.connect(fine.communicator()));
    fillEmptyDiagonal(coarse.local());
    return new Transfer(restriction, transposed, coarse.halo(), coarse.withoutIdleGhosts());
  }

  /** A coarse unknown that moves nothing has a row of zeros; any positive diagonal will do. */
  private static void fillEmptyDiagonal(BlockMatrix a) {
    int size = a.blockSize();
    double last = 1;
    for (int i = 0; i < a.rowCount(); i++) {
      int at = Diagonal.find(a, i) * size * size;
      for (int e = at; at >= 0 && e < at + size * size; e += size + 1) {
        if (a.values()[e] == 0) {
          a.values()[e] = last;
        }
        last = Math.abs(a.values()[e]);
      }
    }
  }

  /** Returns a vector for both the transfer and the coarse level. */
  double[] newCoarseVector() {
    return new double[halo.size() * restriction.height()];
  }

  /** Collective: sets the coarse vector to the restriction of the fine one. */
  void restrict(double[] fine, double[] into) {
    restriction.multiply(1, fine, into);
    int size = restriction.height();
    Arrays.fill(into, restriction.rowCount() * size, into.length, 0);
    halo.addToOwners(into, size);
  }

  /** Collective: adds the prolongation of the coarse vector to the fine one. */
  void prolong(double[] from, double[] fine) {
    halo.update(from, restriction.height());
    prolongationTransposed.addTransposed(from, fine);
  }
}
