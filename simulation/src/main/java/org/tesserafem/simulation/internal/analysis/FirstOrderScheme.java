package org.tesserafem.simulation.internal.analysis;

import java.util.List;
import java.util.Map;
import org.tesserafem.assembly.internal.form.Role;
import org.tesserafem.assembly.internal.quadrature.Points;
import org.tesserafem.linalg.internal.BlockMatrix;
import org.tesserafem.simulation.internal.spec.AnalysisSpec;

/**
 * Backward Euler, Crank-Nicolson and BDF2 for {@code C u' = G(u, t)}, all in the form
 *
 * <pre>C (lead * change - lag * previous change) / step = G(new) + weight * G(old)</pre>
 *
 * <p>BDF2 starts with the theta method at 2/3, which has the same matrix.
 */
final class FirstOrderScheme implements Scheme {
  private final Context context;
  private final Operators operators;
  private final StepSolver solver;
  private final double step;
  private final double lead;
  private final boolean bdf2;
  private final double[] solution;
  private double[] change;
  private double[] changeBefore;
  private int level;
  private double now;

  FirstOrderScheme(Context context, StepSolver solver, AnalysisSpec.Transient spec, double step) {
    this.context = context;
    this.solver = solver;
    this.step = step;
    operators = context.operators();
    String name = spec.schemeFor(context.domain().form());
    bdf2 = name.equals("bdf2");
    lead = bdf2 ? 1.5 : name.equals("crank-nicolson") ? 2 : 1;
    solution = context.interpolate(spec.initial());
    context.setFixed(solution, context.equations().supports().values(0));
    change = context.newVector();
    changeBefore = context.newVector();
  }

  @Override
  public void advance(double time) {
    double weight = bdf2 && level > 0 ? 0 : lead - 1;
    double[] old = weight == 0 ? context.newVector() : forces(now);
    double middle = time - step * weight / lead;
    BlockMatrix capacity = operators.matrix(Role.DAMPING, middle);
    BlockMatrix stiffness = operators.matrix(Role.STIFFNESS, time);
    double[] force = Points.difference(operators.load(time), Matrices.times(stiffness, solution));
    Points.addScaled(force, weight, old);
    if (bdf2 && level > 0) {
      Points.addScaled(force, 0.5 / step, Matrices.times(capacity, change));
    }
    double[] prescribed = context.equations().supports().values(time);
    double[] next = change.clone();
    if (level > 1) {
      Points.addScaled(next, 1, Points.difference(change, changeBefore));
    }
    context.setFixed(next, Points.difference(prescribed, solution));
    List<Term> matrix =
        List.of(new Term(Role.STIFFNESS, time, 1), new Term(Role.DAMPING, middle, lead / step));
    solver.solve(new Step(matrix, time, solution, force, next));
    Points.addScaled(solution, 1, next);
    context.setFixed(solution, prescribed);
    changeBefore = change;
    change = next;
    now = time;
    level++;
  }

  private double[] forces(double time) {
    double[] forces =
        Points.difference(
            operators.load(time), Matrices.times(operators.matrix(Role.STIFFNESS, time), solution));
    context.subtractNonlinear(time, solution, forces);
    return forces;
  }

  @Override
  public Map<String, double[]> carried() {
    return Map.of("solution", solution, "change", change, "change before", changeBefore);
  }

  @Override
  public void resumeAt(int level, double time) {
    this.level = level;
    now = time;
  }

  @Override
  public double[] solution() {
    return solution;
  }

  @Override
  public double[] imbalance(double time) {
    double[] rate = change.clone();
    if (lead > 1 && level > 1) {
      Points.addScaled(rate, 0.5, Points.difference(change, changeBefore));
    }
    double[] forces = forces(time);
    Points.addScaled(forces, -1 / step, Matrices.times(operators.matrix(Role.DAMPING, time), rate));
    return forces;
  }
}
