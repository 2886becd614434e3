package org.tesserafem.simulation.internal.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tesserafem.assembly.internal.form.Role;
import org.tesserafem.assembly.internal.quadrature.Points;
import org.tesserafem.assembly.internal.space.Elimination;
import org.tesserafem.krylov.internal.method.StopReason;
import org.tesserafem.krylov.internal.solve.LinearSolver;
import org.tesserafem.krylov.internal.solve.SolveReport;
import org.tesserafem.linalg.internal.BlockMatrix;
import org.tesserafem.simulation.internal.checkpoint.State;
import org.tesserafem.simulation.internal.posing.Floating;

/**
 * Newton's method with a backtracking line search.
 *
 * <p>Prescribed values enter through the tangent, so that the interior moves with them. A step is
 * accepted if it lowers the residual, or passes Deuflhard's natural monotonicity test: that one
 * lets through the good steps of a slender structure, whose residual first rises.
 */
final class Newton {
  private static final int MOST_ITERATIONS = 40;
  private static final int MOST_HALVINGS = 10;

  /** An inexact linear solve still gives a direction. */
  private static final double USABLE = 1e-3;

  /** A correction this small beside the solution changes nothing but its rounding. */
  private static final double NEGLIGIBLE = 1e-14;

  private final Context context;
  private final List<Double> residuals = new ArrayList<>();
  private boolean mayFloat;
  private Optional<Floating> openLevel = Optional.empty();
  private boolean[] held;
  private double reference;
  private StopReason reason = StopReason.NEWTON;

  /** With {@code mayFloat}, the first tangent is checked for a body that is free to move. */
  Newton(Context context, boolean mayFloat) {
    this.context = context;
    this.mayFloat = mayFloat;
    held = context.fixed();
  }

  /** Collective: tells whether the step was solved. */
  boolean solve(Step step) {
    return solve(step, null, () -> {});
  }

  /**
   * Collective: solves likewise.
   *
   * @param reached a change that an earlier attempt had reached, to go on from
   * @param moved is run after each iteration
   */
  boolean solve(Step step, double @Nullable [] reached, Runnable moved) {
    BlockMatrix linear = context.operators().sum(step.matrix());
    double[] goal = step.change().clone();
    double[] change = step.change();
    Arrays.fill(change, 0);
    residuals.clear();
    reason = StopReason.NEWTON;
    boolean settled = false;
    for (int iteration = 0; iteration <= MOST_ITERATIONS; iteration++) {
      BlockMatrix tangent = linear.copy();
      double[] internal = Matrices.times(linear, change);
      double[] state = sum(step.base(), 1, change);
      boolean symmetric =
          context
              .equations()
              .assemble(Set.of(Role.NONLINEAR), step.time(), state, tangent, internal)
              .symmetric();
      double[] gap = context.newVector();
      context.setFixed(gap, Points.difference(goal, change));
      boolean open = context.norm(gap) > 0;
      Elimination elimination = Elimination.applyTo(tangent, context.fixed());
      double[] force = elimination.lift(Points.difference(step.force(), internal), gap);
      findFloating(tangent, force, elimination, gap);
      if (openLevel.isPresent()) {
        Elimination.applyTo(tangent, held);
        keepFree(force);
      }
      double norm = context.normOfShares(force);
      reference = iteration == 0 ? Math.max(reference, norm) : reference;
      residuals.add(norm == 0 ? 0 : norm / reference);
      if (iteration == 0 && reached != null) {
        System.arraycopy(reached, 0, change, 0, change.length);
        continue;
      }

      if (!open && (settled || norm <= context.domain().spec().solver().tolerance() * reference)) {
        context.effort().reached(residuals.get(iteration));
        return true;
      }
      Recipe recipe = new Recipe(step.matrix(), step.time(), state);
      LinearSolver solver =
          context.solver(tangent, symmetric && context.operators().symmetric(), held, recipe);
      double[] direction = context.newVector();
      SolveReport report = context.solve(solver, force, direction);
      if (!report.converged() && !(report.relativeResidual() < USABLE)) {
        reason = iteration == 0 ? report.reason() : reason;
        return false;
      }
      openLevel.ifPresent(level -> level.centre(direction));
      context.setFixed(direction, gap);
      settled = context.norm(direction) <= NEGLIGIBLE * context.norm(sum(step.base(), 1, change));
      double length = settled ? 1 : search(step, linear, solver, direction, norm);
      if (length == 0) {
        return false;
      }
      Points.addScaled(change, length, direction);
      if (length == 1) {
        context.setFixed(change, goal);
      }
      moved.run();
    }
    return false;
  }

  /** Refuses a free body, and pins a multiplier whose level is open. */
  private void findFloating(
      BlockMatrix tangent, double[] force, Elimination supports, double[] gap) {
    Optional<Floating> floating =
        mayFloat ? Floating.find(context.equations(), tangent, context.modes()) : Optional.empty();
    mayFloat = false;
    if (floating.isEmpty()) {
      return;
    }
    if (!floating.get().isLevel()) {
      throw floating.get().refusal("so Newton's method has no unique step");
    }
    floating.get().balance(force, force, supports, gap);
    openLevel = floating;
    held = floating.get().pins();
    for (int unknown = 0; unknown < held.length; unknown++) {
      held[unknown] |= context.fixed()[unknown];
    }
  }

  /** Leaves of a force what the free unknowns can answer. */
  private void keepFree(double[] force) {
    openLevel.ifPresent(level -> level.project(force));
    for (int unknown = 0; unknown < held.length; unknown++) {
      force[unknown] = held[unknown] ? 0 : force[unknown];
    }
  }

  /** Returns the share of the direction to take, or 0 if none will do. */
  private double search(
      Step step, BlockMatrix linear, LinearSolver solver, double[] direction, double norm) {
    double length = 1;
    for (int halving = 0; halving <= MOST_HALVINGS; halving++, length /= 2) {
      double[] change = sum(step.change(), length, direction);
      double[] internal = Matrices.times(linear, change);
      if (!context.equations().tryNonlinear(step.time(), sum(step.base(), 1, change), internal)) {
        continue;
      }
      double[] force = Points.difference(step.force(), internal);
      keepFree(force);
      if (context.normOfShares(force) <= (1 - 1e-4 * length) * norm) {
        return length;
      }
      double[] next = context.newVector();
      boolean usable = context.solve(solver, force, next).relativeResidual() < USABLE;
      openLevel.ifPresent(level -> level.centre(next));
      if (usable && context.norm(next) <= (1 - length / 4) * context.norm(direction)) {
        return length;
      }
    }
    return 0;
  }

  private static double[] sum(double[] base, double factor, double[] change) {
    double[] sum = base.clone();
    Points.addScaled(sum, factor, change);
    return sum;
  }

  void save(State state) {
    state.put("newton reference", reference);
  }

  void restore(State state) {
    reference = state.get("newton reference")[0];
  }

  /** Returns the relative residuals of the latest step. */
  double[] residuals() {
    return residuals.stream().mapToDouble(Double::doubleValue).toArray();
  }

  Effort.Stopped failure() {
    return context.effort().stop(reason, residuals.get(residuals.size() - 1));
  }
}
