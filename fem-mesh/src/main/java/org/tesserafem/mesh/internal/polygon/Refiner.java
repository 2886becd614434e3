package org.tesserafem.mesh.internal.polygon;

import java.util.SplittableRandom;
import org.tesserafem.base.internal.IntList;

/**
 * Ruppert's Delaunay refinement: it halves each boundary piece that has a vertex in its diametral
 * circle, and puts a vertex at the circumcentre of each triangle that is skinny or too large.
 */
final class Refiner {
  /** The largest circumradius, in sizes. An equilateral triangle's is 0.58. */
  private static final double LARGEST_RADIUS = 0.8;

  /** Keeps rounding from turning a right angle into an obtuse one. */
  private static final double RIGHT_ANGLE_SLACK = 1e-9;

  private final Triangulation mesh;
  private final Cavity cavity;
  private final Boundary boundary;
  private final SizeField size;
  private final Circumcircle circle;
  private final IntList pieces = new IntList();
  private final IntList triangles = new IntList();
  private final Runnable inserted = this::inserted;

  Refiner(Triangulation mesh, Cavity cavity, Boundary boundary, SizeField size) {
    this.mesh = mesh;
    this.cavity = cavity;
    this.boundary = boundary;
    this.size = size;
    circle = new Circumcircle(mesh, size);
  }

  /** Empties the pieces' diametral circles, after which every circumcentre is in the polygon. */
  void clearBoundary() {
    for (int piece = 0; piece < mesh.pieceCount(); piece++) {
      pieces.add(piece);
    }
    halveEncroached();
    triangles.clear();
  }

  void refine() {
    SplittableRandom random = new SplittableRandom(0);
    for (int triangle = 0, count = mesh.triangleCount; triangle < count; triangle++) {
      if (isBad(triangle)) {
        triangles.add(triangle);
      }
    }
    while (triangles.size() > 0) {
      int[] round = ConstrainedDelaunay.shuffled(triangles, random);
      triangles.clear();
      for (int triangle : round) {
        if (isBad(triangle)) {
          improve(triangle);
        }
      }
    }
  }

  /**
   * Digs a point's cavity, starting the search at a triangle; returns a piece in the way, or -1.
   */
  int obstacle(int start, double x, double y) {
    int found = cavity.locate(start, x, y);
    if (found < 0) {
      return ~found;
    }
    cavity.dig(found, x, y);
    int leg = -1;
    for (int i = 0; i < cavity.rimSize(); i++) {
      int piece = ~cavity.rimTwin(i);
      if (piece >= 0 && boundary.isLeg(piece)) {
        leg = piece;
      } else if (piece >= 0 && encroaches(cavity.rimStart(i), cavity.rimEnd(i), x, y)) {
        return piece;
      }
    }
    return leg;
  }

  private boolean isBad(int triangle) {
    circle.measure(triangle);
    return (circle.isSkinny() && !boundary.fillsCorner(triangle)) || circle.exceeds(LARGEST_RADIUS);
  }

  /** Improves the triangle that was last measured. */
  private void improve(int triangle) {
    int piece = obstacle(triangle, circle.x, circle.y);
    if (piece < 0) {
      cavity.fill();
      inserted();
    } else if (circle.exceeds(LARGEST_RADIUS) || boundary.concede(piece)) {
      triangles.add(triangle);
      boundary.halve(piece, inserted);
    }
    halveEncroached();
  }

  private void halveEncroached() {
    for (int i = 0; i < pieces.size(); i++) {
      int edge = mesh.edgeOf(pieces.get(i));
      int apex = mesh.apex(edge);
      if (encroaches(mesh.from[edge], mesh.to(edge), mesh.x(apex), mesh.y(apex))) {
        boundary.halve(pieces.get(i), inserted);
      }
    }
    pieces.clear();
  }

  private boolean encroaches(int a, int b, double x, double y) {
    double dot = (mesh.x(a) - x) * (mesh.x(b) - x) + (mesh.y(a) - y) * (mesh.y(b) - y);
    return dot < 0
        && dot * dot
            > RIGHT_ANGLE_SLACK
                * RIGHT_ANGLE_SLACK
                * mesh.distanceSquared(a, x, y)
                * mesh.distanceSquared(b, x, y);
  }

  private void inserted() {
    int vertex = mesh.vertexCount - 1;
    size.checkCount(mesh.triangleCount, mesh.x(vertex), mesh.y(vertex));
    for (int i = 0; i < cavity.rimSize(); i++) {
      int triangle = cavity.triangle(i);
      triangles.add(triangle);
      for (int edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
        if (mesh.twin[edge] < 0) {
          pieces.add(~mesh.twin[edge]);
        }
      }
    }
  }
}
