package org.tesserafem.assembly.internal.element;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.tesserafem.assembly.internal.quadrature.Points;
import org.tesserafem.assembly.internal.quadrature.Quadrature;
import org.tesserafem.assembly.internal.quadrature.Rule;
import org.tesserafem.mesh.CellShape;
import org.tesserafem.mesh.internal.NodalBasis;

/** Quadrature on one facet of a straight-edged cell in space. */
public final class PhysicalFacet {
  private static final List<Tabulated> RULES =
      List.of(Tabulated.on(2), Tabulated.on(3), Tabulated.on(4));

  private final double[][] points;
  private final double[] shares;
  private final double[] vectorArea;

  private record Tabulated(double[] weights, double[][] values, double[][][] gradients) {
    static Tabulated on(int corners) {
      CellShape shape = Quadrature.facetShape(corners);
      Rule rule = Quadrature.on(shape, 5);
      NodalBasis basis = new NodalBasis(shape, 1, false);
      return new Tabulated(
          rule.weights(),
          Arrays.stream(rule.points()).map(basis::values).toArray(double[][]::new),
          Arrays.stream(rule.points()).map(basis::gradients).toArray(double[][][]::new));
    }
  }

  /** Takes the cell's vertices, each with three coordinates. */
  public PhysicalFacet(CellShape shape, int facet, double[][] cellVertices) {
    int[] indices = shape.entity(shape.dimension() - 1, facet);
    double[][] corners = new double[indices.length][];
    Arrays.setAll(corners, k -> cellVertices[indices[k]]);
    Tabulated rule = RULES.get(corners.length - 2);
    // An edge's normal lies in the plane of its cell.
    double[] up = shape.dimension() == 2 ? unitNormal(cellVertices) : new double[0];
    points = new double[rule.weights.length][];
    shares = new double[points.length];
    vectorArea = new double[3];
    double area = 0;
    for (int q = 0; q < points.length; q++) {
      points[q] = Points.blend(rule.values[q], corners);
      double[][] slopes = rule.gradients[q];
      double[] normal =
          Points.cross(
              Points.blend(slopes[0], corners),
              slopes.length == 1 ? up : Points.blend(slopes[1], corners));
      Points.addScaled(vectorArea, rule.weights[q], normal);
      shares[q] = rule.weights[q] * Points.norm(normal);
      area += shares[q];
    }
    for (int q = 0; q < shares.length; q++) {
      shares[q] /= area;
    }
  }

  private static double[] unitNormal(double[][] vertices) {
    double[] normal =
        Points.cross(
            Points.difference(vertices[2], vertices[0]),
            Points.difference(vertices[vertices.length - 1], vertices[1]));
    double length = Points.norm(normal);
    return new double[] {normal[0] / length, normal[1] / length, normal[2] / length};
  }

  /** Returns the mean of a function with several components. */
  public double[] mean(UnaryOperator<double[]> function) {
    double[][] values = new double[points.length][];
    Arrays.setAll(values, q -> function.apply(points[q]));
    return Points.blend(shares, values);
  }

  public double[] centroid() {
    return Points.blend(shares, points);
  }

  /** Returns the integral of the outward unit normal. */
  public double[] vectorArea() {
    return vectorArea;
  }

  /** Returns how far the facet leaves a plane, relative to its size. */
  public double warp() {
    double area = Points.norm(vectorArea);
    double farthest = 0;
    for (double[] point : points) {
      farthest =
          Math.max(farthest, Math.abs(Points.dot(Points.difference(point, points[0]), vectorArea)));
    }
    return farthest / (area * Math.sqrt(area));
  }
}
