package org.tesserafem.krylov.internal.amg;

import java.util.List;
import java.util.function.Consumer;
import org.tesserafem.base.InputException;
import org.tesserafem.krylov.internal.precondition.Options;
import org.tesserafem.krylov.internal.precondition.PreconditionerProvider;
import org.tesserafem.krylov.internal.system.DistributedSystem;
import org.tesserafem.krylov.internal.system.Preconditioner;

/** Offers algebraic multigrid under the name "amg". */
public final class AmgProvider implements PreconditionerProvider {
  @Override
  public String name() {
    return "amg";
  }

  @Override
  public List<String> optionKeys() {
    return AmgOptions.KEYS;
  }

  @Override
  public void check(Options options) {
    AmgOptions.of(options);
  }

  @Override
  public Preconditioner create(DistributedSystem system, Options options, Consumer<String> notes) {
    if (!system.hasPositiveDiagonal()) {
      throw new InputException(
          "the preconditioner amg needs a diagonal of one sign, without zeros; use"
              + " preconditioner = \"block-jacobi\" or method = \"direct\"");
    }
    return system.fromRows(Hierarchy.build(system, AmgOptions.of(options)));
  }
}
