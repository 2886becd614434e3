package org.tesserafem.simulation.internal.analysis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tesserafem.assembly.internal.form.Role;
import org.tesserafem.assembly.internal.quadrature.Points;
import org.tesserafem.linalg.internal.BlockMatrix;
import org.tesserafem.simulation.internal.checkpoint.Checkpointer;
import org.tesserafem.simulation.internal.checkpoint.State;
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
    long done = 0;
    Checkpointer checkpointer =
        new Checkpointer(
            context.domain(), phases.keeping().withoutDisk(), List.of("solution", "change"));
    State saved = checkpointer.restore();
    double[] reached = null;
    if (saved != null) {
      done = (long) saved.get("load")[0];
      stride = (int) saved.get("load")[1];
      System.arraycopy(saved.vector("solution"), 0, solution, 0, solution.length);
      reached = saved.vector("change");
      newton.restore(saved);
      context.effort().restore(saved);
      context.resumed("Newton's method went on from its checkpoint");
    }
    for (; done < whole; reached = null) {
      double factor = (double) (done + stride) / whole;
      double[] force = context.newVector();
      Points.addScaled(force, factor, load);
      Points.addScaled(force, -1, Matrices.times(stiffness, solution));
      double[] change = context.newVector();
      Points.addScaled(change, factor, prescribed);
      Points.addScaled(change, -1, solution);
      State state =
          new State(0, new LinkedHashMap<>(), Map.of("solution", solution, "change", change));
      state.put("load", (double) done, stride);
      Runnable save =
          () ->
              checkpointer.offer(
                  () -> {
                    newton.save(state);
                    context.effort().save(state);
                    return state;
                  });
      if (newton.solve(new Step(Term.STIFFNESS, 0, solution, force, change), reached, save)) {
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
