package org.tesserafem.mesh.internal.vtk;

import java.util.Arrays;
import org.tesserafem.mesh.CellShape;
import org.tesserafem.mesh.internal.CellType;
import org.tesserafem.mesh.internal.NodeOrder;

/**
 * One of VTK's cell types.
 *
 * @param ourNodes our node for each of VTK's
 */
record VtkType(int code, int[] ourNodes) {
  private static final String WEDGE = "01 12 20 34 45 53 03 14 25 0134 1245 0235";
  private static final String HEXAHEDRON =
      "01 12 23 30 45 56 67 74 04 15 26 37 0347 1256 0145 2367 0123 4567 01234567";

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
          case WEDGE18 -> 32;
          case HEXAHEDRON8 -> 12;
          case HEXAHEDRON20 -> 25;
          case HEXAHEDRON27 -> 29;
        };
    String middles =
        switch (type.shape()) {
          case LINE, TRIANGLE, TETRAHEDRON -> "01 12 20 03 13 23";
          case QUADRILATERAL -> "01 12 23 30 0123";
          case WEDGE -> WEDGE;
          case HEXAHEDRON -> HEXAHEDRON;
        };
    int[] ours = NodeOrder.of(type, middles);
    if (type.shape() == CellShape.WEDGE) {
      // The base of a wedge in VTK faces away from its top.
      // not.
      int[] mirror = NodeOrder.mirror(type);
      Arrays.setAll(ours, k -> mirror[ours[k]]);
    }
    return new VtkType(code, ours);
  }
}
