package org.tesserafem.simulation.internal.analysis;

import org.jspecify.annotations.Nullable;
import org.tesserafem.assembly.internal.form.Role;
import org.tesserafem.assembly.internal.space.Elimination;
import org.tesserafem.krylov.internal.solve.LinearSolver;
import org.tesserafem.linalg.internal.BlockMatrix;

/** Solves implicit steps. The preconditioner of a linear model lasts as long as its matrices do. */
final class StepSolver {
  private final Context context;
  private final Newton newton;
  private @Nullable Prepared prepared;

  private record Prepared(int revision, Elimination elimination, LinearSolver solver) {}

  StepSolver(Context context) {
    this.context = context;
    newton = new Newton(context, false);
  }

  /** Collective. */
  void solve(Step step) {
    if (context.domain().form().has(Role.NONLINEAR)) {
      if (!newton.solve(step)) {
        throw newton.failure();
      }
      return;
    }
    Operators operators = context.operators();
    if (prepared == null || prepared.revision != operators.revision()) {
      BlockMatrix matrix = operators.sum(step.matrix()).copy();
      Elimination elimination = Elimination.applyTo(matrix, context.fixed());
      LinearSolver solver =
          context.solver(matrix, operators.symmetric(), Recipe.linear(step.matrix()));
      prepared = new Prepared(operators.revision(), elimination, solver);
    }
    double[] given = step.change().clone();
    context.solveFully(
        prepared.solver, prepared.elimination.lift(step.force(), given), step.change());
    context.setFixed(step.change(), given);
  }

  Newton newton() {
    return newton;
  }
}
