package org.tesserafem.mesh.source;

import org.tesserafem.mesh.CellShape;
import org.tesserafem.mesh.MeshSource;
import org.tesserafem.mesh.internal.Grid;

/** An immutable ring or sector, to be cut into straight-sided cells at equal radii and angles. */
public final class Ring {
  private final double inner;
  private final double outer;
  private final double degrees;

  Ring(double inner, double outer, double degrees) {
    this.inner = inner;
    this.outer = outer;
    this.degrees = degrees;
  }

  /** Cuts each block into two triangles, from its inner start to its outer end. */
  public MeshSource triangles(int radial, int angular) {
    return Grid.ring(CellShape.TRIANGLE, inner, outer, degrees, radial, angular);
  }

  public MeshSource quadrilaterals(int radial, int angular) {
    return Grid.ring(CellShape.QUADRILATERAL, inner, outer, degrees, radial, angular);
  }
}
