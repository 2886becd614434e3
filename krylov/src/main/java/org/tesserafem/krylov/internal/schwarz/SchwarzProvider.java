package org.tesserafem.krylov.internal.schwarz;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tesserafem.base.InputException;
import org.tesserafem.krylov.internal.ilu.LocalSettings;
import org.tesserafem.krylov.internal.ilu.Pivots;
import org.tesserafem.krylov.internal.precondition.Options;
import org.tesserafem.krylov.internal.precondition.PreconditionerProvider;
import org.tesserafem.krylov.internal.system.DistributedSystem;
import org.tesserafem.krylov.internal.system.Preconditioner;

/** Offers overlapping Schwarz under the name "schwarz". */
public final class SchwarzProvider implements PreconditionerProvider, Pivots.OnDiagonal {
  /** The fewest nodes to a coarse node that the default takes. */
  private static final int LEAST_RATIO = 40;

  /** The default keeps the coarse system, which one subdomain solves, to about this size. */
  private static final int COARSE_UNKNOWNS = 10_000;

  @Override
  public String name() {
    return "schwarz";
  }

  @Override
  public List<String> optionKeys() {
    return SchwarzOptions.keys();
  }

  @Override
  public void check(Options options) {
    SchwarzOptions.of(options);
  }

  @Override
  public boolean isSymmetric(Options options) {
    return SchwarzOptions.of(options).keepsSymmetry();
  }

  @Override
  public boolean varies(Options options) {
    return SchwarzOptions.of(options).local().varies();
  }

  @Override
  public Options forSymmetricMethod(Options options) {
    return options.orElse("variant", "additive").orElse("coarse_mode", "balanced");
  }

  @Override
  public Preconditioner create(DistributedSystem system, Options options, Consumer<String> notes) {
    SchwarzOptions chosen = SchwarzOptions.of(options);
    CoarseSpace space = coarseSpace(system, chosen, notes);
    OneLevel local = new OneLevel(system, chosen, notes);
    if (space == null) {
      return system.fromRows(local);
    }
    CoarseCorrection coarse = new CoarseCorrection(system.rows(), system.symmetric(), space);
    return system.fromRows(new TwoLevel(system.rows(), local, coarse, chosen.mode()));
  }

  private static @Nullable CoarseSpace coarseSpace(
      DistributedSystem system, SchwarzOptions options, Consumer<String> notes) {
    boolean auto = options.coarse() == SchwarzOptions.Coarse.AUTO;
    boolean exact =
        system.communicator().size() == 1 && options.local().kind() == LocalSettings.Kind.EXACT;
    if (options.coarse() == SchwarzOptions.Coarse.NONE || (auto && exact)) {
      return null;
    }
    if (!system.hasPositiveDiagonal()) {
      String reason = "a coarse correction needs a diagonal of one sign, without zeros";
      if (!auto) {
        throw new InputException(reason + "; set solver.schwarz.coarse = \"none\"");
      }
      notes.accept(reason + ", so schwarz has one level");
      return null;
    }
    boolean grid = options.coarse() == SchwarzOptions.Coarse.GRID;
    long nodes = system.unknowns() / system.blockSize();
    int width = Math.max(system.blockSize(), grid ? 0 : system.hints().nearNullSpace().length);
    int ratio =
        options.ratio() > 0
            ? options.ratio()
            : (int) Math.max(LEAST_RATIO, nodes * width / COARSE_UNKNOWNS);
    return grid
        ? CoarseGrid.of(system, options.grid(), (double) nodes / ratio)
        : AggregateSpace.of(system, ratio, options.smoothing());
  }
}
