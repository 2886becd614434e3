package org.tesserafem.linalg.internal;

/** Gauss-Seidel sweeps on {@code L + D + U}, with the triangles in single precision. */
public sealed interface Sweeps permits SymmetricSweeps, UnsymmetricSweeps {

  /** Copies the triangles of a matrix's leading square; {@code inverse} has D's blocks inverted. */
  static Sweeps of(BlockMatrix a, double[] inverse, boolean symmetric) {
    FloatRows lower = FloatCopies.lower(a, inverse);
    return symmetric
        ? new SymmetricSweeps(lower, inverse)
        : new UnsymmetricSweeps(lower, FloatCopies.upper(a, inverse), inverse);
  }

  /** Solves {@code (L + D) x = b}, and sets t to {@code -U x}, which is the residual. */
  void forward(double[] b, double[] x, double[] t);

  /** Replaces x by the solution y of {@code (D + U) y = t - L x}, and takes {@code U y} from t. */
  void backward(double[] x, double[] t);

  /** Solves {@code (L + D) D^-1 (D + U) x = b}, and spoils t. */
  void solve(double[] b, double[] x, double[] t);
}
