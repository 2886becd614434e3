package org.tesserafem.krylov.internal.amg;

import java.util.Arrays;
import org.tesserafem.krylov.internal.system.RowMatrix;
import org.tesserafem.linalg.internal.Sweeps;
import org.tesserafem.linalg.internal.Vectors;

/**
 * Gauss-Seidel sweeps in alternating directions within each subdomain, with Jacobi between
 * subdomains. The matrix is split as {@code L + D + U + E}, where E is the {@link Border}.
 */
final class GaussSeidel implements Smoother {
  private final Sweeps sweeps;
  private final Border border;
  private final int count;
  private final int length;

  /** The right-hand side of the latest forward sweep: {@code b - E x - U x} for the x before it. */
  private final double[] known;

  /** Collective. It keeps and changes {@code inverse}. */
  GaussSeidel(RowMatrix matrix, double[] diagonal, double[] inverse, boolean symmetric, int count) {
    this.count = count;
    length = matrix.length();
    border = new Border(matrix, diagonal, inverse);
    sweeps = Sweeps.of(matrix.local(), inverse, symmetric);
    known = new double[count > 1 ? length : 0];
  }

  @Override
  public void before(double[] b, double[] x, double[] r) {
    if (count % 2 == 1) {
      sweeps.forward(b, x, r);
    } else {
      Arrays.fill(x, 0);
    }
    for (int pair = 0; pair < count / 2; pair++) {
      backward(b, x, known);
      forwardAgain(x, r);
    }
    if (count > 1) {
      Vectors.add(length, -1, known, r);
      Vectors.add(length, 1, b, r);
    }
    border.multiply(x);
    border.addTo(-1, r);
  }

  @Override
  public void after(double[] b, double[] x, double[] r) {
    for (int pair = 0; pair < count / 2; pair++) {
      backward(b, x, known);
      forwardAgain(x, r);
    }
    if (count % 2 == 1) {
      backward(b, x, r);
    }
  }

  private void backward(double[] b, double[] x, double[] t) {
    System.arraycopy(b, 0, t, 0, length);
    border.multiply(x);
    border.addTo(-1, t);
    sweeps.backward(x, t);
  }

  private void forwardAgain(double[] x, double[] r) {
    border.addTo(1, known);
    border.multiply(x);
    border.addTo(-1, known);
    sweeps.forward(known, x, r);
  }

  @Override
  public String describe() {
    return count + (count == 1 ? " Gauss-Seidel sweep" : " Gauss-Seidel sweeps");
  }
}
