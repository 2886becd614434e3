package org.tesserafem.mesh.internal.polygon;

/** The measures of one triangle at a time. */
final class Circumcircle {
  /** A circumradius of at most √2 shortest edges means no angle under 20.7 degrees. */
  private static final double SKINNY_RATIO_SQUARED = 2;

  private final Triangulation mesh;
  private final SizeField size;
  double x;
  double y;
  private double radiusSquared;
  private double shortestSquared;
  private int triangle;

  Circumcircle(Triangulation mesh, SizeField size) {
    this.mesh = mesh;
    this.size = size;
  }

  void measure(int triangle) {
    this.triangle = triangle;
    int shortest = 3 * triangle;
    shortestSquared = mesh.lengthSquared(shortest);
    for (int edge = shortest + 1; edge < 3 * triangle + 3; edge++) {
      double squared = mesh.lengthSquared(edge);
      if (squared < shortestSquared) {
        shortestSquared = squared;
        shortest = edge;
      }
    }
    // From an end of the shortest edge, the differences lose the fewest digits.
    int a = mesh.from[shortest];
    double bx = mesh.x(mesh.to(shortest)) - mesh.x(a);
    double by = mesh.y(mesh.to(shortest)) - mesh.y(a);
    double cx = mesh.x(mesh.apex(shortest)) - mesh.x(a);
    double cy = mesh.y(mesh.apex(shortest)) - mesh.y(a);
    double cc = cx * cx + cy * cy;
    double scale = 0.5 / (bx * cy - by * cx);
    double dx = (cy * shortestSquared - by * cc) * scale;
    double dy = (bx * cc - cx * shortestSquared) * scale;
    x = mesh.x(a) + dx;
    y = mesh.y(a) + dy;
    radiusSquared = dx * dx + dy * dy;
    if (!Double.isFinite(radiusSquared)) {
      throw Outline.tooFine(mesh.x(a), mesh.y(a));
    }
  }

  boolean isSkinny() {
    return radiusSquared > SKINNY_RATIO_SQUARED * shortestSquared;
  }

  /** Tells whether the radius exceeds that share of the size at the triangle's centroid. */
  boolean exceeds(double share) {
    int a = mesh.from[3 * triangle];
    int b = mesh.from[3 * triangle + 1];
    int c = mesh.from[3 * triangle + 2];
    double limit =
        share
            * size.at(
                (mesh.x(a) + mesh.x(b) + mesh.x(c)) / 3, (mesh.y(a) + mesh.y(b) + mesh.y(c)) / 3);
    return radiusSquared > limit * limit;
  }
}
