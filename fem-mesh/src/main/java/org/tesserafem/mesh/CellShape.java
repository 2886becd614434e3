package org.tesserafem.mesh;

import java.util.Locale;

/**
 * A reference cell. Coordinates run from 0 to 1.
 *
 * <pre>
 *   2            3-----2      3 (on z)     top: 3 4 5     top: 4 5 6 7
 *   | \          |     |      | 2 (on y)   over 0 1 2     over 0 1 2 3
 *   0--1         0-----1      0--1
 *  triangle  quadrilateral  tetrahedron      wedge         hexahedron
 * </pre>
 *
 * <p>A facet lists its vertices so that its normal points out of the cell: to the right of an edge
 * in 2D, and by the right-hand rule in 3D.
 */
@SuppressWarnings("ImmutableEnumChecker") // The arrays are copied on their way out.
public enum CellShape {
  LINE(new double[][] {{0}, {1}}, "01", ""),
  TRIANGLE(new double[][] {{0, 0}, {1, 0}, {0, 1}}, "01 12 20", "012"),
  QUADRILATERAL(new double[][] {{0, 0}, {1, 0}, {1, 1}, {0, 1}}, "01 12 23 30", "0123"),
  TETRAHEDRON(
      new double[][] {{0, 0, 0}, {1, 0, 0}, {0, 1, 0}, {0, 0, 1}},
      "01 12 20 03 13 23",
      "021 013 123 203"),
  WEDGE(
      new double[][] {{0, 0, 0}, {1, 0, 0}, {0, 1, 0}, {0, 0, 1}, {1, 0, 1}, {0, 1, 1}},
      "01 12 20 34 45 53 03 14 25",
      "0143 1254 2035 021 345"),
  HEXAHEDRON(
      new double[][] {
        {0, 0, 0}, {1, 0, 0}, {1, 1, 0}, {0, 1, 0}, {0, 0, 1}, {1, 0, 1}, {1, 1, 1}, {0, 1, 1}
      },
      "01 12 23 30 45 56 67 74 04 15 26 37",
      "0473 1265 0154 3762 0321 4567");

  private final double[][] vertices;
  private final int[][][] entities;

  CellShape(double[][] vertices, String edges, String faces) {
    this.vertices = vertices;
    int[] all = new int[vertices.length];
    int[][] corners = new int[vertices.length][];
    for (int v = 0; v < all.length; v++) {
      all[v] = v;
      corners[v] = new int[] {v};
    }
    entities = new int[][][] {corners, parse(edges), parse(faces), {all}};
  }

  private static int[][] parse(String text) {
    String[] words = text.isEmpty() ? new String[0] : text.split(" ", -1);
    int[][] lists = new int[words.length][];
    for (int i = 0; i < words.length; i++) {
      lists[i] = new int[words[i].length()];
      for (int k = 0; k < lists[i].length; k++) {
        lists[i][k] = words[i].charAt(k) - '0';
      }
    }
    return lists;
  }

  public int dimension() {
    return vertices[0].length;
  }

  /** Returns how many vertices (0), edges (1), faces (2) or volumes (3) the cell has. */
  public int entityCount(int dimension) {
    return dimension > dimension() ? 0 : entities[dimension].length;
  }

  /** Returns the vertices of one vertex, edge, face or volume. */
  public int[] entity(int dimension, int index) {
    return entities[dimension][index].clone();
  }

  /** Returns the reference coordinates of a vertex. */
  public double[] vertex(int index) {
    return vertices[index].clone();
  }

  /** Returns the mean of the vertices of one vertex, edge, face or volume. */
  public double[] centre(int dimension, int index) {
    int[] entity = entities[dimension][index];
    double[] centre = new double[dimension()];
    for (int axis = 0; axis < centre.length; axis++) {
      for (int vertex : entity) {
        centre[axis] += vertices[vertex][axis];
      }
      centre[axis] /= entity.length;
    }
    return centre;
  }

  public boolean isSimplex() {
    return vertices.length == dimension() + 1;
  }

  /** Returns the name as case files spell it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
