package org.tesserafem.assembly.internal.results;

import java.util.ArrayList;
import java.util.List;
import org.tesserafem.assembly.form.Value;
import org.tesserafem.assembly.internal.batch.Batch;
import org.tesserafem.assembly.internal.batch.CellRun;
import org.tesserafem.assembly.internal.batch.Cursor;
import org.tesserafem.assembly.internal.batch.Remarks;
import org.tesserafem.assembly.internal.expression.BatchEvaluator;
import org.tesserafem.assembly.internal.form.DeclaredSlot;
import org.tesserafem.assembly.internal.lanes.Lanes;
import org.tesserafem.assembly.internal.space.Space;

/** Integrates the squared error against an exact solution, and that of its gradient. */
public final class ErrorIntegrals {
  /** The step, in reference coordinates, of the central differences of the exact solution. */
  private static final double STEP = 1e-4;

  private final Batch batch;
  private final Cursor cursor;
  private final double time;
  private final double[][] shifted;
  private final double[][] slopes;
  private final double[] ahead;
  private final double[] error;

  private ErrorIntegrals(Batch batch, double[] state, double time) {
    this.batch = batch;
    this.time = time;
    cursor = new Cursor(batch, time, state);
    shifted = new double[3][batch.capacity()];
    slopes = new double[batch.space().layout().mesh().dimension()][batch.capacity()];
    ahead = new double[batch.capacity()];
    error = new double[batch.capacity()];
  }

  /** Returns the two integrals for each of the leading components that {@code exact} gives. */
  public static double[] over(
      Space space, List<CellRun> runs, double[] state, List<Value> exact, double time) {
    double[] sums = new double[2 * exact.size()];
    for (CellRun run : runs) {
      Batch batch = Batch.over(space, run, Batch.ruleFor(space.layout(), run, 3), new Remarks());
      ErrorIntegrals integrals = new ErrorIntegrals(batch, state, time);
      List<BatchEvaluator> evaluators = new ArrayList<>();
      for (Value component : exact) {
        evaluators.add(new BatchEvaluator(component, batch.capacity()));
      }
      while (batch.advance()) {
        for (int q = 0; q < batch.rule().size(); q++) {
          for (int component = 0; component < exact.size(); component++) {
            integrals.add(q, component, evaluators.get(component), sums);
          }
        }
      }
    }
    return sums;
  }

  private void add(int q, int component, BatchEvaluator exact, double[] sums) {
    int n = batch.count();
    exact.evaluate(batch.geometry().position(q), time, error, n);
    sums[2 * component] += squaredError(q, new DeclaredSlot(component, DeclaredSlot.VALUE));
    for (int along = 0; along < slopes.length; along++) {
      evaluateShifted(q, along, STEP, exact, ahead);
      evaluateShifted(q, along, -STEP, exact, slopes[along]);
      Lanes.sum(slopes[along], ahead, -1, slopes[along], n);
      Lanes.scale(slopes[along], 0.5 / STEP, slopes[along], n);
    }
    double[][][] inverse = batch.geometry().at(q).inverse();
    for (int axis = 0; axis < inverse.length; axis++) {
      Lanes.dot(error, slopes, inverse[axis], slopes.length, n);
      sums[2 * component + 1] += squaredError(q, new DeclaredSlot(component, 1 + axis));
    }
  }

  private void evaluateShifted(int q, int along, double step, BatchEvaluator exact, double[] out) {
    double[][] tangent = batch.geometry().at(q).tangent(along);
    for (int axis = 0; axis < tangent.length; axis++) {
      Lanes.sum(
          shifted[axis], batch.geometry().position(q)[axis], step, tangent[axis], batch.count());
    }
    exact.evaluate(shifted, time, out, batch.count());
  }

  /** Takes the exact values from {@link #error}. */
  private double squaredError(int q, DeclaredSlot slot) {
    double[] computed = cursor.solutionLanes(slot, q);
    double[] weight = batch.geometry().weight(q);
    double sum = 0;
    for (int i = 0; i < batch.count(); i++) {
      sum += weight[i] * (computed[i] - error[i]) * (computed[i] - error[i]);
    }
    return sum;
  }
}
