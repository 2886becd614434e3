package org.tesserafem.krylov.internal.polynomial;

import org.tesserafem.base.InputException;
import org.tesserafem.krylov.internal.system.DistributedSystem;

/**
 * The matrix {@code W K} that a polynomial is taken of.
 *
 * @param weights the diagonal of W, which is 0 at the fixed unknowns
 * @param bound Gershgorin's bound on the size of its eigenvalues
 */
record ScaledMatrix(DistributedSystem system, double[] weights, double bound) {
  /** Collective: scales a system, or refuses one that has an empty row. */
  static ScaledMatrix of(DistributedSystem system, Scaling scaling) {
    double[] norms = scaling.rowNorms(system);
    double[] weights = new double[norms.length];
    // The user's intervals refer to the given matrix, not to the solver's multiple of it.
    double unscaled = 1 / Math.abs(system.scale());
    double largest = 0;
    double empty = 0;
    for (int i = 0; i < norms.length; i++) {
      if (norms[i] == 0) {
        empty = 1;
      } else if (!system.hints().isFixed(i)) {
        weights[i] = scaling == Scaling.NONE ? unscaled : 1 / norms[i];
        largest = Math.max(largest, weights[i] * norms[i]);
      }
    }
    double[] survey = {largest, empty};
    system.communicator().max(survey);
    if (survey[1] > 0) {
      throw new InputException(
          "the matrix has a row of zeros, so it is singular and no polynomial can invert it;"
              + " method = \"direct\" names the row");
    }
    double bound = scaling == Scaling.NONE && survey[0] > 0 ? survey[0] : 1;
    if (!(bound >= 1e-100 && bound <= 1e100)) {
      throw new InputException(
          "the matrix's entries are too large or too small for a polynomial with scaling ="
              + " \"none\"; use scaling = \"norm1\"");
    }
    return new ScaledMatrix(system, weights, bound);
  }

  /** Returns the weights, with those that give each fixed unknown's own row that eigenvalue. */
  double[] weightsWithFixedAt(double eigenvalue) {
    double[] all = weights.clone();
    int size = system.blockSize();
    for (int i = 0; i < all.length; i++) {
      if (system.hints().isFixed(i)) {
        all[i] = eigenvalue / system.diagonal()[i * size + i % size];
      }
    }
    return all;
  }
}
