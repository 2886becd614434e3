package org.tesserafem.mesh.internal.polygon;

import java.util.function.DoubleBinaryOperator;
import org.tesserafem.mesh.internal.MeshData;

/** Meshes a polygon. The same polygon and size always give the same mesh. */
public final class PolygonMesher {
  private static final int TRIANGLE_PASSES = 3;
  private static final int QUADRILATERAL_PASSES = 5;

  private PolygonMesher() {}

  public static MeshData triangles(Outline outline, DoubleBinaryOperator size) {
    return Cells.of(triangulate(outline, size, 1)).toMesh(outline.ringCount());
  }

  public static MeshData quadrilaterals(Outline outline, DoubleBinaryOperator size) {
    Cells cells = Quadrilaterals.of(triangulate(outline, size, 2));
    Smoother.smooth(cells, QUADRILATERAL_PASSES);
    return cells.toMesh(outline.ringCount());
  }

  private static Triangulation triangulate(
      Outline outline, DoubleBinaryOperator wanted, int coarsening) {
    Triangulation mesh = ConstrainedDelaunay.of(outline);
    SizeField size = new SizeField(wanted, coarsening, outline.resolution(), mesh);
    mesh.reserve(mesh.vertexCount + (int) (0.55 * size.expectedTriangles()));
    Cavity cavity = new Cavity(mesh);
    Boundary boundary = new Boundary(mesh, cavity, size, outline.resolution());
    boundary.divide();
    Refiner refiner = new Refiner(mesh, cavity, boundary, size);
    refiner.clearBoundary();
    new Front(mesh, cavity, refiner, size).advance();
    refiner.refine();
    Smoother.smooth(Cells.of(mesh), TRIANGLE_PASSES);
    mesh.makeDelaunay();
    return mesh;
  }
}
