package org.tesserafem.simulation.internal.analysis;

import java.util.List;
import org.tesserafem.assembly.internal.form.Role;

/** A multiple of one role's matrix at some time. */
record Term(Role role, double time, double factor) {
  /** The matrix of an equilibrium. */
  static final List<Term> STIFFNESS = List.of(new Term(Role.STIFFNESS, 0, 1));
}
