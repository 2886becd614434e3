package org.tesserafem.krylov.internal.precondition;

import java.util.function.Consumer;
import org.tesserafem.krylov.internal.system.DistributedSystem;
import org.tesserafem.krylov.internal.system.Preconditioner;

/** Makes one kind of preconditioner. Providers are found through {@link ServiceLoader}. */
public interface PreconditionerProvider extends Configurable {
  /**
   * Tells whether it is symmetric for a symmetric matrix, as {@code cg} and {@code minres} need.
   */
  default boolean isSymmetric(Options options) {
    return true;
  }

  /** Tells whether it holds an inner iteration, and so suits only {@code fgmres}. */
  default boolean varies(Options options) {
    return false;
  }

  /**
   * Returns the options for a method that needs a symmetric preconditioner, where defaults differ.
   */
  default Options forSymmetricMethod(Options options) {
    return options;
  }

  /** Tells whether it is built from assembled rows, and so is best served by the row layout. */
  default boolean needsRows() {
    return true;
  }

  /** Tells whether each subdomain needs the whole coarse mesh beside its refined piece. */
  default boolean needsHierarchy() {
    return false;
  }

  /**
   * Collective: builds the preconditioner for the system's operator. A refusal is an {@link
   * InputException} on every subdomain, and a note has the same text on all.
   */
  Preconditioner create(DistributedSystem system, Options options, Consumer<String> notes);
}
