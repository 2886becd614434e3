package org.tesserafem.krylov.internal.schur;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.tesserafem.krylov.internal.ilu.LocalSettings;
import org.tesserafem.krylov.internal.ilu.Pivots;
import org.tesserafem.krylov.internal.precondition.Options;
import org.tesserafem.krylov.internal.precondition.PreconditionerProvider;
import org.tesserafem.krylov.internal.system.DistributedSystem;
import org.tesserafem.krylov.internal.system.Preconditioner;

/** Offers the preconditioners that iterate on a distributed Schur complement. */
public abstract class SchurProvider implements PreconditionerProvider, Pivots.OnDiagonal {
  SchurProvider() {}

  @Override
  public void check(Options options) {
    SchurSettings.read(options);
  }

  @Override
  public boolean isSymmetric(Options options) {
    return false;
  }

  @Override
  public boolean varies(Options options) {
    return true;
  }

  /** The paper's Schur1. */
  public static final class OnInterface extends SchurProvider {
    @Override
    public String name() {
      return "schur1";
    }

    @Override
    public List<String> optionKeys() {
      List<String> keys = new ArrayList<>(List.of("schur_steps", "schur_tolerance"));
      keys.addAll(LocalSettings.KEYS);
      return keys;
    }

    @Override
    public Preconditioner create(
        DistributedSystem system, Options options, Consumer<String> notes) {
      return system.fromRows(new InterfaceSchur(system, SchurSettings.read(options), notes));
    }
  }

  /** The paper's Schur2. */
  public static final class Expanded extends SchurProvider {
    @Override
    public String name() {
      return "schur2";
    }

    @Override
    public List<String> optionKeys() {
      return List.of("schur_steps", "schur_tolerance", "group_size", "drop", "fill");
    }

    @Override
    public Preconditioner create(
        DistributedSystem system, Options options, Consumer<String> notes) {
      return system.fromRows(new ExpandedSchur(system, SchurSettings.read(options), notes));
    }
  }
}
