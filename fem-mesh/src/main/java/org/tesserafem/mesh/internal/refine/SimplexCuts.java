package org.tesserafem.mesh.internal.refine;

import org.tesserafem.base.internal.IntList;
import org.tesserafem.mesh.CellShape;

/** How uniform refinement cuts a triangle or a tetrahedron, for those who cut single cells. */
public final class SimplexCuts {
  private SimplexCuts() {}

  /**
   * Returns for each variant the vertices of each child in turn. A vertex is a bit set of the
   * parent's vertices: one for a corner, two for the middle of an edge.
   */
  public static int[][] children(CellShape simplex) {
    int[][] variants = new int[ChildShapes.variants(simplex)][];
    for (int variant = 0; variant < variants.length; variant++) {
      IntList points = new IntList();
      for (double[][] child : ChildShapes.of(simplex, variant)) {
        for (double[] point : child) {
          points.add(ends(point));
        }
      }
      variants[variant] = points.toArray();
    }
    return variants;
  }

  /** Returns the variant of the tetrahedron whose vertices start at {@code first}. */
  public static int variant(double[] xyz, int[] nodes, int first) {
    return ChildShapes.diagonal(xyz, nodes, first);
  }

  private static int ends(double[] point) {
    int bits = 0;
    double sum = 0;
    for (int axis = 0; axis < point.length; axis++) {
      bits |= point[axis] > 0 ? 2 << axis : 0;
      sum += point[axis];
    }
    return sum < 1 ? bits | 1 : bits;
  }
}
