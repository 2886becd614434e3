package org.tesserafem.krylov.internal.solve;

import java.util.ServiceLoader;
import java.util.function.Consumer;
import org.tesserafem.krylov.internal.method.KrylovMethod;
import org.tesserafem.krylov.internal.precondition.Configurable;
import org.tesserafem.krylov.internal.system.DistributedSystem;
import org.tesserafem.krylov.internal.system.Preconditioner;

/**
 * Makes a method that builds its own preconditioner or works on its own vectors. Providers are
 * found through {@link ServiceLoader}.
 */
public interface MethodProvider extends Configurable {
  /**
   * A method that is ready to run on the vectors of the system's operator.
   *
   * @param preconditionerName what the summary calls the preconditioner; never "auto"
   * @param preconditioner describes the solver, and serves whoever needs a cheap inverse
   */
  record Iteration(KrylovMethod method, String preconditionerName, Preconditioner preconditioner) {}

  /** Tells whether it runs these settings. Otherwise the built-in method of its name does. */
  default boolean serves(SolverSettings settings) {
    return true;
  }

  /** Tells whether it must be refused a matrix that is not symmetric. */
  boolean needsSymmetry();

  /** Tells whether the layout {@code auto} means rows for it. */
  boolean needsRows(SolverSettings settings);

  /** Collective: sets the method up. A refusal is an {@link InputException} on every subdomain. */
  Iteration create(DistributedSystem system, SolverSettings settings, Consumer<String> notes);
}
