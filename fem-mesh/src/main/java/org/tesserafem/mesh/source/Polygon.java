package org.tesserafem.mesh.source;

import java.util.function.DoubleBinaryOperator;
import org.tesserafem.mesh.MeshSource;
import org.tesserafem.mesh.internal.polygon.Outline;
import org.tesserafem.mesh.internal.polygon.PolygonMesher;

/**
 * An immutable polygon with holes. Its meshes have all of its vertices as nodes and follow its
 * edges, and are the same on every run. A size is the wanted length of the cells' edges; thin parts
 * and short edges get smaller cells.
 */
public final class Polygon {
  private final Outline outline;

  Polygon(String wkt) {
    outline = Outline.parse(wkt);
  }

  /** Meshes with triangles that have no angle under 20 degrees, except at a sharper corner. */
  public MeshSource triangles(double size) {
    return triangles((x, y) -> size);
  }

  /** Does as {@link #triangles(double)} with a size that depends on x and y. */
  public MeshSource triangles(DoubleBinaryOperator size) {
    return PolygonMesher.triangles(outline, size);
  }

  /** Meshes with convex quadrilaterals only. */
  public MeshSource quadrilaterals(double size) {
    return quadrilaterals((x, y) -> size);
  }

  /** Does as {@link #quadrilaterals(double)} with a size that depends on x and y. */
  public MeshSource quadrilaterals(DoubleBinaryOperator size) {
    return PolygonMesher.quadrilaterals(outline, size);
  }
}
