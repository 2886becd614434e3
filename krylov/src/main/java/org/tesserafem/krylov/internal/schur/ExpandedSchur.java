package org.tesserafem.krylov.internal.schur;

import java.util.Map;
import java.util.function.Consumer;
import org.tesserafem.krylov.internal.ilu.Arrangement;
import org.tesserafem.krylov.internal.ilu.InnerGmres;
import org.tesserafem.krylov.internal.ilu.LocalSolver;
import org.tesserafem.krylov.internal.ilu.Triangles;
import org.tesserafem.krylov.internal.system.DistributedSystem;
import org.tesserafem.krylov.internal.system.Preconditioner;
import org.tesserafem.krylov.internal.system.RowMatrix;
import org.tesserafem.linalg.internal.BlockMatrix;
import org.tesserafem.linalg.internal.BlockRows;
import org.tesserafem.linalg.internal.SparseProduct;

/**
 * Two-level ARMS (Saad and Suchomel) across subdomains (Li, Saad and Sosonkina). Each orders its
 * matrix as {@code [B F; E C]}, with B for its independent groups. The expanded Schur complement
 * {@code C - E B^-1 F}, on the local interfaces and those between subdomains, is formed with
 * dropping, and solved by a few steps of GMRES under a distributed ILU(0).
 */
final class ExpandedSchur implements Preconditioner {
  private final SchurSettings settings;
  private final Arrangement order;
  private final Reduction reduction;
  private final Border border;
  private final InnerGmres onInterfaces;
  private final Map<String, Double> figures;
  private final double[] work;
  private final double[] inGroups;
  private final double[] load;
  private final double[] values;

  /** The factors of B, with E, F and the Schur complement. */
  private record Reduction(Triangles groups, BlockRows below, BlockRows right, BlockMatrix rest) {
    static Reduction of(BlockRows a, int grouped, SchurSettings settings, boolean definite) {
      int n = a.rowCount();
      Triangles partial = Triangles.stable(a, grouped, settings.local(), definite);
      // E and F are sparser than their parts of the factors, and exact.
      return new Reduction(
          partial.leading(),
          Triangles.block(a, grouped, n, 0, grouped),
          Triangles.block(a, 0, grouped, grouped, n),
          partial.complement().asMatrix(n - grouped));
    }
  }

  /** Collective. */
  ExpandedSchur(DistributedSystem system, SchurSettings settings, Consumer<String> notes) {
    this.settings = settings;
    RowMatrix matrix = system.rows();
    BlockMatrix a = matrix.local();
    Arrangement own = Arrangement.of(a, system.symmetric());
    boolean[] shared = Border.interfaceOf(matrix, own);
    int interior = Border.countUnmarked(shared);
    Arrangement sharedLast = own.withLast(shared);
    boolean[] separating =
        IndependentGroups.separators(
            sharedLast.square(a), interior, settings.groupSize() * a.blockSize());
    int grouped = Border.countUnmarked(separating);
    order = sharedLast.withLast(separating);
    border = Border.of(matrix, order, grouped, interior);
    boolean definite = system.symmetric() && system.hasPositiveDiagonal();
    reduction = Reduction.of(order.square(a), grouped, settings, definite);
    LocalSolver.noteShift(
        system.communicator(), settings.local().factors(), reduction.groups.shift(), notes);
    DistributedIlu inverse = new DistributedIlu(BlockRows.of(reduction.rest), border, definite);
    LocalSolver.noteShift(system.communicator(), inverse.describe(), inverse.shift(), notes);
    onInterfaces = settings.iteration(new BorderOperator(border, this::multiply), inverse);
    work = new double[order.size()];
    inGroups = new double[grouped];
    load = border.newVector();
    values = border.newVector();
    double[] sums = {(double) (reduction.groups.entries() + inverse.entries()), border.size()};
    system.communicator().sum(sums);
    figures = Map.of("factorEntries", sums[0], "schurUnknowns", sums[1]);
  }

  private void multiply(double[] y, double[] product) {
    border.halo().begin(y, 1);
    SparseProduct.multiply(reduction.rest, y, product, 0, border.size());
    border.halo().end(y, 1);
    Products.add(1, border.coupling(), y, product, border.first());
  }

  @Override
  public void apply(double[] r, double[] z) {
    int grouped = inGroups.length;
    order.gather(r, work);
    System.arraycopy(work, 0, inGroups, 0, grouped);
    reduction.groups.solve(inGroups);
    System.arraycopy(work, grouped, load, 0, border.size());
    Products.add(-1, reduction.below, inGroups, load, 0);
    onInterfaces.solve(load, values);
    Products.add(-1, reduction.right, values, work, 0);
    reduction.groups.solve(work);
    System.arraycopy(values, 0, work, grouped, border.size());
    order.scatter(work, z);
  }

  @Override
  public String describe() {
    return "schur2: "
        + settings.describeIteration()
        + " with a distributed ILU(0) on the expanded Schur complement\n  "
        + settings.local().factors()
        + " on independent groups of about "
        + settings.groupSize()
        + " nodes";
  }

  @Override
  public Map<String, Double> figures() {
    return figures;
  }
}
