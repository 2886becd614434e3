package org.tesserafem.mesh.internal.abaqus;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tesserafem.base.internal.InputScanner;
import org.tesserafem.mesh.internal.CellType;
import org.tesserafem.mesh.internal.NodeOrder;

/**
 * The geometry behind an element's name. What the name says of the formulation is ignored.
 *
 * @param cell null for a line
 * @param shell whether faces are labelled as a shell's
 */
record AbaqusType(int nodeCount, @Nullable CellType cell, boolean shell) {
  private static final List<String> SOLIDS = words("C3D DC3D DCC3D AC3D F3D EMC3D Q3D SC CSS");
  private static final List<String> PLANES =
      words("CPS CPE CPEG CAX CGAX DC2D DCC2D DCAX AC2D ACAX");
  private static final List<String> SHELLS = words("S DS STRI M3D");
  private static final List<String> LINES = words("T2D T3D DC1D");

  /** Springs, masses, connectors and rigid bodies; like pipe networks (D), no continuum. */
  private static final List<String> DISCRETE =
      words("SPRING DASHPOT MASS ROTARYI HEATCAP CONN GAP DCOUP JOINT R2D R3D RAX RB2D RB3D SFM");

  private static final String WEDGE = "01 12 20 34 45 53 03 14 25";
  private static final String HEXAHEDRON = "01 12 23 30 45 56 67 74 04 15 26 37";

  private static List<String> words(String text) {
    return List.of(text.split(" ", -1));
  }

  /** Returns the type of an *ELEMENT line, or null for one to pass over, or refuses it by name. */
  static @Nullable AbaqusType of(Keyword keyword) {
    String name = Keyword.squeeze(keyword.require("TYPE"));
    if (name.equals("D") || DISCRETE.stream().anyMatch(name::startsWith)) {
      return null;
    }
    if (name.matches("(B|PIPE)[23][123].*")) {
      return new AbaqusType(name.matches("[A-Z]+[23]2.*") ? 3 : 2, null, false);
    }
    int line = nodeCount(name, LINES);
    if (line == 2 || line == 3) {
      return new AbaqusType(line, null, false);
    }
    int solid = name.endsWith("V") ? 0 : nodeCount(name, SOLIDS);
    int shell = name.equals("STRI65") ? 6 : nodeCount(name, SHELLS);
    int flat = Math.max(shell, nodeCount(name, PLANES));
    for (CellType type : CellType.values()) {
      boolean known = type != CellType.WEDGE18 && type != CellType.HEXAHEDRON27;
      if (known && type.nodeCount() == (type.shape().dimension() == 3 ? solid : flat)) {
        return new AbaqusType(type.nodeCount(), type, shell > 0);
      }
    }
    throw keyword.error(
        "the element type "
            + InputScanner.quote(name)
            + (solid == 5 ? ", a pyramid," : "")
            + " is not supported; use solids of 4, 6, 8, 10, 15 or 20 nodes, or plane or shell"
            + " elements of 3, 4, 6, 8 or 9");
  }

  /** Returns the number that follows one of some prefixes, or 0. */
  private static int nodeCount(String name, List<String> families) {
    for (String family : families) {
      int count = 0;
      int at = name.startsWith(family) ? family.length() : name.length();
      for (;
          at < name.length() && count < 100 && name.charAt(at) >= '0' && name.charAt(at) <= '9';
          at++) {
        count = 10 * count + name.charAt(at) - '0';
      }
      if (count > 0) {
        return count;
      }
    }
    return 0;
  }

  int dimension() {
    return cell == null ? 1 : cell.shape().dimension();
  }

  /** Returns for each of our nodes its position in the file's list. */
  int[] positions() {
    if (cell == null) {
      return new int[] {0, nodeCount - 1};
    }
    String middles =
        switch (cell.shape()) {
          case LINE, TRIANGLE, TETRAHEDRON -> "01 12 20 03 13 23";
          case QUADRILATERAL -> "01 12 23 30 0123";
          case WEDGE -> WEDGE;
          case HEXAHEDRON -> HEXAHEDRON;
        };
    return NodeOrder.inverse(NodeOrder.of(cell, middles));
  }

  /** Tells whether a face label, which may be empty, means the element's own surface or length. */
  boolean isWhole(String label) {
    return switch (label) {
      case "SPOS", "SNEG", "SP", "SN" -> dimension() < 3;
      case "", "S1", "S2" -> shell || cell == null;
      default -> false;
    };
  }

  /** Returns the vertices of the face or edge with a label, or none if there is no such side. */
  int[] side(String label) {
    if (cell == null || label.length() != 2) {
      return new int[0];
    }
    // Our facets, in the order of S1, S2 and so on.
    String facets =
        switch (cell.shape()) {
          case LINE, TRIANGLE -> "012";
          case QUADRILATERAL, TETRAHEDRON -> "0123";
          case WEDGE -> "34012";
          case HEXAHEDRON -> "452130";
        };
    // CalculiX counts a shell's edges from S3.
    int index = label.charAt(1) - (shell && label.charAt(0) == 'S' ? '3' : '1');
    boolean lettered = label.charAt(0) == 'S' || (label.charAt(0) == 'E' && dimension() == 2);
    return lettered && index >= 0 && index < facets.length()
        ? cell.shape().entity(dimension() - 1, facets.charAt(index) - '0')
        : new int[0];
  }
}
