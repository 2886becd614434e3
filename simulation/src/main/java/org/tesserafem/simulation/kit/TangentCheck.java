package org.tesserafem.simulation.kit;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tesserafem.assembly.form.Slot;
import org.tesserafem.assembly.form.Value;
import org.tesserafem.assembly.internal.form.Declaration;
import org.tesserafem.assembly.internal.form.DeclaredField;
import org.tesserafem.assembly.internal.form.DeclaredSlot;
import org.tesserafem.assembly.internal.form.Role;
import org.tesserafem.assembly.internal.form.Scope;
import org.tesserafem.assembly.internal.quadrature.Points;

/** Holds the tangent of one scope's nonlinear terms against differences of their residual. */
final class TangentCheck {
  private static final double STEP = 1e-5;
  private static final double TOLERANCE = 1e-6;

  /** The rounding of a residual, as a share of the largest. */
  private static final double NOISE = 1e-14;

  private final Declaration form;
  private final Scope scope;
  private final double[] position;
  private final double[] state;
  private final TrialPoint point;

  /** Takes the state at a position from a function per component. */
  TangentCheck(
      Declaration form,
      Scope scope,
      Map<String, List<Value>> given,
      List<Value> solution,
      double[] position) {
    this.form = form;
    this.scope = scope;
    this.position = position;
    state = new double[solution.size() * DeclaredSlot.KINDS];
    for (int slot = 0; slot < state.length; slot++) {
      Value component = solution.get(slot / DeclaredSlot.KINDS);
      int kind = slot % DeclaredSlot.KINDS;
      Value function =
          kind == DeclaredSlot.VALUE
              ? component
              : kind == DeclaredSlot.LAPLACIAN
                  ? Derivatives.laplacian(component)
                  : Derivatives.along(kind - 1, component);
      state[slot] = function.at(position[0], position[1], position[2], 0);
    }
    point = new TrialPoint(position, given, state);
  }

  /** Returns what is wrong with the first entry that is. */
  Optional<String> firstFault() {
    double[][] tangent = new double[state.length][state.length];
    double[] residual = evaluate(tangent);
    for (int trial = 0; trial < state.length; trial++) {
      double step = STEP * scaleOf(trial);
      double[] coarse = slope(trial, 2 * step);
      double[] fine = slope(trial, step);
      for (int test = 0; test < state.length; test++) {
        double expected = (4 * fine[test] - coarse[test]) / 3;
        double slack =
            TOLERANCE * Math.abs(expected) + NOISE * largestOfField(residual, test) / step;
        if (!(Math.abs(tangent[test][trial] - expected) <= slack)) {
          return Optional.of(
              "at "
                  + Points.show(Arrays.copyOf(position, form.spaceDimension()))
                  + " the tangent for test "
                  + name(test)
                  + " and trial "
                  + name(trial)
                  + " is "
                  + tangent[test][trial]
                  + ", but differences of the residual give "
                  + expected);
        }
      }
    }
    return Optional.empty();
  }

  private double scaleOf(int slot) {
    double largest = largestOfField(state, slot);
    return largest > 0 ? largest : 1;
  }

  /** Fields have units of their own, so each sets its own scale. */
  private double largestOfField(double[] bySlot, int slot) {
    DeclaredField field = form.fieldOf(slot / DeclaredSlot.KINDS);
    int from = field.firstComponent() * DeclaredSlot.KINDS;
    return Arrays.stream(bySlot, from, from + field.size() * DeclaredSlot.KINDS)
        .map(Math::abs)
        .max()
        .orElse(0);
  }

  private double[] slope(int slot, double step) {
    double[][] unused = new double[state.length][state.length];
    double original = state[slot];
    state[slot] = original + step;
    double[] ahead = evaluate(unused);
    state[slot] = original - step;
    double[] behind = evaluate(unused);
    state[slot] = original;
    Arrays.setAll(ahead, test -> (ahead[test] - behind[test]) / (2 * step));
    return ahead;
  }

  private double[] evaluate(double[][] tangent) {
    double[] residual = new double[state.length];
    for (Scope.Integral integral : scope.integrals()) {
      if (integral.role() == Role.NONLINEAR) {
        integral
            .integrand()
            .at(
                point,
                (test, coefficient) -> residual[index(test)] += coefficient,
                (test, trial, coefficient) -> tangent[index(test)][index(trial)] += coefficient);
      }
    }
    return residual;
  }

  private static int index(Slot slot) {
    return ((DeclaredSlot) slot).index();
  }

  private String name(int slot) {
    String component = form.components().get(slot / DeclaredSlot.KINDS);
    int kind = slot % DeclaredSlot.KINDS;
    if (kind == DeclaredSlot.VALUE) {
      return component;
    }
    return kind == DeclaredSlot.LAPLACIAN
        ? "laplacian(" + component + ")"
        : "d" + component + "/d" + "xyz".charAt(kind - 1);
  }
}
