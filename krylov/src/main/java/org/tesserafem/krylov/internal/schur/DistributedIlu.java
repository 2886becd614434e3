package org.tesserafem.krylov.internal.schur;

import org.tesserafem.krylov.internal.ilu.LocalSettings;
import org.tesserafem.krylov.internal.ilu.Triangles;
import org.tesserafem.krylov.internal.system.Preconditioner;
import org.tesserafem.linalg.internal.BlockRows;

/**
 * ILU(0) of a whole distributed matrix, couplings between subdomains included (Ma and Saad). All
 * subdomains eliminate their inner unknowns at once, and then their interfaces colour by colour.
 */
final class DistributedIlu implements Preconditioner {
  private final Triangles inner;
  private final InterfaceIlu shared;

  /** Collective: factorises the matrix that has this square, and the border's coupling. */
  DistributedIlu(BlockRows square, Border border, boolean definite) {
    Colouring colouring = Colouring.of(border.halo());
    inner = Triangles.stable(square, border.first(), LocalSettings.ILU0, definite);
    shared = new InterfaceIlu(inner.complement(), border, colouring, definite);
  }

  @Override
  public void apply(double[] r, double[] z) {
    System.arraycopy(r, 0, z, 0, inner.size());
    inner.forward(z, 0, inner.size());
    shared.solve(z);
    inner.backward(z, 0, inner.eliminated());
  }

  @Override
  public String describe() {
    return "the distributed ILU(0)";
  }

  double shift() {
    return Math.max(inner.shift(), shared.factors().shift());
  }

  long entries() {
    return inner.entries() + shared.factors().entries();
  }
}
