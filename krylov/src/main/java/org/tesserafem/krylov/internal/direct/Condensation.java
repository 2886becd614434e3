package org.tesserafem.krylov.internal.direct;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.tesserafem.linalg.internal.BlockMatrix;
import org.tesserafem.linalg.internal.dense.Panel;
import org.tesserafem.linalg.internal.dense.Team;
import org.tesserafem.linalg.internal.dense.Tiles;

/**
 * Static condensation by the modified Cholesky decomposition of Han and Abel.
 *
 * <p>With A<sub>ii</sub> = L L<sup>T</sup> and L W = A<sub>ib</sub>, the Schur complement is
 * A<sub>bb</sub> - W<sup>T</sup> W. That is a Cholesky factorisation that stops at the border, so
 * it runs on the same panels, and W stays as sparse as the factor.
 *
 * @param interior the factors of A<sub>ii</sub>
 * @param complement with every block stored, and exactly symmetric
 */
public record Condensation(SparseFactorization interior, BlockMatrix complement) {
  /**
   * Eliminates the leading square of a symmetric matrix, and returns null if that square is not
   * positive definite.
   *
   * @param leading the square, neither empty nor the whole matrix
   * @throws InputException if the square is singular
   */
  public static @Nullable Condensation of(BlockMatrix matrix, BlockMatrix leading, int threads) {
    int eliminated = leading.rowCount() * leading.blockSize();
    Supernodes tree = Supernodes.bordered(matrix, leading, threads);
    Tiles.expect(tree.flops());
    double[] inverseDiagonal = new double[eliminated];
    PanelLayout layout;
    try (Team team = new Team(threads)) {
      layout = PanelLayout.allocate(tree, eliminated, team, PanelLayout.SLAB_LENGTH);
      if (!new LeftLooking(matrix, tree, layout, inverseDiagonal).run(team)) {
        return null;
      }
    }
    Panel[] panels = layout.panels();
    int border = layout.firstPanel()[tree.count() - 1];
    Cholesky factor =
        new Cholesky(
            tree, Arrays.copyOf(panels, border), inverseDiagonal, Entries.diagonal(leading));
    Singularity.check(leading, factor);
    BlockMatrix complement = full(matrix.blockSize(), matrix.rowCount() - leading.rowCount());
    for (int p = border; p < panels.length; p++) {
      for (int i = 0; i < panels[p].height(); i++) {
        copyRow(panels[p], i, panels[p].row(0) - eliminated, complement);
      }
    }
    return new Condensation(new SparseFactorization(factor, null), complement);
  }

  private static BlockMatrix full(int size, int nodes) {
    int[] start = new int[nodes + 1];
    int[] columns = new int[nodes * nodes];
    int[] row = Supernodes.identity(nodes);
    for (int i = 0; i < nodes; i++) {
      System.arraycopy(row, 0, columns, start[i], nodes);
      start[i + 1] = start[i] + nodes;
    }
    return new BlockMatrix(
        size, nodes, nodes, start, columns, new double[columns.length * size * size]);
  }

  /** Copies and mirrors a row of a panel that starts at the complement's column {@code first}. */
  private static void copyRow(Panel panel, int i, int first, BlockMatrix into) {
    for (int j = 0, end = Math.min(i + 1, panel.width()); j < end; j++) {
      double value = panel.entry(i, j);
      into.values()[place(into, first + i, first + j)] = value;
      into.values()[place(into, first + j, first + i)] = value;
    }
  }

  private static int place(BlockMatrix full, int row, int column) {
    int size = full.blockSize();
    int block = row / size * full.rowCount() + column / size;
    return (block * size + row % size) * size + column % size;
  }
}
