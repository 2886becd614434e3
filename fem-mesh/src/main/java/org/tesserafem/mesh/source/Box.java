package org.tesserafem.mesh.source;

import org.tesserafem.mesh.CellShape;
import org.tesserafem.mesh.MeshSource;
import org.tesserafem.mesh.internal.Grid;

/** An immutable box, to be cut into equal cells. */
public final class Box {
  private final double[] origin;
  private final double[] size;

  Box(double[] origin, double[] size) {
    this.origin = origin;
    this.size = size;
  }

  /** Returns this box with its lowest corner there instead of at (0, 0, 0). */
  public Box origin(double x, double y, double z) {
    return new Box(new double[] {x, y, z}, size);
  }

  /** Cuts each block into Kuhn's six tetrahedra, about the diagonal from its lowest corner. */
  public MeshSource tetrahedra(int nx, int ny, int nz) {
    return Grid.cartesian(CellShape.TETRAHEDRON, origin, size, nx, ny, nz);
  }

  /** Cuts each block into two wedges: a rectangle's triangles, drawn out along z. */
  public MeshSource wedges(int nx, int ny, int nz) {
    return Grid.cartesian(CellShape.WEDGE, origin, size, nx, ny, nz);
  }

  public MeshSource hexahedra(int nx, int ny, int nz) {
    return Grid.cartesian(CellShape.HEXAHEDRON, origin, size, nx, ny, nz);
  }
}
