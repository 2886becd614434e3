package org.tesserafem.krylov.internal.amg;

import org.tesserafem.krylov.internal.method.Lanczos;
import org.tesserafem.krylov.internal.system.RowMatrix;
import org.tesserafem.linalg.internal.BlockMatrix;
import org.tesserafem.linalg.internal.Blocks;
import org.tesserafem.linalg.internal.SparseProduct;
import org.tesserafem.linalg.internal.Vectors;

/** Estimates the largest eigenvalue of {@code D^-1 A}, which sets the prolongator's damping. */
public final class SpectralRadius {
  private static final int STEPS = 8;

  /** The top of the spectrum is a local matter, so a part of a large matrix shows it. */
  private static final int SAMPLED_SHARE = 16;

  private static final int LEAST_SAMPLE = 4000;

  private SpectralRadius() {}

  /** Collective: takes a few steps of CG on the leading rows and columns of each subdomain. */
  public static double estimate(RowMatrix matrix, double[] inverse) {
    BlockMatrix a = matrix.local();
    int rows = Math.min(a.rowCount(), Math.max(LEAST_SAMPLE, a.rowCount() / SAMPLED_SHARE));
    int n = rows * a.blockSize();
    double[] p = matrix.newVector();
    double[] q = new double[n];
    double[] r = new double[n];
    long random = 1;
    for (int i = 0; i < n; i++) {
      random = random * 6364136223846793005L + 1442695040888963407L;
      p[i] = (random >> 40) * 0x1p-23;
    }
    // Starting from a product favours the top, and leaves out what the matrix does not see.
    SparseProduct.multiply(a, p, r, 0, rows);
    Lanczos lanczos = new Lanczos();
    double previous = Double.POSITIVE_INFINITY;
    double first = 0;
    for (int step = 0; step < STEPS; step++) {
      Blocks.multiplyDiagonal(a.blockSize(), rows, inverse, r, q);
      double rho = Vectors.dot(n, r, q);
      first = step == 0 ? rho : first;
      Vectors.combine(n, 1, q, rho / previous, p);
      SparseProduct.multiply(a, p, q, 0, rows);
      double curvature = Vectors.dot(n, p, q);
      if (!(rho > 1e-20 * first && curvature > 0)) {
        break;
      }
      lanczos.add(rho / curvature, rho / previous);
      Vectors.add(n, -rho / curvature, q, r);
      previous = rho;
    }
    return Math.max(1.3, matrix.communicator().max(lanczos.size() == 0 ? 0 : lanczos.largest()));
  }
}
