package org.tesserafem.krylov.internal.system;

import java.util.Arrays;
import org.tesserafem.base.internal.IntList;
import org.tesserafem.cluster.internal.Communicator;
import org.tesserafem.linalg.internal.BlockMatrix;
import org.tesserafem.linalg.internal.RowBuilder;
import org.tesserafem.linalg.internal.SparseProduct;

/** The row-based layout: the whole rows of the owned nodes, with columns for them and ghosts. */
public final class RowMatrix implements Operator {
  private final BlockMatrix local;
  private final Halo halo;
  private final int[] borderRows;
  private final int[] firstGhost;

  RowMatrix(BlockMatrix local, Halo halo) {
    this.local = local;
    this.halo = halo;
    IntList rows = new IntList();
    IntList firsts = new IntList();
    int owned = halo.size() > local.rowCount() ? local.rowCount() : 0;
    int[] start = local.rowStart();
    int[] columns = local.columns();
    for (int i = 0; i < owned; i++) {
      int k = start[i + 1];
      while (k > start[i] && columns[k - 1] >= owned) {
        k--;
      }
      if (k < start[i + 1]) {
        rows.add(i);
        firsts.add(k);
      }
    }
    borderRows = rows.toArray();
    firstGhost = firsts.toArray();
  }

  /** Returns the owned rows, whose columns are the halo's nodes. */
  public BlockMatrix local() {
    return local;
  }

  public Halo halo() {
    return halo;
  }

  /** Collective: returns the same matrix, but subdomains without rows have no ghosts either. */
  public RowMatrix withoutIdleGhosts() {
    boolean idle = local.rowCount() == 0;
    if (!communicator().any(idle && halo.size() > 0)) {
      return this;
    }
    int size = local.blockSize();
    return idle
        ? new RowMatrix(
            new RowBuilder(size, size, 0, 0).build().asMatrix(0),
            new Halo(communicator(), 0, new long[0]))
        : new RowMatrix(local, halo.table().connect(communicator()));
  }

  /** Returns the rows that have ghost columns, ascending; not a copy. */
  public int[] borderRows() {
    return borderRows;
  }

  /** Returns the first block in a ghost column for each border row; not a copy. */
  public int[] firstGhost() {
    return firstGhost;
  }

  @Override
  public Communicator communicator() {
    return halo.communicator();
  }

  @Override
  public int ownedLength() {
    return local.rowCount() * local.blockSize();
  }

  @Override
  public int length() {
    return ownedLength();
  }

  @Override
  public double[] newVector() {
    return new double[halo.size() * local.blockSize()];
  }

  @Override
  public void multiply(double[] x, double[] y) {
    halo.begin(x, local.blockSize());
    // With zeros for the ghosts, one unbroken pass does all that need not wait for them.
    Arrays.fill(x, ownedLength(), halo.size() * local.blockSize(), 0);
    SparseProduct.multiply(local, x, y, 0, local.rowCount());
    halo.end(x, local.blockSize());
    for (int k = 0; k < borderRows.length; k++) {
      SparseProduct.addBlocks(local, borderRows[k], firstGhost[k], x, y);
    }
  }

  @Override
  public void multiplyMagnitudes(double[] x, double[] y) {
    halo.update(x, local.blockSize());
    SparseProduct.multiplyMagnitudes(local, x, y);
  }
}
