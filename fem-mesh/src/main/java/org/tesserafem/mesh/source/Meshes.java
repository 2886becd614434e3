package org.tesserafem.mesh.source;

import java.nio.file.Path;
import org.tesserafem.mesh.Mesh;
import org.tesserafem.mesh.MeshSource;
import org.tesserafem.mesh.internal.MeshData;
import org.tesserafem.mesh.internal.build.NodeMerger;
import org.tesserafem.mesh.internal.inspect.CoincidentNodes;
import org.tesserafem.mesh.internal.refine.RefinedMesh;

/**
 * Generates, reads and writes meshes. Bad sizes and bad files are refused with an {@link
 * org.tesserafem.base.InputException}.
 *
 * <pre>{@code
 * MeshSource beam = Meshes.box(4, 1, 1).hexahedra(40, 10, 10);
 * }</pre>
 */
public final class Meshes {
  private Meshes() {}

  /**
   * Reads and checks a Gmsh file (MSH 2.2 or 4.1, text or binary) or an Abaqus or CalculiX input
   * file, gzipped or not. Unused nodes are left out, repeated cells count once, and reversed cells
   * are turned round; a tangled or degenerate cell is refused.
   */
  public static Mesh read(Path file) {
    return MeshFiles.read(file);
  }

  /**
   * Writes a mesh with its groups and tags, whole or not at all: for ParaView if the name ends in
   * {@code .vtu}, as binary MSH 4.1 if it ends in {@code .msh}.
   */
  public static void write(MeshSource mesh, Path file) {
    MeshFiles.write(mesh, file);
  }

  /**
   * Glues parts that touch, and closes any crack too. Nodes coincide within a millionth of the
   * mesh's extent, or a hundredth of its shortest edge if that is less. The first keeps its place
   * and tag.
   */
  public static Mesh mergeCoincidentNodes(MeshSource mesh) {
    MeshData data = MeshData.of(mesh);
    return NodeMerger.merge(data, CoincidentNodes.find(data));
  }

  /** Merges the nodes up to a distance apart, which must be under half the shortest edge. */
  public static Mesh mergeCoincidentNodes(MeshSource mesh, double tolerance) {
    MeshData data = MeshData.of(mesh);
    return NodeMerger.merge(data, CoincidentNodes.find(data, tolerance));
  }

  /** Starts a rectangle, whose sides are the groups {@code xmin xmax ymin ymax}. */
  public static Rectangle rectangle(double width, double height) {
    return new Rectangle(new double[2], new double[] {width, height});
  }

  /** Starts a box, whose sides are the groups {@code xmin xmax ymin ymax zmin zmax}. */
  public static Box box(double x, double y, double z) {
    return new Box(new double[3], new double[] {x, y, z});
  }

  /**
   * Starts a sector of a ring about the origin, from the x axis anticlockwise. Its sides are the
   * groups {@code inner outer start end}. At 360 degrees it is closed, and has only the first two.
   */
  public static Ring ring(double inner, double outer, double degrees) {
    return new Ring(inner, outer, degrees);
  }

  /**
   * Starts a polygon from well-known text, such as {@code POLYGON ((0 0, 4 0, 4 3, 0 0))}, with the
   * holes after the outer ring. Its rings are the groups {@code outer hole1 hole2} and so on.
   */
  public static Polygon polygon(String wkt) {
    return new Polygon(wkt);
  }

  /**
   * Cuts every cell into 4, or in 3D into 8, {@code levels} times over. The shape, the cell types
   * and the groups stay, and the old nodes keep their indices. The children of cell {@code c} are
   * the cells from {@code 4c}, or {@code 8c}.
   */
  public static MeshSource refine(MeshSource source, int levels) {
    return RefinedMesh.of(source, levels);
  }
}
