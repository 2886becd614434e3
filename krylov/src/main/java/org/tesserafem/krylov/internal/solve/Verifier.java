package org.tesserafem.krylov.internal.solve;

import org.tesserafem.krylov.internal.method.KrylovMethod;
import org.tesserafem.krylov.internal.method.Progress;
import org.tesserafem.krylov.internal.method.StopReason;
import org.tesserafem.krylov.internal.system.Operator;
import org.tesserafem.linalg.internal.Vectors;

/** Runs a method until the true residual meets the tolerance, or it is clear that it will not. */
final class Verifier {
  /** A recurrence says nothing about the true residual after so great a fall. */
  private static final double DEEPEST_FALL = 1e-14;

  private final Operator matrix;
  private final double[] r;
  private double norm;

  Verifier(Operator matrix) {
    this.matrix = matrix;
    r = matrix.newVector();
  }

  /** Returns the norm of the true residual that was measured last. */
  double norm() {
    return norm;
  }

  /** Returns the true residual that was measured last; not a copy. */
  double[] residual() {
    return r;
  }

  /** Collective: takes b as the residual, as it is for x = 0. */
  void startFromZero(double[] b, double normOfB) {
    System.arraycopy(b, 0, r, 0, matrix.length());
    norm = normOfB;
  }

  /** Collective: computes the true residual. */
  void measure(double[] b, double[] x) {
    matrix.multiply(x, r);
    Vectors.combine(matrix.length(), 1, b, -1, r);
    norm = Math.sqrt(matrix.dot(r, r));
  }

  /**
   * Collective: improves x, whose residual was measured last, until its norm meets the goal or a
   * rule that the user chose instead ends the method.
   */
  StopReason run(KrylovMethod method, double[] b, double[] x, double goal, Progress progress) {
    boolean misled = false;
    int idleRestarts = 0;
    while (!(norm <= goal)) {
      if (!Double.isFinite(norm)) {
        return StopReason.DIVERGED;
      }
      if (progress.exhausted()) {
        return StopReason.ITERATION_LIMIT;
      }
      double before = norm;
      progress.aimAt(
          misled ? Math.max(0.3 * goal, 0.01 * norm) : Math.max(goal, DEEPEST_FALL * norm));
      StopReason stop = method.reduce(r, norm, x, progress);
      measure(b, x);
      progress.correct(norm);
      if (norm <= goal || (progress.isSettled() && Double.isFinite(norm))) {
        break;
      }
      if (stop == StopReason.CONVERGED) {
        if (misled && !(norm < 0.7 * before)) {
          return unlessRounding(StopReason.STAGNATED, b, x);
        }
        misled = true;
      } else if (stop != null) {
        return stop == StopReason.ITERATION_LIMIT ? stop : unlessRounding(stop, b, x);
      } else if (!(norm < 0.7 * before) && isRounding(b, x)) {
        return StopReason.ROUNDING;
      } else {
        idleRestarts = norm < 0.9999 * before ? 0 : idleRestarts + 1;
        if (idleRestarts == 3) {
          return StopReason.STAGNATED;
        }
      }
    }
    return StopReason.CONVERGED;
  }

  private StopReason unlessRounding(StopReason reason, double[] b, double[] x) {
    return isRounding(b, x) ? StopReason.ROUNDING : reason;
  }

  /** Tells whether the residual is no larger than the errors made in computing it. */
  private boolean isRounding(double[] b, double[] x) {
    matrix.multiplyMagnitudes(x, r);
    double noise = Math.ulp(1.0) * Math.sqrt(matrix.dot(r, r));
    measure(b, x);
    return norm <= 4 * noise && Double.isFinite(noise);
  }
}
