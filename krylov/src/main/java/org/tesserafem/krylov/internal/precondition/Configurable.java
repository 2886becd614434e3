package org.tesserafem.krylov.internal.precondition;

import java.util.List;

/** A part of a solver that has a name, and may have a table of keys under it. */
public interface Configurable {
  /**
   * Returns the value of {@code solver.method} or {@code solver.preconditioner} that selects it.
   */
  String name();

  /** Returns its keys under {@code [solver.NAME]}. */
  default List<String> optionKeys() {
    return List.of();
  }

  /** Tells whether it is built from the subdomains' unassembled matrices, in either layout. */
  default boolean needsUnassembled() {
    return false;
  }

  /** Refuses bad option values, before any work is done. */
  default void check(Options options) {}
}
