package org.tesserafem.assembly.internal.batch;

import org.tesserafem.assembly.form.Value;

/** Differentiates a value that the user gave as a function of position. */
final class ParameterSlopes {
  /** In reference coordinates, so that it stays in the cell and suits any unit of length. */
  private static final double STEP = 1e-5;

  private ParameterSlopes() {}

  /** Adds the gradient at one point of one cell to {@code out}. */
  static void add(Batch batch, int q, int lane, Value value, double time, double[] out) {
    Jacobians map = batch.geometry().at(q);
    double[][] x = batch.geometry().position(q);
    double here = value.at(x[0][lane], x[1][lane], x[2][lane], time);
    for (int along = 0; along < batch.space().layout().mesh().dimension(); along++) {
      double ahead = shifted(value, x, map.tangent(along), lane, STEP, time) - here;
      double behind = here - shifted(value, x, map.tangent(along), lane, -STEP, time);
      // The harmonic mean is as accurate as the plain one, and ignores a jump on one side.
      double slope = ahead * behind > 0 ? 2 * ahead / (ahead + behind) * behind / STEP : 0;
      for (int axis = 0; axis < out.length; axis++) {
        out[axis] += slope * map.inverse()[axis][along][lane];
      }
    }
  }

  private static double shifted(
      Value value, double[][] x, double[][] tangent, int lane, double step, double time) {
    return value.at(
        x[0][lane] + step * tangent[0][lane],
        x[1][lane] + step * tangent[1][lane],
        tangent.length > 2 ? x[2][lane] + step * tangent[2][lane] : 0,
        time);
  }
}
