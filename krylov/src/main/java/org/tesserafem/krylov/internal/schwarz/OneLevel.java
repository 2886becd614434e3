package org.tesserafem.krylov.internal.schwarz;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.tesserafem.base.InputException;
import org.tesserafem.cluster.internal.Collectives;
import org.tesserafem.krylov.internal.ilu.LocalSolver;
import org.tesserafem.krylov.internal.system.DistributedSystem;
import org.tesserafem.krylov.internal.system.Halo;
import org.tesserafem.krylov.internal.system.Preconditioner;

/**
 * Solves on every overlapping subdomain at once. The additive form (Dryja and Widlund) sums the
 * solutions. The restricted one (Cai and Sarkis) takes each node's value from its owner, which
 * saves an exchange and loses symmetry.
 */
final class OneLevel implements Preconditioner {
  private final Halo halo;
  private final int size;
  private final boolean restricted;
  private final BiConsumer<double[], double[]> solver;
  private final double[] residual;
  private final double[] solution;
  private final long entries;
  private final String description;

  /** Collective: fetches the overlap and factorises. */
  OneLevel(DistributedSystem system, SchwarzOptions options, Consumer<String> notes) {
    size = system.blockSize();
    restricted = options.restricted();
    Overlap overlap;
    if (options.fft()) {
      requireScalarOnMesh(system);
      overlap = Overlap.filledToBox(system.rows(), options.overlap(), system.hints());
      solver = fastPoisson(system, overlap)::solve;
      entries = overlap.matrix().rowCount();
    } else {
      overlap = Overlap.of(system.rows(), options.overlap());
      LocalSolver local =
          LocalSolver.onEach(
              system.communicator(), overlap.matrix(), system.symmetric(), options.local(), notes);
      solver = local::solve;
      entries = local.entries();
    }
    halo = overlap.halo();
    residual = new double[halo.size() * size];
    solution = new double[residual.length];
    description =
        "schwarz: "
            + (restricted ? "restricted" : "additive")
            + ", overlap "
            + options.overlap()
            + "\n  on each subdomain: "
            + (options.fft() ? "sine transforms" : options.local().describe());
  }

  private static void requireScalarOnMesh(DistributedSystem system) {
    if (system.blockSize() > 1) {
      throw fftRefusal("this problem has " + system.blockSize() + " unknowns at a node");
    }
    if (system.hints().dimension() == 0) {
      throw fftRefusal("a bare matrix has no mesh");
    }
  }

  private static FastPoisson fastPoisson(DistributedSystem system, Overlap overlap) {
    FastPoisson solver = null;
    String reason = "";
    try {
      solver = new FastPoisson(overlap.matrix(), overlap.positions(), system.hints().dimension());
    } catch (InputException e) {
      reason = "subdomain " + system.communicator().rank() + " does not suit: " + e.getMessage();
    }
    reason = Collectives.firstText(system.communicator(), reason);
    if (solver == null || !reason.isEmpty()) {
      throw fftRefusal(reason);
    }
    return solver;
  }

  private static InputException fftRefusal(String reason) {
    return new InputException(
        "solver.schwarz.local = \"fft\" is for a scalar problem on a uniform grid that is fixed all"
            + " round, and "
            + reason
            + "; use local = \"exact\"");
  }

  @Override
  public void apply(double[] r, double[] z) {
    int owned = halo.ownedCount() * size;
    System.arraycopy(r, 0, residual, 0, owned);
    halo.update(residual, size);
    solver.accept(residual, solution);
    if (!restricted) {
      halo.addToOwners(solution, size);
    }
    System.arraycopy(solution, 0, z, 0, owned);
  }

  @Override
  public String describe() {
    return description;
  }

  @Override
  public Map<String, Double> figures() {
    double[] sums = {residual.length, (double) entries};
    halo.communicator().sum(sums);
    return new TreeMap<>(Map.of("localUnknowns", sums[0], "factorEntries", sums[1]));
  }
}
