package org.tesserafem.krylov.internal.direct;

/**
 * What one frontal matrix adds to an LU factorisation. Its rows and columns are those of the whole
 * factor, pivots first.
 *
 * @param left the pivot columns, by columns: U on and above the diagonal, a unit L below it
 * @param right the pivot rows' entries in the other columns, by columns
 */
record Front(int pivots, int[] rows, int[] columns, double[] left, double[] right) {
  int order() {
    return rows.length;
  }

  double pivot(int k) {
    return left[k * order() + k];
  }

  /** Eliminates with L in y, which is indexed by rows. */
  void forward(double[] y, double[] work) {
    int order = order();
    gather(y, rows, order, work);
    for (int k = 0; k < pivots; k++) {
      subtract(left, k * order, k + 1, order, work[k], work);
    }
    scatter(work, rows, order, y);
  }

  /** Substitutes with U, from y into x, which is indexed by columns. */
  void backward(double[] y, double[] x, double[] work) {
    gather(y, rows, pivots, work);
    for (int j = pivots; j < order(); j++) {
      subtract(right, (j - pivots) * pivots, 0, pivots, x[columns[j]], work);
    }
    for (int k = pivots - 1; k >= 0; k--) {
      work[k] /= pivot(k);
      subtract(left, k * order(), 0, k, work[k], work);
    }
    scatter(work, columns, pivots, x);
  }

  /** Eliminates with the transpose of U in x, which is indexed by columns. */
  void forwardTransposed(double[] x, double[] work) {
    gather(x, columns, pivots, work);
    for (int k = 0; k < pivots; k++) {
      work[k] = (work[k] - dot(left, k * order(), 0, k, work)) / pivot(k);
    }
    scatter(work, columns, pivots, x);
    for (int j = pivots; j < order(); j++) {
      x[columns[j]] -= dot(right, (j - pivots) * pivots, 0, pivots, work);
    }
  }

  /** Substitutes with the transpose of L, from x into y, which is indexed by rows. */
  void backwardTransposed(double[] x, double[] y, double[] work) {
    gather(y, rows, order(), work);
    for (int k = pivots - 1; k >= 0; k--) {
      work[k] = x[columns[k]] - dot(left, k * order(), k + 1, order(), work);
    }
    scatter(work, rows, pivots, y);
  }

  private static void gather(double[] from, int[] indices, int count, double[] to) {
    for (int i = 0; i < count; i++) {
      to[i] = from[indices[i]];
    }
  }

  private static void scatter(double[] from, int[] indices, int count, double[] to) {
    for (int i = 0; i < count; i++) {
      to[indices[i]] = from[i];
    }
  }

  private static void subtract(
      double[] a, int column, int from, int to, double factor, double[] y) {
    for (int i = from; i < to; i++) {
      y[i] -= factor * a[column + i];
    }
  }

  private static double dot(double[] a, int column, int from, int to, double[] y) {
    double sum = 0;
    for (int i = from; i < to; i++) {
      sum += a[column + i] * y[i];
    }
    return sum;
  }
}
