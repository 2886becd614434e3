package org.tesserafem.krylov.internal.ilu;

import org.tesserafem.linalg.internal.BlockMatrix;

/** ILU(k) or ILUT of a matrix's leading square in some arrangement. */
public final class IncompleteFactors {
  private final Arrangement arrangement;
  private final Triangles triangles;
  private final double[] work;

  public IncompleteFactors(BlockMatrix a, Arrangement arrangement, LocalSettings settings) {
    this.arrangement = arrangement;
    int n = arrangement.size();
    triangles = Triangles.stable(arrangement.square(a), n, settings, arrangement.definite());
    work = new double[n];
  }

  public Triangles triangles() {
    return triangles;
  }

  /** Solves with the factors, on vectors in the matrix's own order. */
  public void solve(double[] r, double[] z) {
    arrangement.gather(r, work);
    triangles.solve(work);
    arrangement.scatter(work, z);
  }
}
