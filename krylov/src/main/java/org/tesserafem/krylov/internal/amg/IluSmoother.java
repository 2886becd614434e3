package org.tesserafem.krylov.internal.amg;

import org.tesserafem.krylov.internal.precondition.IncompleteLu;
import org.tesserafem.krylov.internal.system.RowMatrix;
import org.tesserafem.linalg.internal.Vectors;

/** Smooths by each subdomain's ILU(0), which follows a flow where Gauss-Seidel would diverge. */
final class IluSmoother implements Smoother {
  private final RowMatrix matrix;
  private final IncompleteLu factors;
  private final double[] step;

  IluSmoother(RowMatrix matrix, boolean symmetric) {
    this.matrix = matrix;
    factors = IncompleteLu.of(matrix.local(), symmetric, symmetric);
    step = new double[matrix.length()];
  }

  @Override
  public void before(double[] b, double[] x, double[] r) {
    factors.solve(b, x);
    residual(b, x, r);
  }

  @Override
  public void after(double[] b, double[] x, double[] r) {
    residual(b, x, r);
    factors.solve(r, step);
    Vectors.add(step.length, 1, step, x);
  }

  private void residual(double[] b, double[] x, double[] r) {
    matrix.multiply(x, r);
    Vectors.combine(step.length, 1, b, -1, r);
  }

  @Override
  public String describe() {
    return "ILU(0)";
  }
}
