package org.tesserafem.examples.internal.overlap;

import java.util.Arrays;
import org.tesserafem.assembly.internal.quadrature.Points;
import org.tesserafem.assembly.internal.quadrature.Quadrature;
import org.tesserafem.assembly.internal.quadrature.Rule;
import org.tesserafem.mesh.CellShape;
import org.tesserafem.mesh.MeshSource;
import org.tesserafem.mesh.internal.CellBlock;
import org.tesserafem.mesh.internal.MeshData;

/**
 * The H1 error of a linear solution of the {@link BoundaryLayer} problem. A rule on whole cells
 * misses a layer that is thinner than they are, so near it they are bisected along the flow until
 * they are as thin as it is.
 */
final class LayerError {
  private static final double OUTLET = 2;

  private final double epsilon;
  private final double far;
  private final Rule rule = Quadrature.on(CellShape.TETRAHEDRON, 5);

  /** The computed solution's gradient in the cell in hand. */
  private final double[] gradient = new double[3];

  private LayerError(double epsilon) {
    this.epsilon = epsilon;
    far = Math.exp(-OUTLET / epsilon);
  }

  static double h1(double epsilon, MeshSource tetrahedra, double[] values) {
    MeshData mesh = MeshData.of(tetrahedra);
    LayerError error = new LayerError(epsilon);
    CellBlock block = mesh.blocks().get(0);
    double[][] corners = new double[4][4];
    double sum = 0;
    for (int cell = 0; cell < mesh.cellCount(); cell++) {
      for (int k = 0; k < corners.length; k++) {
        System.arraycopy(mesh.coordinates(), 3 * block.node(cell, k), corners[k], 0, 3);
        corners[k][3] = values[block.node(cell, k)];
      }
      sum += error.overCell(corners);
    }
    return Math.sqrt(sum);
  }

  /** Each corner is x, y, z and the computed value. */
  private double overCell(double[][] corners) {
    double[][] sides = new double[3][];
    Arrays.setAll(sides, k -> Points.difference(corners[k + 1], corners[0]));
    Arrays.fill(gradient, 0);
    double determinant = 0;
    for (int k = 0; k < 3; k++) {
      double[] normal = Points.cross(sides[(k + 1) % 3], sides[(k + 2) % 3]);
      determinant = normal[0] * sides[k][0] + normal[1] * sides[k][1] + normal[2] * sides[k][2];
      Points.addScaled(gradient, sides[k][3] / determinant, normal);
    }
    return Math.abs(determinant) * mean(corners);
  }

  /** Returns the integral over a part of the cell, as if it were the reference cell. */
  private double mean(double[][] corners) {
    int first = 0;
    int last = 0;
    for (int k = 1; k < corners.length; k++) {
      first = corners[k][0] < corners[first][0] ? k : first;
      last = corners[k][0] > corners[last][0] ? k : last;
    }
    if (corners[last][0] - corners[first][0] <= epsilon + (OUTLET - corners[last][0]) / 2) {
      return byRule(corners);
    }
    double[] middle =
        Points.blend(new double[] {0.5, 0.5}, new double[][] {corners[first], corners[last]});
    double[][] upstream = corners.clone();
    double[][] downstream = corners.clone();
    upstream[last] = middle;
    downstream[first] = middle;
    return (mean(upstream) + mean(downstream)) / 2;
  }

  private double byRule(double[][] corners) {
    double sum = 0;
    for (int q = 0; q < rule.size(); q++) {
      double[] at = rule.points()[q];
      sum +=
          rule.weights()[q]
              * squaredError(
                  entry(corners, at, 0),
                  entry(corners, at, 1),
                  entry(corners, at, 2),
                  entry(corners, at, 3));
    }
    return sum;
  }

  private static double entry(double[][] corners, double[] at, int k) {
    double origin = corners[0][k];
    return origin
        + at[0] * (corners[1][k] - origin)
        + at[1] * (corners[2][k] - origin)
        + at[2] * (corners[3][k] - origin);
  }

  private double squaredError(double x, double y, double z, double computed) {
    double layer = Math.exp((x - OUTLET) / epsilon);
    double profile = x - OUTLET * (layer - far) / (1 - far);
    double slope = 1 - OUTLET * layer / (epsilon * (1 - far));
    double alongY = y * (1 - y);
    double alongZ = z * (1 - z);
    double value = profile * alongY * alongZ - computed;
    double dx = slope * alongY * alongZ - gradient[0];
    double dy = profile * (1 - 2 * y) * alongZ - gradient[1];
    double dz = profile * alongY * (1 - 2 * z) - gradient[2];
    return value * value + dx * dx + dy * dy + dz * dz;
  }
}
