package org.tesserafem.mesh.internal.refine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tesserafem.mesh.CellShape;

/** The children of each reference cell, as the reference coordinates of their vertices. */
final class ChildShapes {
  /** The pairs of opposite edges of a tetrahedron, whose middles are the inner diagonals. */
  private static final int[][] OPPOSITE_EDGES = {{0, 1, 2, 3}, {0, 2, 3, 1}, {0, 3, 1, 2}};

  private static final double TIE = 1e-6;

  private ChildShapes() {}

  /** Returns in how many ways a shape can be cut. */
  static int variants(CellShape shape) {
    return shape == CellShape.TETRAHEDRON ? OPPOSITE_EDGES.length : 1;
  }

  /** Returns the children, each oriented as the parent is: first one at each vertex. */
  static List<double[][]> of(CellShape shape, int variant) {
    List<double[][]> children = new ArrayList<>();
    int vertices = shape.entityCount(0);
    for (int corner = 0; corner < vertices; corner++) {
      double[][] child = new double[vertices][];
      for (int v = 0; v < vertices; v++) {
        child[v] = middle(shape, corner, v);
      }
      children.add(child);
    }
    if (shape == CellShape.TRIANGLE) {
      children.add(middles(shape, 1, 2, 2, 0, 0, 1));
    } else if (shape == CellShape.WEDGE) {
      children.add(middles(shape, 1, 2, 2, 0, 0, 1, 1, 5, 2, 3, 0, 4));
      children.add(middles(shape, 1, 5, 2, 3, 0, 4, 4, 5, 5, 3, 3, 4));
    } else if (shape == CellShape.TETRAHEDRON) {
      int[] v = OPPOSITE_EDGES[variant];
      int[] around = {v[0], v[2], v[0], v[3], v[1], v[3], v[1], v[2], v[0], v[2]};
      for (int i = 0; i < 8; i += 2) {
        children.add(
            middles(
                shape,
                v[0],
                v[1],
                v[2],
                v[3],
                around[i],
                around[i + 1],
                around[i + 2],
                around[i + 3]));
      }
    }
    return children;
  }

  /**
   * Chooses a tetrahedron's shortest inner diagonal, which keeps the shapes from degrading (Zhang).
   * It joins the opposite edges whose squares have the largest sum. Of two that tie, the one that
   * avoids the longer edge cuts a Kuhn tetrahedron into Kuhn tetrahedra.
   */
  static int diagonal(double[] xyz, int[] nodes, int first) {
    int best = 0;
    double bestSum = 0;
    double bestLonger = 0;
    for (int variant = 0; variant < OPPOSITE_EDGES.length; variant++) {
      int[] v = OPPOSITE_EDGES[variant];
      double one = square(xyz, nodes[first + v[0]], nodes[first + v[1]]);
      double other = square(xyz, nodes[first + v[2]], nodes[first + v[3]]);
      double sum = one + other;
      double longer = Math.max(one, other);
      if (sum > bestSum * (1 + TIE) || (sum > bestSum * (1 - TIE) && longer < bestLonger)) {
        best = variant;
        bestSum = sum;
        bestLonger = longer;
      }
    }
    return best;
  }

  private static double square(double[] xyz, int a, int b) {
    double x = xyz[3 * a] - xyz[3 * b];
    double y = xyz[3 * a + 1] - xyz[3 * b + 1];
    double z = xyz[3 * a + 2] - xyz[3 * b + 2];
    return x * x + y * y + z * z;
  }

  private static double[][] middles(CellShape shape, int... pairs) {
    double[][] points = new double[pairs.length / 2][];
    Arrays.setAll(points, i -> middle(shape, pairs[2 * i], pairs[2 * i + 1]));
    return points;
  }

  private static double[] middle(CellShape shape, int a, int b) {
    double[] point = shape.vertex(a);
    double[] other = shape.vertex(b);
    Arrays.setAll(point, axis -> (point[axis] + other[axis]) / 2);
    return point;
  }
}
