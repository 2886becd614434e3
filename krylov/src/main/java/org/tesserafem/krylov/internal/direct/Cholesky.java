package org.tesserafem.krylov.internal.direct;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.tesserafem.linalg.internal.BlockMatrix;
import org.tesserafem.linalg.internal.dense.Panel;
import org.tesserafem.linalg.internal.dense.Team;

/** A supernodal Cholesky factor of a matrix, or of the leading square of a bordered one. */
final class Cholesky implements Factor {
  private final int[] order;
  private final Panel[] panels;
  private final double[] inverseDiagonal;
  private final double[] diagonal;
  private final long entries;
  private final double[] work;
  private final double[] sliver = new double[8];

  Cholesky(Supernodes tree, Panel[] panels, double[] inverseDiagonal, double[] diagonal) {
    order = Arrays.copyOf(tree.order(), inverseDiagonal.length);
    this.panels = panels;
    this.inverseDiagonal = inverseDiagonal;
    this.diagonal = diagonal;
    long border = (long) tree.unknowns() - order.length;
    entries = tree.entries() - border * (border + 1) / 2;
    work = new double[tree.unknowns()];
  }

  /** Returns the factor, or null if the matrix is not positive definite. */
  static @Nullable Cholesky of(BlockMatrix matrix, Supernodes tree, Team team, int slabLength) {
    PanelLayout layout = PanelLayout.allocate(tree, tree.unknowns(), team, slabLength);
    double[] inverseDiagonal = new double[tree.unknowns()];
    if (!new LeftLooking(matrix, tree, layout, inverseDiagonal).run(team)) {
      return null;
    }
    return new Cholesky(tree, layout.panels(), inverseDiagonal, Entries.diagonal(matrix));
  }

  /** Returns the memory that the factorisation takes. */
  static long bytes(Supernodes tree, int threads) {
    long updateLists = 4 * tree.indices();
    long vectors = (32L + 4L * threads) * tree.unknowns();
    return 8 * PanelLayout.length(tree) + 64L * tree.count() + updateLists + vectors;
  }

  @Override
  public void solve(double[] b, double[] x) {
    for (int k = 0; k < order.length; k++) {
      work[k] = b[order[k]];
    }
    for (Panel panel : panels) {
      panel.forward(inverseDiagonal, work, sliver);
    }
    Arrays.fill(work, order.length, work.length, 0);
    for (int p = panels.length - 1; p >= 0; p--) {
      panels[p].backward(inverseDiagonal, work, sliver);
    }
    for (int k = 0; k < order.length; k++) {
      x[order[k]] = work[k];
    }
  }

  @Override
  public void solveTransposed(double[] b, double[] x) {
    solve(b, x);
  }

  @Override
  public long entries() {
    return entries;
  }

  @Override
  public Pivot smallestPivot() {
    int row = 0;
    double largest = 1;
    for (int k = 0; k < order.length; k++) {
      double shrinkage = diagonal[order[k]] * inverseDiagonal[k] * inverseDiagonal[k];
      if (shrinkage > largest) {
        largest = shrinkage;
        row = order[k];
      }
    }
    return new Pivot(row, 1 / largest);
  }

  @Override
  public Scaling scaling() {
    double[] scale = new double[diagonal.length];
    for (int i = 0; i < scale.length; i++) {
      scale[i] = 1 / Math.sqrt(diagonal[i]);
    }
    return new Scaling(scale, scale);
  }
}
