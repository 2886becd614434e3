package org.tesserafem.assembly.internal.quadrature;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.tesserafem.mesh.CellShape;

/**
 * Rules with positive weights. The degree is the total one on a simplex, and that along each axis
 * on a quadrilateral or hexahedron.
 */
public final class Quadrature {
  private Quadrature() {}

  /** Returns a rule on the cell that is exact up to the degree. */
  public static Rule on(CellShape shape, int degree) {
    List<double[]> rows = rows(shape, degree);
    double[][] points = new double[rows.size()][];
    double[] weights = new double[rows.size()];
    for (int q = 0; q < points.length; q++) {
      points[q] = Arrays.copyOfRange(rows.get(q), 1, shape.dimension() + 1);
      weights[q] = rows.get(q)[0];
    }
    return new Rule(points, weights, -1, new double[0]);
  }

  /** Returns a rule on one facet, in the coordinates of the cell. */
  public static Rule onFacet(CellShape shape, int facet, int degree) {
    int dimension = shape.dimension();
    int[] vertices = shape.entity(dimension - 1, facet);
    Rule flat = on(facetShape(vertices.length), degree);
    double[] origin = shape.vertex(vertices[0]);
    double[] u = shape.vertex(vertices[1]);
    double[] v = shape.vertex(vertices[vertices.length - 1]);
    double[][] points = new double[flat.size()][dimension];
    for (int axis = 0; axis < dimension; axis++) {
      u[axis] -= origin[axis];
      v[axis] -= origin[axis];
      for (int q = 0; q < points.length; q++) {
        double[] s = flat.points()[q];
        points[q][axis] = origin[axis] + s[0] * u[axis] + (s.length > 1 ? s[1] * v[axis] : 0);
      }
    }
    double[] normal = dimension == 2 ? new double[] {u[1], -u[0]} : Points.cross(u, v);
    return new Rule(points, flat.weights(), facet, normal);
  }

  public static CellShape facetShape(int vertexCount) {
    return vertexCount == 2
        ? CellShape.LINE
        : vertexCount == 3 ? CellShape.TRIANGLE : CellShape.QUADRILATERAL;
  }

  /** Each row is a weight followed by its point. */
  private static List<double[]> rows(CellShape shape, int degree) {
    return switch (shape) {
      case LINE -> gauss(degree);
      case TRIANGLE -> triangle(degree);
      case QUADRILATERAL -> extrude(gauss(degree), degree);
      case TETRAHEDRON -> tetrahedron(degree);
      case WEDGE -> extrude(triangle(degree), degree);
      case HEXAHEDRON -> extrude(extrude(gauss(degree), degree), degree);
    };
  }

  private static List<double[]> gauss(int degree) {
    GaussIntegrator rule = new GaussIntegratorFactory().legendre(degree / 2 + 1, 0, 1);
    List<double[]> rows = new ArrayList<>();
    for (int q = 0; q < rule.getNumberOfPoints(); q++) {
      rows.add(new double[] {rule.getWeight(q), rule.getPoint(q)});
    }
    return rows;
  }

  private static List<double[]> extrude(List<double[]> base, int degree) {
    List<double[]> rows = new ArrayList<>();
    for (double[] level : gauss(degree)) {
      for (double[] below : base) {
        double[] row = Arrays.copyOf(below, below.length + 1);
        row[0] *= level[0];
        row[below.length] = level[1];
        rows.add(row);
      }
    }
    return rows;
  }

  /** Shrinks each level of a prism towards the apex of a simplex. */
  private static List<double[]> collapse(List<double[]> base, int degree) {
    int last = base.get(0).length;
    List<double[]> rows = extrude(base, degree + last - 1);
    for (double[] row : rows) {
      for (int axis = 1; axis < last; axis++) {
        row[axis] *= 1 - row[last];
        row[0] *= 1 - row[last];
      }
    }
    return rows;
  }

  private static List<double[]> triangle(int degree) {
    if (degree > 4) {
      return collapse(gauss(degree), degree);
    }
    List<double[]> rows = new ArrayList<>();
    if (degree <= 2) {
      addVertexOrbit(rows, 2, 1.0 / 6, 1.0 / 6);
    } else { // Dunavant's six points
      addVertexOrbit(rows, 2, 0.11169079483900574, 0.4459484909159649);
      addVertexOrbit(rows, 2, 0.054975871827660935, 0.09157621350977074);
    }
    return rows;
  }

  private static List<double[]> tetrahedron(int degree) {
    if (degree > 5) {
      return collapse(triangle(degree), degree);
    }
    List<double[]> rows = new ArrayList<>();
    if (degree <= 2) {
      addVertexOrbit(rows, 3, 1.0 / 24, (5 - Math.sqrt(5)) / 20);
      return rows;
    }
    // The classical fourteen points of degree 5.
    addVertexOrbit(rows, 3, 0.018781320953002643, 0.3108859192633006);
    addVertexOrbit(rows, 3, 0.012248840519393659, 0.09273525031089122);
    double near = 0.04550370412564965;
    for (int axis = 1; axis <= 3; axis++) {
      for (double a : new double[] {near, 0.5 - near}) {
        double[] row = {0.007091003462846911, a, a, a};
        row[axis] = 0.5 - a;
        rows.add(row);
      }
    }
    return rows;
  }

  /** Adds the points of a simplex whose barycentric coordinates, but for one, equal {@code a}. */
  private static void addVertexOrbit(List<double[]> rows, int dimension, double weight, double a) {
    for (int odd = 0; odd <= dimension; odd++) {
      double[] row = new double[dimension + 1];
      Arrays.fill(row, a);
      row[odd] = 1 - dimension * a;
      row[0] = weight;
      rows.add(row);
    }
  }
}
