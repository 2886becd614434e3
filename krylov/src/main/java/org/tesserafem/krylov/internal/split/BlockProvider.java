package org.tesserafem.krylov.internal.split;

import java.util.function.Consumer;
import org.tesserafem.base.InputException;
import org.tesserafem.krylov.internal.precondition.Options;
import org.tesserafem.krylov.internal.precondition.PreconditionerProvider;
import org.tesserafem.krylov.internal.system.DistributedSystem;
import org.tesserafem.krylov.internal.system.Preconditioner;

/** Offers the block preconditioners. Their cycles take the keys under {@code [solver.amg]}. */
public abstract class BlockProvider implements PreconditionerProvider {
  public static final String TRIANGULAR = "block-triangular";
  public static final String DIAGONAL = "block-diagonal";

  BlockProvider() {}

  @Override
  public Preconditioner create(DistributedSystem system, Options options, Consumer<String> notes) {
    if (system.fields().parts().isEmpty()) {
      throw new InputException(
          "the preconditioner "
              + name()
              + " needs a model with a constraint, or with fields on different"
              + " elements; use preconditioner = \"amg\"");
    }
    return system.fromRows(new BlockSweep(system, name().equals(TRIANGULAR), options, notes));
  }

  /**
   * Each field sees the corrections before it. That is not symmetric, but halves the iterations.
   */
  public static final class Triangular extends BlockProvider {
    @Override
    public String name() {
      return TRIANGULAR;
    }
  }

  /** Symmetric and definite, for MINRES and conjugate gradients. */
  public static final class Definite extends BlockProvider {
    @Override
    public String name() {
      return DIAGONAL;
    }
  }
}
