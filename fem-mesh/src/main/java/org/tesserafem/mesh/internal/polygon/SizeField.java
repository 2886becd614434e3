package org.tesserafem.mesh.internal.polygon;

import java.util.function.DoubleBinaryOperator;
import org.tesserafem.base.InputException;
import org.tesserafem.mesh.internal.MeshLimits;

/**
 * The wanted edge length at each place, checked, and the limit on the triangles that it asks for.
 */
final class SizeField {
  private static final double EQUILATERAL_AREA = Math.sqrt(3) / 4;
  private static final int MOST_CELLS = 200_000_000;
  private static final int BYTES_PER_CELL = 120;

  /** Thin parts need more triangles than the size does; far more is taken for a mistake. */
  private static final int SPARE_TRIANGLES = 2_000_000;

  private static final int SPARE_FACTOR = 20;

  /** A few samples may all agree, and miss a valley between them. */
  private static final int FEWEST_SAMPLES = 1000;

  private final DoubleBinaryOperator size;
  private final double resolution;
  private final int coarsening;
  private final long mostTriangles;
  private double expected;
  private long limit;

  /**
   * Estimates the count of triangles, and refuses too many.
   *
   * @param coarsening how many of the user's cells lie along a triangle's edge
   */
  SizeField(DoubleBinaryOperator size, int coarsening, double resolution, Triangulation mesh) {
    this.size = size;
    this.resolution = resolution;
    this.coarsening = coarsening;
    long cells = Math.min(MOST_CELLS, Runtime.getRuntime().maxMemory() / BYTES_PER_CELL);
    mostTriangles = cells / coarsening / coarsening;
    int blindHalvings =
        Integer.SIZE - Integer.numberOfLeadingZeros(FEWEST_SAMPLES / mesh.triangleCount);
    for (int edge = 0; edge < 3 * mesh.triangleCount; edge += 3) {
      integrate(sample(mesh, edge), sample(mesh, edge + 1), sample(mesh, edge + 2), blindHalvings);
    }
    double likely = expected + mesh.triangleCount;
    limit = Math.min(mostTriangles, (long) (SPARE_FACTOR * likely) + SPARE_TRIANGLES);
  }

  /** Returns the triangles' edge length at a point of the polygon. */
  double at(double x, double y) {
    double value = size.applyAsDouble(x, y);
    if (!(value >= resolution && value < Double.POSITIVE_INFINITY)) {
      String cure =
          value > 0 && value < resolution
              ? "that is too small for the precision of the coordinates; keep it above "
                  + resolution
              : "it must be positive and finite all over the polygon, its boundary included";
      throw new InputException(
          "the cell size is " + value + " at " + Outline.place(x, y) + "; " + cure);
    }
    return coarsening * Math.min(value, 10 * MeshLimits.MAX_COORDINATE);
  }

  int expectedTriangles() {
    return (int) expected;
  }

  /** Refuses a count of triangles that has got out of hand while meshing near a point. */
  void checkCount(double triangles, double x, double y) {
    if (triangles > limit) {
      throw new InputException(
          "the polygon needs over "
              + limit
              + " triangles, and was still being refined near "
              + Outline.place(x, y)
              + "; widen any very thin part or very sharp corner, or use a larger cell size");
    }
  }

  private record Sample(double x, double y, double size) {
    double distanceSquared(Sample other) {
      return (x - other.x) * (x - other.x) + (y - other.y) * (y - other.y);
    }
  }

  private Sample sample(Triangulation mesh, int edge) {
    return sample(mesh.x(mesh.from[edge]), mesh.y(mesh.from[edge]));
  }

  private Sample sample(double x, double y) {
    return new Sample(x, y, at(x, y));
  }

  /** Adds a triangle's share, halving it while it is large and the size varies over it. */
  private void integrate(Sample a, Sample b, Sample c, int blindHalvings) {
    double ab = a.distanceSquared(b);
    if (ab < b.distanceSquared(c) || ab < c.distanceSquared(a)) {
      integrate(b, c, a, blindHalvings);
      return;
    }
    Sample centre = sample((a.x + b.x + c.x) / 3, (a.y + b.y + c.y) / 3);
    double least = Math.min(Math.min(a.size, b.size), Math.min(c.size, centre.size));
    double most = Math.max(Math.max(a.size, b.size), Math.max(c.size, centre.size));
    double area = Math.abs((b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x)) / 2;
    if ((blindHalvings > 0 || most > 1.5 * least) && area > least * least) {
      Sample middle = sample((a.x + b.x) / 2, (a.y + b.y) / 2);
      integrate(a, middle, c, blindHalvings - 1);
      integrate(middle, b, c, blindHalvings - 1);
      return;
    }
    expected += area / (EQUILATERAL_AREA * centre.size * centre.size);
    if (expected > mostTriangles) {
      throw new InputException(
          "the cell size, "
              + centre.size / coarsening
              + " at "
              + Outline.place(centre.x, centre.y)
              + ", asks for more cells than this process can hold (about "
              + mostTriangles * coarsening * coarsening
              + "); use a larger size");
    }
  }
}
