package org.tesserafem.krylov.internal.weak;

import java.util.List;
import java.util.function.Consumer;
import org.tesserafem.base.InputException;
import org.tesserafem.krylov.internal.ilu.LocalSettings;
import org.tesserafem.krylov.internal.ilu.LocalSolver;
import org.tesserafem.krylov.internal.precondition.Options;
import org.tesserafem.krylov.internal.precondition.PreconditionerProvider;
import org.tesserafem.krylov.internal.system.DistributedSystem;
import org.tesserafem.krylov.internal.system.Preconditioner;

/** Makes the preconditioner {@code weakly-overlapping}. */
public final class WeaklyOverlappingProvider implements PreconditionerProvider {
  @Override
  public String name() {
    return "weakly-overlapping";
  }

  @Override
  public List<String> optionKeys() {
    return LocalSettings.KEYS;
  }

  @Override
  public void check(Options options) {
    settings(options);
  }

  /** Each subdomain keeps only its own part of what it solves for. */
  @Override
  public boolean isSymmetric(Options options) {
    return false;
  }

  @Override
  public boolean varies(Options options) {
    return settings(options).varies();
  }

  @Override
  public boolean needsRows() {
    return false;
  }

  @Override
  public boolean needsHierarchy() {
    return true;
  }

  private static LocalSettings settings(Options options) {
    return LocalSettings.read(options, LocalSettings.EXACT);
  }

  @Override
  public Preconditioner create(DistributedSystem system, Options options, Consumer<String> notes) {
    WholeProblem whole = system.hints().find(WholeProblem.class);
    if (whole == null) {
      throw new InputException(
          "weakly-overlapping assembles the whole problem again on coarser meshes, so it cannot"
              + " serve a bare matrix or a part of one; use schwarz or amg");
    }
    whole.notes().forEach(notes);
    LocalSolver solver =
        LocalSolver.onEach(
            system.communicator(), whole.matrix(), system.symmetric(), settings(options), notes);
    return new WeaklyOverlapping(system, whole, solver);
  }
}
