package org.tesserafem.krylov.internal.precondition;

import java.util.function.Consumer;
import org.tesserafem.krylov.internal.system.DistributedSystem;
import org.tesserafem.krylov.internal.system.Preconditioner;

/** An incomplete factorisation of each subdomain's own rows and columns. */
public final class BlockJacobi implements PreconditionerProvider {
  @Override
  public String name() {
    return "block-jacobi";
  }

  @Override
  public Preconditioner create(DistributedSystem system, Options options, Consumer<String> notes) {
    boolean definite = system.symmetric() && system.hasPositiveDiagonal();
    IncompleteLu factors = IncompleteLu.of(system.rows().local(), system.symmetric(), definite);
    double shift = system.communicator().max(factors.shift());
    String kind = definite ? "IC(0)" : "ILU(0)";
    if (shift > 0) {
      notes.accept(
          kind
              + " broke down or was unstable, so its diagonal was raised by up to "
              + (float) shift
              + " of its size");
    }
    return system.fromRows(
        new Preconditioner() {
          @Override
          public void apply(double[] r, double[] z) {
            factors.solve(r, z);
          }

          @Override
          public String describe() {
            return "block-jacobi: " + kind + " on each subdomain";
          }
        });
  }
}
