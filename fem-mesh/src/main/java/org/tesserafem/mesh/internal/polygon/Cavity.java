package org.tesserafem.mesh.internal.polygon;

import java.util.Arrays;
import org.tesserafem.base.internal.IntList;

/**
 * Inserts a vertex into a constrained Delaunay triangulation (Bowyer, Watson), in two steps, so
 * that a point can be judged by what it would replace.
 */
final class Cavity {
  private final Triangulation mesh;
  private final IntList triangles = new IntList();

  /** For each edge round the cavity, anticlockwise: its start, its end and its twin. */
  private final IntList rim = new IntList();

  private int[] stack = new int[64];
  private double x;
  private double y;
  private int splitPiece;

  Cavity(Triangulation mesh) {
    this.mesh = mesh;
  }

  /** Walks to the triangle that holds a point; or returns the complement of a piece in the way. */
  int locate(int start, double x, double y) {
    int edge = 3 * start;
    int passed = 0;
    for (long steps = 0; passed < 3; steps++) {
      if (Predicates.side(mesh.xy, mesh.from[edge], mesh.to(edge), x, y) >= 0) {
        passed++;
      } else if (mesh.twin[edge] < 0) {
        return mesh.twin[edge];
      } else if (steps > 3L * mesh.triangleCount) {
        throw Outline.tooFine(x, y);
      } else {
        edge = mesh.twin[edge];
        passed = 1;
      }
      edge = Triangulation.next(edge);
    }
    return edge / 3;
  }

  /** Finds the cavity of a point in a triangle. */
  void dig(int triangle, double x, double y) {
    splitPiece = -1;
    dig(3 * triangle + 2, 3, x, y);
  }

  /** Finds the cavity of a point on a piece. The piece's second part will be a new, last piece. */
  void digAtPiece(int piece, double x, double y) {
    splitPiece = piece;
    dig(Triangulation.previous(mesh.edgeOf(piece)), 2, x, y);
  }

  int rimSize() {
    return rim.size() / 3;
  }

  int rimStart(int index) {
    return rim.get(3 * index);
  }

  int rimEnd(int index) {
    return rim.get(3 * index + 1);
  }

  int rimTwin(int index) {
    return rim.get(3 * index + 2);
  }

  /** Returns, after {@link #fill}, the triangle on an edge of the rim, which is its first edge. */
  int triangle(int index) {
    return triangles.get(index);
  }

  /** Replaces the cavity by a fan about the point, and returns the new vertex. */
  int fill() {
    int vertex = mesh.addVertex(x, y);
    int count = rimSize();
    while (triangles.size() < count) {
      triangles.add(mesh.addTriangle());
    }
    for (int i = 0; i < count; i++) {
      if (Predicates.side(mesh.xy, rimStart(i), rimEnd(i), x, y) <= 0) {
        throw Outline.tooFine(x, y);
      }
      mesh.set(triangle(i), rimStart(i), rimEnd(i), vertex);
      mesh.link(3 * triangle(i), rimTwin(i));
      if (i > 0) {
        mesh.link(3 * triangle(i) + 2, 3 * triangle(i - 1) + 1);
      }
    }
    int leaving = 3 * triangle(0) + 2;
    int arriving = 3 * triangle(count - 1) + 1;
    if (splitPiece < 0) {
      mesh.link(leaving, arriving);
    } else {
      mesh.link(arriving, ~splitPiece);
      mesh.link(leaving, ~mesh.addPiece(mesh.ringOf(splitPiece)));
    }
    return vertex;
  }

  private void dig(int lastEdge, int edges, double x, double y) {
    this.x = x;
    this.y = y;
    triangles.clear();
    rim.clear();
    triangles.add(lastEdge / 3);
    int depth = 0;
    for (int edge = lastEdge; depth < edges; edge = Triangulation.previous(edge)) {
      stack[depth++] = edge;
    }
    while (depth > 0) {
      int edge = stack[--depth];
      int other = mesh.twin[edge];
      if (other >= 0 && mesh.inCircle(other, x, y)) {
        if (triangles.size() > mesh.triangleCount) {
          throw Outline.tooFine(x, y);
        }
        if (depth + 2 > stack.length) {
          stack = Arrays.copyOf(stack, 2 * stack.length);
        }
        triangles.add(other / 3);
        stack[depth++] = Triangulation.previous(other);
        stack[depth++] = Triangulation.next(other);
      } else {
        rim.add(mesh.from[edge]);
        rim.add(mesh.to(edge));
        rim.add(other);
      }
    }
  }
}
