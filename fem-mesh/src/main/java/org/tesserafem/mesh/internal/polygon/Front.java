package org.tesserafem.mesh.internal.polygon;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.tesserafem.base.internal.IntList;

/**
 * Fills the polygon from the boundary inwards, with each new vertex placed to make a triangle of
 * the wanted size on an edge of the finished part (after Rebay). That gives nearly equilateral
 * triangles. It promises nothing: a point that fits badly is left out, for the {@link Refiner}.
 */
final class Front {
  /** The largest circumradius of a finished triangle, in sizes. */
  private static final double FINISHED_RADIUS = 0.72;

  private static final double LONGEST_BASE = 1.5;
  private static final double NEAREST_VERTEX = 0.65;

  /** By how much a triangle's sides may be longer than its base. */
  private static final double GROWTH = 1.3;

  private final Triangulation mesh;
  private final Cavity cavity;
  private final Refiner refiner;
  private final SizeField size;
  private final Circumcircle circle;
  private final IntList waiting = new IntList();
  private boolean[] finished;
  private boolean[] queued;

  Front(Triangulation mesh, Cavity cavity, Refiner refiner, SizeField size) {
    this.mesh = mesh;
    this.cavity = cavity;
    this.refiner = refiner;
    this.size = size;
    circle = new Circumcircle(mesh, size);
    finished = new boolean[mesh.from.length / 3];
    queued = new boolean[finished.length];
  }

  void advance() {
    for (int triangle = 0; triangle < mesh.triangleCount; triangle++) {
      judge(triangle);
      enqueue(triangle);
    }
    // In the order of the boundary, each point would take over its forerunner's long fan of edges.
    SplittableRandom random = new SplittableRandom(0);
    while (waiting.size() > 0) {
      int[] round = ConstrainedDelaunay.shuffled(waiting, random);
      waiting.clear();
      for (int triangle : round) {
        queued[triangle] = false;
        if (!finished[triangle]) {
          visit(triangle);
        }
      }
    }
  }

  private void visit(int triangle) {
    boolean onFront = false;
    for (int edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
      if (isFront(edge)) {
        onFront = true;
        if (buildOn(edge)) {
          update();
          return;
        }
      }
    }
    if (onFront) {
      finished[triangle] = true;
      for (int edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
        enqueueAcross(edge);
      }
    }
  }

  private boolean isFront(int edge) {
    return mesh.twin[edge] < 0 || finished[mesh.twin[edge] / 3];
  }

  /** Tries a vertex on the edge's bisector, no further out than the triangle's circumcentre. */
  private boolean buildOn(int edge) {
    int a = mesh.from[edge];
    int b = mesh.to(edge);
    double middleX = (mesh.x(a) + mesh.x(b)) / 2;
    double middleY = (mesh.y(a) + mesh.y(b)) / 2;
    double base = Math.sqrt(mesh.lengthSquared(edge));
    double wanted = size.at(middleX, middleY);
    if (base > LONGEST_BASE * wanted) {
      return false;
    }
    double normalX = (mesh.y(a) - mesh.y(b)) / base;
    double normalY = (mesh.x(b) - mesh.x(a)) / base;
    circle.measure(edge / 3);
    double side = Math.min(wanted, GROWTH * base);
    double height =
        Math.min(
            Math.sqrt(side * side - base * base / 4),
            (circle.x - middleX) * normalX + (circle.y - middleY) * normalY);
    double x = middleX + height * normalX;
    double y = middleY + height * normalY;
    if (height <= 0 || refiner.obstacle(edge / 3, x, y) >= 0) {
      return false;
    }
    // No edge gets shorter than both the base and a share of the size, so the front comes to an
    // end.
    double nearest = Math.min(base, NEAREST_VERTEX * wanted);
    for (int i = 0; i < cavity.rimSize(); i++) {
      if (mesh.distanceSquared(cavity.rimStart(i), x, y) < nearest * nearest) {
        return false;
      }
    }
    cavity.fill();
    size.checkCount(mesh.triangleCount, x, y);
    return true;
  }

  private void update() {
    if (mesh.triangleCount > finished.length) {
      finished = Arrays.copyOf(finished, mesh.from.length / 3);
      queued = Arrays.copyOf(queued, finished.length);
    }
    for (int i = 0; i < cavity.rimSize(); i++) {
      judge(cavity.triangle(i));
    }
    for (int i = 0; i < cavity.rimSize(); i++) {
      int triangle = cavity.triangle(i);
      if (finished[triangle]) {
        enqueueAcross(3 * triangle);
      } else if (isFront(3 * triangle) || isFront(3 * triangle + 1) || isFront(3 * triangle + 2)) {
        enqueue(triangle);
      }
    }
  }

  private void judge(int triangle) {
    circle.measure(triangle);
    finished[triangle] = !circle.isSkinny() && !circle.exceeds(FINISHED_RADIUS);
  }

  private void enqueueAcross(int edge) {
    if (mesh.twin[edge] >= 0) {
      enqueue(mesh.twin[edge] / 3);
    }
  }

  private void enqueue(int triangle) {
    if (!finished[triangle] && !queued[triangle]) {
      queued[triangle] = true;
      waiting.add(triangle);
    }
  }
}
