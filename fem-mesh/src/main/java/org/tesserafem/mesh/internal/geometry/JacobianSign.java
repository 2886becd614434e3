package org.tesserafem.mesh.internal.geometry;

import org.jspecify.annotations.Nullable;
import org.tesserafem.mesh.CellShape;
import org.tesserafem.mesh.internal.CellType;

/**
 * Proves that a cell's Jacobian determinant keeps one sign all over the cell, and not merely at
 * some points. A cell close to affine passes on a norm bound; any other gets the adaptive Bézier
 * bounds of Johnen, Remacle and Geuzaine. A surface cell is seen along its normal at the centre.
 */
final class JacobianSign {
  /** What a cell's determinant does. */
  enum Verdict {
    POSITIVE,
    NEGATIVE,
    VANISHES,
    CHANGES
  }

  /** A thickness this small beside the cell's length counts as 0. */
  private static final double FLAT = 1e-12;

  private final CellType type;
  private final int dimension;
  private final CellMap centre;
  private final int[] axisEnds;
  private final double[] reference;
  private final double[] slopes;
  private final double[] columns = new double[9];
  private final double[] adjugate = new double[9];
  private @Nullable Sampler sampler;

  JacobianSign(CellType type) {
    this.type = type;
    CellShape shape = type.shape();
    dimension = shape.dimension();
    centre = new CellMap(type, new double[][] {shape.centre(dimension, 0)});
    boolean square = CellMap.simplexAxes(shape) == 1;
    axisEnds = square ? new int[] {1, 3, 4} : new int[] {1, 2, 3};
    reference = new double[3 * type.nodeCount()];
    slopes = new double[type.nodeCount()];
    for (int node = 0; node < slopes.length; node++) {
      System.arraycopy(type.basis().node(node), 0, reference, 3 * node, dimension);
    }
    // The gradients of these types are linear along each axis, so they peak at a vertex.
    for (int vertex = 0; isBoundable() && vertex < type.vertexCount(); vertex++) {
      double[][] gradients = type.basis().gradients(shape.vertex(vertex));
      for (int node = 0; node < slopes.length; node++) {
        double squares = 0;
        for (double[] along : gradients) {
          squares += along[node] * along[node];
        }
        slopes[node] = Math.max(slopes[node], Math.sqrt(squares));
      }
    }
  }

  private boolean isBoundable() {
    return type.order() == 1 || type.shape().isSimplex();
  }

  /** Judges the cell whose nodes start at {@code first}. */
  Verdict of(double[] coordinates, int space, int[] nodes, int first) {
    centre.load(coordinates, space, nodes, first);
    if (slopes[0] > 0) {
      double[] positions = centre.positions();
      for (int i = 0; i < 3 * dimension; i++) {
        columns[i] = positions[3 * axisEnds[i / 3] + i % 3];
      }
      complete(space);
      double determinant = CellMap.determinant(columns);
      double size = Math.abs(determinant);
      if (size > flatness() && departure(positions) < 0.99 * size) {
        return determinant > 0 ? Verdict.POSITIVE : Verdict.NEGATIVE;
      }
    }
    return bound(coordinates, space, nodes, first);
  }

  private void complete(int space) {
    if (space == 2) {
      columns[8] = 1;
    } else if (dimension == 2) {
      CellMap.completeWithNormal(columns);
    }
  }

  /** Returns the determinant of a cell as long and wide as this one, but as thin as rounding. */
  private double flatness() {
    double a = CellMap.length(columns, 0);
    double b = CellMap.length(columns, 3);
    if (dimension == 2) {
      return FLAT * Math.max(a * a, b * b);
    }
    double c = CellMap.length(columns, 6);
    return FLAT * Math.max(a, Math.max(b, c)) * Math.max(a * b, c * Math.max(a, b));
  }

  /**
   * With the Jacobian written A + E, where A is in {@code columns}, bounds the norm of adj(A) E.
   * While that is under |det A|, the sum is nowhere singular.
   */
  private double departure(double[] positions) {
    CellMap.cross(columns, 3, 6, adjugate, 0);
    CellMap.cross(columns, 6, 0, adjugate, 3);
    CellMap.cross(columns, 0, 3, adjugate, 6);
    double determinant = CellMap.determinant(columns);
    double[] a = adjugate;
    double sum = 0;
    for (int node = 2; node < slopes.length; node++) {
      double x = positions[3 * node];
      double y = positions[3 * node + 1];
      double z = positions[3 * node + 2];
      double u = a[0] * x + a[1] * y + a[2] * z - determinant * reference[3 * node];
      double v = a[3] * x + a[4] * y + a[5] * z - determinant * reference[3 * node + 1];
      double w = a[6] * x + a[7] * y + a[8] * z - determinant * reference[3 * node + 2];
      sum += slopes[node] * Math.sqrt(u * u + v * v + (dimension == 3 ? w * w : 0));
    }
    return sum;
  }

  private Verdict bound(double[] coordinates, int space, int[] nodes, int first) {
    if (sampler == null) {
      sampler = Sampler.of(type);
    }
    centre.jacobian(0, columns);
    complete(space);
    double floor = flatness();
    sampler.map.load(coordinates, space, nodes, first);
    double[] samples = sampler.samples;
    double lowest = 0;
    double highest = 0;
    for (int point = 0; point < samples.length; point++) {
      sampler.map.jacobian(point, columns);
      samples[point] = CellMap.determinant(columns);
      lowest = Math.min(lowest, samples[point]);
      highest = Math.max(highest, samples[point]);
    }
    floor = Math.max(floor, FLAT * (highest - lowest));
    if (lowest < -floor && highest > floor) {
      return Verdict.CHANGES;
    }
    boolean negative = -lowest > highest;
    for (int point = 0; point < samples.length; point++) {
      samples[point] = negative ? -samples[point] : samples[point];
      if (!(samples[point] > floor)) {
        return Verdict.VANISHES;
      }
    }
    if (!sampler.bernstein.exceeds(samples, floor)) {
      return Verdict.CHANGES;
    }
    return negative ? Verdict.NEGATIVE : Verdict.POSITIVE;
  }

  private record Sampler(Bernstein bernstein, CellMap map, double[] samples) {
    static Sampler of(CellType type) {
      CellShape shape = type.shape();
      int dimension = shape.dimension();
      int degree = dimension * type.order() - (shape.isSimplex() ? dimension : 1);
      Bernstein bernstein = new Bernstein(dimension, Math.max(degree, 1));
      double[][] points = CellMap.collapsedGrid(shape, bernstein.abscissae());
      return new Sampler(bernstein, new CellMap(type, points), new double[points.length]);
    }
  }
}
