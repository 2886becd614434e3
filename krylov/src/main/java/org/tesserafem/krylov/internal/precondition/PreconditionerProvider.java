package org.tesserafem.krylov.internal.precondition;

import java.util.List;
import java.util.function.Consumer;
import org.tesserafem.krylov.internal.system.DistributedSystem;
import org.tesserafem.krylov.internal.system.Preconditioner;

/** Makes one kind of preconditioner. Providers are found through {@link ServiceLoader}. */
public interface PreconditionerProvider {
  /** Returns the value of {@code solver.preconditioner} that selects it. */
  String name();

  /** Returns its keys under {@code [solver.NAME]}. */
  default List<String> optionKeys() {
    return List.of();
  }

  /** Refuses bad option values, before any work is done. */
  default void check(Options options) {}

  /** Tells whether it is built from assembled rows, and so is best served by the row layout. */
  default boolean needsRows() {
    return true;
  }

  /**
   * Collective: builds the preconditioner for the system's operator. A refusal is an {@link
   * InputException} on every subdomain, and a note has the same text on all.
   */
  Preconditioner create(DistributedSystem system, Options options, Consumer<String> notes);
}
