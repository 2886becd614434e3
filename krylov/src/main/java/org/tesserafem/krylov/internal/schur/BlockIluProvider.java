package org.tesserafem.krylov.internal.schur;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.tesserafem.krylov.internal.ilu.Arrangement;
import org.tesserafem.krylov.internal.ilu.LocalSettings;
import org.tesserafem.krylov.internal.ilu.LocalSolver;
import org.tesserafem.krylov.internal.ilu.Pivots;
import org.tesserafem.krylov.internal.precondition.Options;
import org.tesserafem.krylov.internal.precondition.PreconditionerProvider;
import org.tesserafem.krylov.internal.system.DistributedSystem;
import org.tesserafem.krylov.internal.system.Preconditioner;
import org.tesserafem.krylov.internal.system.RowMatrix;

/** Each subdomain solves with its own rows and columns, the interface last, and tells no other. */
public abstract class BlockIluProvider implements PreconditionerProvider, Pivots.OnDiagonal {
  private final String name;
  private final LocalSettings defaults;

  BlockIluProvider(String name, LocalSettings defaults) {
    this.name = name;
    this.defaults = defaults;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public List<String> optionKeys() {
    return LocalSettings.KEYS;
  }

  @Override
  public void check(Options options) {
    LocalSettings.read(options, defaults);
  }

  @Override
  public boolean isSymmetric(Options options) {
    return LocalSettings.read(options, defaults).keepsSymmetry();
  }

  @Override
  public boolean varies(Options options) {
    return LocalSettings.read(options, defaults).varies();
  }

  @Override
  public Preconditioner create(DistributedSystem system, Options options, Consumer<String> notes) {
    LocalSolver solver = factor(system, LocalSettings.read(options, defaults), notes);
    double entries = system.communicator().sum((double) solver.entries());
    return system.fromRows(
        new Preconditioner() {
          @Override
          public void apply(double[] r, double[] z) {
            solver.solve(r, z);
          }

          @Override
          public String describe() {
            return name + ": " + solver.describe() + " on each subdomain";
          }

          @Override
          public Map<String, Double> figures() {
            return Map.of("factorEntries", entries);
          }
        });
  }

  private static LocalSolver factor(
      DistributedSystem system, LocalSettings settings, Consumer<String> notes) {
    RowMatrix matrix = system.rows();
    if (settings.kind() == LocalSettings.Kind.EXACT) {
      return LocalSolver.onEach(
          system.communicator(), matrix.local(), system.symmetric(), settings, notes);
    }
    Arrangement own = Ordering.arrange(system);
    Arrangement order = own.withLast(Border.interfaceOf(matrix, own));
    LocalSolver solver = LocalSolver.inOrder(order, matrix.local(), system.symmetric(), settings);
    LocalSolver.noteShift(system.communicator(), settings.factors(), solver.shift(), notes);
    return solver;
  }

  /** The paper's Block1. */
  public static final class WithoutFill extends BlockIluProvider {
    public WithoutFill() {
      super("block1", LocalSettings.ILU0);
    }
  }

  /** The paper's Block2. */
  public static final class WithThreshold extends BlockIluProvider {
    public WithThreshold() {
      super("block2", LocalSettings.ILUT);
    }
  }
}
