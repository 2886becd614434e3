package org.tesserafem.krylov.internal.precondition;

import java.util.function.Consumer;
import org.tesserafem.krylov.internal.system.DistributedSystem;
import org.tesserafem.krylov.internal.system.Preconditioner;

/** No preconditioner. */
public final class Identity implements PreconditionerProvider {
  @Override
  public String name() {
    return "none";
  }

  @Override
  public boolean needsRows() {
    return false;
  }

  @Override
  public Preconditioner create(DistributedSystem system, Options options, Consumer<String> notes) {
    int length = system.operator().length();
    return new Preconditioner() {
      @Override
      public void apply(double[] r, double[] z) {
        System.arraycopy(r, 0, z, 0, length);
      }

      @Override
      public String describe() {
        return "none";
      }
    };
  }
}
