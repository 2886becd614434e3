package org.tesserafem.krylov.internal.ilu;

import java.util.Arrays;
import org.tesserafem.krylov.internal.method.Gmres;
import org.tesserafem.krylov.internal.method.Progress;
import org.tesserafem.krylov.internal.system.Operator;
import org.tesserafem.krylov.internal.system.Preconditioner;
import org.tesserafem.linalg.internal.Vectors;

/** A few steps of GMRES from zero inside a preconditioner; collective if its operator is. */
public final class InnerGmres {
  private static final int RESTART = 30;

  /** Bounds the work where only a tolerance is given, which may be out of reach. */
  private static final int MOST_STEPS = 300;

  /** Beyond this reduction the Krylov space is exhausted, and its next vector only noise. */
  private static final double ROUNDING = 1e-14;

  private final Operator matrix;
  private final Gmres gmres;
  private final int steps;
  private final double tolerance;
  private final double[] residual;

  /** Stops after that many steps or at that reduction of the residual; 0 sets no such bound. */
  public InnerGmres(Operator matrix, Preconditioner inverse, int steps, double tolerance) {
    this.matrix = matrix;
    this.steps = steps > 0 ? steps : MOST_STEPS;
    this.tolerance = Math.max(tolerance, ROUNDING);
    // The flexible form spares the last application of the preconditioner.
    gmres = new Gmres(matrix, inverse, RESTART, true);
    residual = matrix.newVector();
  }

  /** Says in words when it stops. */
  public static String describe(int steps, double tolerance) {
    if (tolerance == 0) {
      return steps + (steps == 1 ? " step" : " steps") + " of GMRES";
    }
    return "GMRES to " + tolerance + (steps > 0 ? " in at most " + steps + " steps" : "");
  }

  /** Sets x to about the solution for b. The arrays must differ. */
  public void solve(double[] b, double[] x) {
    int n = matrix.length();
    System.arraycopy(b, 0, residual, 0, n);
    Arrays.fill(x, 0, n, 0);
    double norm = Math.sqrt(matrix.dot(residual, residual));
    if (norm == 0) {
      return;
    }
    Progress progress = new Progress(norm, norm, steps, (number, relative) -> {});
    progress.aimAt(tolerance * norm);
    while (gmres.reduce(residual, norm, x, progress) == null) {
      matrix.multiply(x, residual);
      Vectors.combine(n, 1, b, -1, residual);
      norm = Math.sqrt(matrix.dot(residual, residual));
      if (progress.isMetBy(norm)) {
        return;
      }
    }
  }
}
