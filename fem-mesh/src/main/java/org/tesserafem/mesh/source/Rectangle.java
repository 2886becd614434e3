package org.tesserafem.mesh.source;

import org.tesserafem.mesh.CellShape;
import org.tesserafem.mesh.MeshSource;
import org.tesserafem.mesh.internal.Grid;

/** An immutable rectangle, to be cut into equal cells. */
public final class Rectangle {
  private final double[] origin;
  private final double[] size;

  Rectangle(double[] origin, double[] size) {
    this.origin = origin;
    this.size = size;
  }

  /** Returns this rectangle with its lower left corner there instead of at (0, 0). */
  public Rectangle origin(double x, double y) {
    return new Rectangle(new double[] {x, y}, size);
  }

  /** Cuts each of nx by ny blocks into two triangles, from lower left to upper right. */
  public MeshSource triangles(int nx, int ny) {
    return Grid.cartesian(CellShape.TRIANGLE, origin, size, nx, ny);
  }

  public MeshSource quadrilaterals(int nx, int ny) {
    return Grid.cartesian(CellShape.QUADRILATERAL, origin, size, nx, ny);
  }
}
