package org.tesserafem.krylov.internal.schur;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tesserafem.krylov.internal.ilu.Arrangement;
import org.tesserafem.krylov.internal.ilu.InnerGmres;
import org.tesserafem.krylov.internal.ilu.LocalOperator;
import org.tesserafem.krylov.internal.ilu.LocalSettings;
import org.tesserafem.krylov.internal.ilu.LocalSolver;
import org.tesserafem.krylov.internal.ilu.Triangles;
import org.tesserafem.krylov.internal.system.DistributedSystem;
import org.tesserafem.krylov.internal.system.Preconditioner;
import org.tesserafem.krylov.internal.system.RowMatrix;
import org.tesserafem.linalg.internal.BlockRows;
import org.tesserafem.linalg.internal.Vectors;

/**
 * Saad and Sosonkina's approximate Schur LU. With the interface last, the trailing block of a
 * subdomain's incomplete factors stands for its Schur complement S, and a few steps of GMRES on
 * {@code y + S^-1 E y = S^-1 g} couple the subdomains.
 */
final class InterfaceSchur implements Preconditioner {
  private final SchurSettings settings;
  private final Arrangement order;
  private final int interior;
  private final Triangles factors;
  private final Triangles complement;
  private final Border border;
  private final InnerGmres onInterface;
  private final @Nullable InnerGmres onSubdomain;
  private final Map<String, Double> figures;
  private final double[] work;
  private final double[] solved;
  private final double[] load;
  private final double[] values;

  /** Collective. */
  InterfaceSchur(DistributedSystem system, SchurSettings settings, Consumer<String> notes) {
    this.settings = settings;
    RowMatrix matrix = system.rows();
    Arrangement own = Ordering.arrange(system);
    boolean[] shared = Border.interfaceOf(matrix, own);
    order = own.withLast(shared);
    interior = Border.countUnmarked(shared);
    border = Border.of(matrix, order, interior, interior);
    int n = order.size();
    BlockRows square = order.square(matrix.local());
    LocalSettings local = settings.local();
    factors = Triangles.stable(square, n, local.forScalars(system.blockSize()), order.definite());
    complement = factors.trailing(interior);
    LocalSolver.noteShift(system.communicator(), local.factors(), factors.shift(), notes);
    onInterface =
        settings.iteration(
            new BorderOperator(border, this::multiply),
            new Part("none", (r, z) -> System.arraycopy(r, 0, z, 0, n - interior)));
    onSubdomain =
        local.varies()
            ? new InnerGmres(
                new LocalOperator(square.asMatrix(n)),
                new Part(local.factors(), this::solveWithFactors),
                local.steps(),
                local.tolerance())
            : null;
    work = new double[n];
    solved = new double[local.varies() ? n : 0];
    load = border.newVector();
    values = border.newVector();
    double[] sums = {(double) factors.entries(), border.size()};
    system.communicator().sum(sums);
    figures = new TreeMap<>(Map.of("factorEntries", sums[0], "schurUnknowns", sums[1]));
  }

  private void multiply(double[] y, double[] product) {
    border.halo().update(y, 1);
    Arrays.fill(product, 0);
    Products.add(1, border.coupling(), y, product, 0);
    complement.solve(product);
    Vectors.add(border.size(), 1, y, product);
  }

  private void solveWithFactors(double[] r, double[] z) {
    System.arraycopy(r, 0, z, 0, order.size());
    factors.solve(z);
  }

  @Override
  public void apply(double[] r, double[] z) {
    order.gather(r, work);
    if (onSubdomain == null) {
      factors.forward(work, 0, work.length);
      factors.backward(work, interior, work.length);
      solveInterface(work);
      System.arraycopy(values, 0, work, interior, border.size());
      factors.backward(work, 0, interior);
      order.scatter(work, z);
    } else {
      onSubdomain.solve(work, solved);
      solveInterface(solved);
      border.halo().update(values, 1);
      Products.add(-1, border.coupling(), values, work, interior);
      onSubdomain.solve(work, solved);
      order.scatter(solved, z);
    }
  }

  /** Finds the interface's values from the solution that ignores the other subdomains. */
  private void solveInterface(double[] uncoupled) {
    System.arraycopy(uncoupled, interior, load, 0, border.size());
    onInterface.solve(load, values);
  }

  @Override
  public String describe() {
    return "schur1: "
        + settings.describeIteration()
        + " on the interface\n  "
        + settings.local().describe()
        + " on each subdomain";
  }

  @Override
  public Map<String, Double> figures() {
    return figures;
  }
}
