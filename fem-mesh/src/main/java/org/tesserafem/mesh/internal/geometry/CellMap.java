package org.tesserafem.mesh.internal.geometry;

import org.tesserafem.mesh.CellShape;
import org.tesserafem.mesh.internal.CellType;

/**
 * The Jacobians of one cell at a time, at fixed reference points. A Jacobian is its three columns
 * in turn; the caller chooses the third for a cell of two dimensions.
 */
public final class CellMap {
  private final int dimension;
  private final int nodeCount;
  private final double[][][] gradients;
  private final double[] positions;

  public CellMap(CellType type, double[][] points) {
    dimension = type.shape().dimension();
    nodeCount = type.nodeCount();
    positions = new double[3 * nodeCount];
    gradients = new double[points.length][][];
    for (int point = 0; point < points.length; point++) {
      gradients[point] = type.basis().gradients(points[point]);
    }
  }

  /** Returns the tensor grid of some abscissae, axis 0 fastest, collapsed into a shape (Duffy). */
  public static double[][] collapsedGrid(CellShape shape, double[] abscissae) {
    int n = abscissae.length;
    double[][] points = new double[shape.dimension() == 2 ? n * n : n * n * n][shape.dimension()];
    for (int p = 0; p < points.length; p++) {
      double[] point = points[p];
      for (int axis = 0, rest = p; axis < point.length; axis++, rest /= n) {
        point[axis] = abscissae[rest % n];
      }
      for (int axis = 1; axis < simplexAxes(shape); axis++) {
        for (int lower = 0; lower < axis; lower++) {
          point[lower] *= 1 - point[axis];
        }
      }
    }
    return points;
  }

  /** Returns how many of a shape's first axes span a simplex. */
  public static int simplexAxes(CellShape shape) {
    return shape.isSimplex() ? shape.dimension() : shape == CellShape.WEDGE ? 2 : 1;
  }

  /** Takes the cell whose nodes start at {@code first}, with its first node as the origin. */
  public void load(double[] coordinates, int space, int[] nodes, int first) {
    int origin = space * nodes[first];
    for (int k = 1; k < nodeCount; k++) {
      int node = space * nodes[first + k];
      positions[3 * k] = coordinates[node] - coordinates[origin];
      positions[3 * k + 1] = coordinates[node + 1] - coordinates[origin + 1];
      positions[3 * k + 2] = space == 3 ? coordinates[node + 2] - coordinates[origin + 2] : 0;
    }
  }

  /** Returns the loaded nodes, three coordinates each. */
  double[] positions() {
    return positions;
  }

  /** Fills as many columns as the cell has dimensions. */
  public void jacobian(int point, double[] columns) {
    for (int axis = 0; axis < dimension; axis++) {
      combine(gradients[point][axis], positions, columns, 3 * axis);
    }
  }

  private static void combine(double[] weights, double[] positions, double[] target, int at) {
    double x = 0;
    double y = 0;
    double z = 0;
    for (int k = 1; k < weights.length; k++) {
      x += weights[k] * positions[3 * k];
      y += weights[k] * positions[3 * k + 1];
      z += weights[k] * positions[3 * k + 2];
    }
    target[at] = x;
    target[at + 1] = y;
    target[at + 2] = z;
  }

  /** Makes the third column the unit normal of the first two, or NaN if they have none. */
  public static void completeWithNormal(double[] columns) {
    cross(columns, 0, 3, columns, 6);
    double length = length(columns, 6);
    for (int i = 6; i < 9; i++) {
      columns[i] /= length;
    }
  }

  public static double determinant(double[] c) {
    return c[6] * (c[1] * c[5] - c[2] * c[4])
        + c[7] * (c[2] * c[3] - c[0] * c[5])
        + c[8] * (c[0] * c[4] - c[1] * c[3]);
  }

  static void cross(double[] c, int a, int b, double[] target, int at) {
    target[at] = c[a + 1] * c[b + 2] - c[a + 2] * c[b + 1];
    target[at + 1] = c[a + 2] * c[b] - c[a] * c[b + 2];
    target[at + 2] = c[a] * c[b + 1] - c[a + 1] * c[b];
  }

  static double length(double[] c, int at) {
    return Math.sqrt(c[at] * c[at] + c[at + 1] * c[at + 1] + c[at + 2] * c[at + 2]);
  }
}
