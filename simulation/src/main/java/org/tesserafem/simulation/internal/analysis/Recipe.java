package org.tesserafem.simulation.internal.analysis;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tesserafem.assembly.internal.form.Role;
import org.tesserafem.base.InputException;
import org.tesserafem.krylov.internal.system.Hints;
import org.tesserafem.krylov.internal.system.LocalSystem;
import org.tesserafem.krylov.internal.weak.WholeProblem;
import org.tesserafem.linalg.internal.BlockMatrix;
import org.tesserafem.simulation.internal.domain.Equations;
import org.tesserafem.simulation.internal.overlap.Overlap;

/**
 * What a solver's matrix is made of, so that a preconditioner can have it on another mesh.
 *
 * @param state where the nonlinear terms are linearised at that time, or null if there are none
 */
record Recipe(List<Term> terms, double time, double @Nullable [] state) {
  static Recipe linear(List<Term> terms) {
    return new Recipe(terms, 0, null);
  }

  /** Returns the system with hints that also answer for a {@link WholeProblem}. */
  LocalSystem offer(LocalSystem system, Overlap overlap, boolean lumped) {
    Hints hints = system.hints();
    Hints.Source source =
        type ->
            type == WholeProblem.class
                ? overlap.problem(assemble(overlap, lumped), hints.fixed())
                : hints.source().find(type);
    return new LocalSystem(
        system.plan(),
        system.matrix(),
        system.symmetric(),
        hints.withSource(source),
        system.fields());
  }

  private BlockMatrix assemble(Overlap overlap, boolean lumped) {
    Equations equations = overlap.equations();
    double[] there = state == null ? null : overlap.carry(state);
    try {
      BlockMatrix matrix = new Operators(equations, lumped).sum(terms);
      if (there != null) {
        equations.assemble(Set.of(Role.NONLINEAR), time, there, matrix, new double[there.length]);
      }
      return matrix;
    } catch (InputException e) {
      throw new InputException(
          "weakly-overlapping needs the problem on the coarse mesh too, and there "
              + e.getMessage()
              + ". Mend that, start from a finer mesh, or choose another preconditioner");
    }
  }
}
