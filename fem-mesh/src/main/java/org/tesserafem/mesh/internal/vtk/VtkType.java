package org.tesserafem.mesh.internal.vtk;

import java.util.Arrays;
import org.tesserafem.mesh.internal.CellType;
import org.tesserafem.mesh.internal.NodeOrder;

/**
 * One of VTK's cell types. The wedge of 18 nodes and the hexahedron of 27 go as Lagrange cells,
 * because VTK 9.1 cuts its fixed types for them into wrong tetrahedra, and so misjudges volumes.
 *
 * @param ourNodes our node for each of VTK's
 */
record VtkType(int code, int[] ourNodes) {
  private static final String WEDGE = "01 12 20 34 45 53 03 14 25 0134 1245 0235";
  private static final String HEXAHEDRON = "01 12 23 30 45 56 67 74 04 15 26 37";

  /** In files of version 1.0 the last two edges are swapped; VTK's reader swaps them back. */
  private static final String LAGRANGE_HEXAHEDRON =
      "01 12 23 30 45 56 67 74 04 15 37 26 0347 1256 0145 2367 0123 4567 01234567";

  static VtkType of(CellType type) {
    int code =
        switch (type) {
          case TRIANGLE3 -> 5;
          case TRIANGLE6 -> 22;
          case QUADRILATERAL4 -> 9;
          case QUADRILATERAL8 -> 23;
          case QUADRILATERAL9 -> 28;
          case TETRAHEDRON4 -> 10;
          case TETRAHEDRON10 -> 24;
          case WEDGE6 -> 13;
          case WEDGE15 -> 26;
          case WEDGE18 -> 73;
          case HEXAHEDRON8 -> 12;
          case HEXAHEDRON20 -> 25;
          case HEXAHEDRON27 -> 72;
        };
    String middles =
        switch (type.shape()) {
          case LINE, TRIANGLE, TETRAHEDRON -> "01 12 20 03 13 23";
          case QUADRILATERAL -> "01 12 23 30 0123";
          case WEDGE -> WEDGE;
          case HEXAHEDRON -> type.isSerendipity() ? HEXAHEDRON : LAGRANGE_HEXAHEDRON;
        };
    int[] ours = NodeOrder.of(type, middles);
    if (type == CellType.WEDGE6 || type == CellType.WEDGE15) {
      // The base of VTK's fixed wedges faces away from their top.
      int[] mirror = NodeOrder.mirror(type);
      Arrays.setAll(ours, k -> mirror[ours[k]]);
    }
    return new VtkType(code, ours);
  }
}
