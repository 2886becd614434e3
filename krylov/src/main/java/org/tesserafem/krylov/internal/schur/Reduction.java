package org.tesserafem.krylov.internal.schur;

import java.util.Arrays;
import org.tesserafem.krylov.internal.ilu.LocalSettings;
import org.tesserafem.krylov.internal.ilu.Triangles;
import org.tesserafem.linalg.internal.BlockRows;

/**
 * The first level of ARMS: a subdomain's matrix {@code [B F; E C]} with B factorised. The groups in
 * B are small, so nothing is dropped from their factors for its size alone. Products with the Schur
 * complement are then right for the modes of least energy too, on which dropping would stall GMRES.
 */
final class Reduction {
  private final Triangles groups;
  private final BlockRows right;
  private final BlockRows below;
  private final BlockRows corner;
  private final double[] inGroups;

  Reduction(BlockRows a, int grouped, int fill, boolean definite) {
    int n = a.rowCount();
    LocalSettings whole = new LocalSettings(LocalSettings.Kind.ILUT, 0, 0, fill, 0, 0);
    groups = Triangles.stable(Triangles.block(a, 0, grouped, 0, grouped), grouped, whole, definite);
    right = Triangles.block(a, 0, grouped, grouped, n);
    below = Triangles.block(a, grouped, n, 0, grouped);
    corner = Triangles.block(a, grouped, n, grouped, n);
    inGroups = new double[grouped];
  }

  Triangles groups() {
    return groups;
  }

  /** Sets the product to {@code (C - E B^-1 F) y}. */
  void multiply(double[] y, double[] product) {
    Arrays.fill(inGroups, 0);
    Products.add(1, right, y, inGroups, 0);
    groups.solve(inGroups);
    Arrays.fill(product, 0, corner.rowCount(), 0);
    Products.add(1, corner, y, product, 0);
    Products.add(-1, below, inGroups, product, 0);
  }

  /** For the right side {@code (f, g)}, sets the load to {@code g - E B^-1 f}. */
  void descend(double[] rightSide, double[] load) {
    System.arraycopy(rightSide, 0, inGroups, 0, inGroups.length);
    groups.solve(inGroups);
    System.arraycopy(rightSide, inGroups.length, load, 0, corner.rowCount());
    Products.add(-1, below, inGroups, load, 0);
  }

  /** Replaces the right side {@code (f, g)} by {@code (B^-1 (f - F y), y)}. */
  void ascend(double[] y, double[] rightSide) {
    Products.add(-1, right, y, rightSide, 0);
    groups.solve(rightSide);
    System.arraycopy(y, 0, rightSide, inGroups.length, corner.rowCount());
  }
}
