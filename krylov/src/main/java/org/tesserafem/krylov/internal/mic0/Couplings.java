package org.tesserafem.krylov.internal.mic0;

/**
 * One triangle of a matrix on a lattice, negated: what joins each node to those that a sweep meets
 * before it.
 *
 * @param lower to the node half a row lower, on the line before
 * @param upper to the node half a row higher, on the line before
 * @param opposite to the node across a cell; empty for the matrix B, which has no such entries
 */
record Couplings(double[] lower, double[] upper, double[] opposite) {
  static Couplings zero(int length, boolean withOpposite) {
    return new Couplings(
        new double[length], new double[length], new double[withOpposite ? length : 0]);
  }

  boolean hasOpposite() {
    return opposite.length > 0;
  }

  double sum(int node) {
    return lower[node] + upper[node] + (hasOpposite() ? opposite[node] : 0);
  }

  /** Multiplies each node's couplings by its factor. */
  void scale(double[] factors) {
    multiply(factors, lower);
    multiply(factors, upper);
    multiply(factors, opposite);
  }

  /** Multiplies entry by entry. */
  static void multiply(double[] factors, double[] values) {
    for (int k = 0; k < values.length; k++) {
      values[k] *= factors[k];
    }
  }

  /**
   * Returns a slot's couplings times the values at their other ends.
   *
   * @param toLower the distance to the lower neighbour's slot; the upper one's is the next
   */
  double times(double[] values, int slot, int toLower, int toOpposite) {
    double sum = lower[slot] * values[slot + toLower] + upper[slot] * values[slot + toLower + 1];
    return hasOpposite() ? sum + opposite[slot] * values[slot + toOpposite] : sum;
  }
}
