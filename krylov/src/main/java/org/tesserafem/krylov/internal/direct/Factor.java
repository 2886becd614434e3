package org.tesserafem.krylov.internal.direct;

/** The triangular factors of a matrix. Vectors are in the matrix's own numbering and scaling. */
interface Factor {
  /** Solves A x = b; the two may be one array. */
  void solve(double[] b, double[] x);

  /** Solves A<sup>T</sup> x = b; the two may be one array. */
  void solveTransposed(double[] b, double[] x);

  /** Returns the count of entries in the factors. */
  long entries();

  /** Returns the smallest pivot of the matrix as scaled to entries of about 1. */
  Pivot smallestPivot();

  /** Returns the scaling that gives the matrix entries of about 1. */
  Scaling scaling();

  /** A pivot's magnitude, and its row in the matrix. */
  record Pivot(int row, double size) {}
}
