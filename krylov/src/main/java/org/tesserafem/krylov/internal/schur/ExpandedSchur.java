package org.tesserafem.krylov.internal.schur;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.tesserafem.krylov.internal.ilu.Arrangement;
import org.tesserafem.krylov.internal.ilu.InnerGmres;
import org.tesserafem.krylov.internal.ilu.LocalSettings;
import org.tesserafem.krylov.internal.ilu.LocalSolver;
import org.tesserafem.krylov.internal.ilu.Triangles;
import org.tesserafem.krylov.internal.system.DistributedSystem;
import org.tesserafem.krylov.internal.system.Preconditioner;
import org.tesserafem.krylov.internal.system.RowMatrix;
import org.tesserafem.linalg.internal.BlockMatrix;
import org.tesserafem.linalg.internal.BlockRows;

/**
 * Two-level ARMS (Saad and Suchomel) across subdomains (Li, Saad and Sosonkina). Each orders its
 * matrix as {@code [B F; E C]}, with B for its independent groups. The expanded Schur complement
 * {@code C - E B^-1 F}, on the local interfaces and those between subdomains, is solved by a few
 * steps of GMRES, under a distributed ILU(0) of a copy that is formed with dropping.
 */
final class ExpandedSchur implements Preconditioner {
  private final SchurSettings settings;
  private final Arrangement order;
  private final Reduction reduction;
  private final Border border;
  private final InnerGmres onInterfaces;
  private final Map<String, Double> figures;
  private final double[] work;
  private final double[] load;
  private final double[] values;

  /** Collective. */
  ExpandedSchur(DistributedSystem system, SchurSettings settings, Consumer<String> notes) {
    this.settings = settings;
    RowMatrix matrix = system.rows();
    BlockMatrix a = matrix.local();
    Arrangement own = Ordering.arrange(system);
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
    LocalSettings dropping = settings.local().forScalars(a.blockSize());
    BlockRows square = order.square(a);
    reduction = new Reduction(square, grouped, dropping.fill(), definite);
    LocalSolver.noteShift(
        system.communicator(), "the LU of the groups", reduction.groups().shift(), notes);
    BlockRows sparse = Triangles.stable(square, grouped, dropping, definite).complement();
    DistributedIlu inverse = new DistributedIlu(sparse, border, definite);
    LocalSolver.noteShift(system.communicator(), inverse.describe(), inverse.shift(), notes);
    onInterfaces = settings.iteration(new BorderOperator(border, this::multiply), inverse);
    work = new double[order.size()];
    load = border.newVector();
    values = border.newVector();
    double[] sums = {(double) (reduction.groups().entries() + inverse.entries()), border.size()};
    system.communicator().sum(sums);
    figures = new TreeMap<>(Map.of("factorEntries", sums[0], "schurUnknowns", sums[1]));
  }

  private void multiply(double[] y, double[] product) {
    border.halo().begin(y, 1);
    reduction.multiply(y, product);
    border.halo().end(y, 1);
    Products.add(1, border.coupling(), y, product, border.first());
  }

  @Override
  public void apply(double[] r, double[] z) {
    order.gather(r, work);
    reduction.descend(work, load);
    onInterfaces.solve(load, values);
    reduction.ascend(values, work);
    order.scatter(work, z);
  }

  @Override
  public String describe() {
    return "schur2: "
        + settings.describeIteration()
        + " on the Schur complement of independent groups of about "
        + settings.groupSize()
        + " nodes\n  distributed ILU(0) of what "
        + settings.local().factors()
        + " keeps of it";
  }

  @Override
  public Map<String, Double> figures() {
    return figures;
  }
}
