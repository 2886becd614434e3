package org.tesserafem.simulation.internal.analysis;

import org.tesserafem.assembly.internal.form.Role;
import org.tesserafem.assembly.internal.quadrature.Points;
import org.tesserafem.linalg.internal.BlockMatrix;
import org.tesserafem.simulation.internal.domain.Equations;
import org.tesserafem.simulation.internal.recovery.Recovery;
import org.tesserafem.simulation.internal.result.Course;

/** Finds a nonlinear equilibrium by raising the loads and prescribed values in steps. */
final class NonlinearAnalysis {
  /** A step that fails is halved, down to this share of the one asked for. */
  private static final int FINEST = 32;

  private NonlinearAnalysis() {}

  /** Collective. */
  static Outcome run(Equations equations, Recovery recovery, int loadSteps, Phases phases) {
    Context context = Context.of(equations, false, phases);
    BlockMatrix stiffness = context.operators().matrix(Role.STIFFNESS, 0);
    double[] load = context.operators().load(0);
    double[] prescribed = equations.supports().values(0);
    double[] solution = context.newVector();
    Newton newton = new Newton(context, true);
    long whole = (long) loadSteps * FINEST;
    int stride = FINEST;
    for (long done = 0; done < whole; ) {
      double factor = (double) (done + stride) / whole;
      double[] force = context.newVector();
      Points.addScaled(force, factor, load);
      Points.addScaled(force, -1, Matrices.times(stiffness, solution));
      double[] change = context.newVector();
      Points.addScaled(change, factor, prescribed);
      Points.addScaled(change, -1, solution);
      if (newton.solve(new Step(Term.STIFFNESS, 0, solution, force, change))) {
        Points.addScaled(solution, 1, change);
        done += stride;
      } else if (stride > 1) {
        stride /= 2;
        context
            .domain()
            .remarks()
            .warn(
                "Newton's method did not converge with the load steps asked for, so they were"
                    + " shortened");
      } else {
        context
            .domain()
            .remarks()
            .warn(
                "equilibrium was found up to "
                    + Points.number(100.0 * done / whole)
                    + "% of the loads");
        throw newton.failure();
      }
    }
    context.setFixed(solution, prescribed);
    double[] imbalance = Points.difference(load, Matrices.times(stiffness, solution));
    context.subtractNonlinear(0, solution, imbalance);
    phases.enter("output");
    return new Outcome(
        context.effort().report(),
        recovery.recover(solution, 0, load, imbalance),
        Course.ofNewton(newton.residuals()));
  }
}
