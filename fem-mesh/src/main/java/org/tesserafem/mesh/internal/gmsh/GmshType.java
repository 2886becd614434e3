package org.tesserafem.mesh.internal.gmsh;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tesserafem.base.internal.InputScanner;
import org.tesserafem.mesh.internal.CellType;
import org.tesserafem.mesh.internal.NodeOrder;

/**
 * One of Gmsh's element types.
 *
 * @param cell the type of a surface or volume element; null for a point or a line
 * @param middles what each node after the vertices lies amid, for {@link NodeOrder#of}
 */
record GmshType(int code, int dimension, int nodeCount, @Nullable CellType cell, String middles) {
  private static final String WEDGE = "01 02 03 12 14 25 34 35 45 0134 0235 1245";
  private static final String HEXAHEDRON =
      "01 03 04 12 15 23 26 37 45 47 56 67 0123 0145 0347 1256 2367 4567 01234567";

  static final List<GmshType> ALL =
      List.of(
          new GmshType(15, 0, 1, null, ""),
          new GmshType(1, 1, 2, null, ""),
          new GmshType(8, 1, 3, null, ""),
          of(2, CellType.TRIANGLE3, ""),
          of(9, CellType.TRIANGLE6, "01 12 20"),
          of(3, CellType.QUADRILATERAL4, ""),
          of(16, CellType.QUADRILATERAL8, "01 12 23 30"),
          of(10, CellType.QUADRILATERAL9, "01 12 23 30 0123"),
          of(4, CellType.TETRAHEDRON4, ""),
          of(11, CellType.TETRAHEDRON10, "01 12 20 03 23 13"),
          of(6, CellType.WEDGE6, ""),
          of(18, CellType.WEDGE15, WEDGE),
          of(13, CellType.WEDGE18, WEDGE),
          of(5, CellType.HEXAHEDRON8, ""),
          of(17, CellType.HEXAHEDRON20, HEXAHEDRON),
          of(12, CellType.HEXAHEDRON27, HEXAHEDRON));

  private static GmshType of(int code, CellType cell, String middles) {
    return new GmshType(code, cell.shape().dimension(), cell.nodeCount(), cell, middles);
  }

  /** Returns the type of a dimension that has so many nodes. */
  static GmshType withNodes(int dimension, int nodeCount) {
    for (GmshType type : ALL) {
      if (type.dimension == dimension && type.nodeCount == nodeCount) {
        return type;
      }
    }
    throw new IllegalArgumentException("no element of " + nodeCount + " nodes");
  }

  /** Returns the type with a code, or refuses it by name. */
  static GmshType withCode(int code, InputScanner in) {
    for (GmshType type : ALL) {
      if (type.code == code) {
        return type;
      }
    }
    String start = "element type " + code;
    if (code == 7 || code == 14 || code == 19) {
      throw in.error(
          start + ", a pyramid, is not supported; mesh with tetrahedra, wedges or hexahedra only");
    }
    String kind =
        switch (code) {
          case 20, 21, 22, 23, 24, 25 -> ", a triangle of order 3 or more,";
          case 26, 27, 28 -> ", a line of order 3 or more,";
          case 29, 30, 31, 32, 33 -> ", a tetrahedron of order 3 or more,";
          case 34, 35 -> ", a polygon or polyhedron,";
          case 36, 37, 38, 39, 40, 41 -> ", a quadrilateral of order 3 or more,";
          case 90, 91 -> ", a wedge of order 3 or more,";
          case 92, 93, 94 -> ", a hexahedron of order 3 or more,";
          default -> "";
        };
    throw in.error(start + kind + " is not supported; mesh with Mesh.ElementOrder = 1 or 2");
  }

  /** Returns our node for each of Gmsh's; of a line, for its ends. */
  int[] ourNodes() {
    return cell == null
        ? Arrays.copyOf(new int[] {0, 1}, dimension + 1)
        : NodeOrder.of(cell, middles);
  }
}
