package org.tesserafem.mesh.internal.polygon;

import java.util.Arrays;
import org.tesserafem.base.internal.IntList;

/**
 * Anticlockwise triangles as half-edges. Triangle t owns edges 3t to 3t + 2. The boundary is made
 * of numbered <em>pieces</em>, each one edge.
 */
final class Triangulation {
  double[] xy;
  int vertexCount;
  int triangleCount;

  /** The vertex at which each edge starts. */
  int[] from;

  /** The same edge in the neighbour; on the boundary, the complement of the piece's number. */
  int[] twin;

  /** An edge that starts at each vertex. */
  int[] edgeFrom;

  private final IntList pieceEdges = new IntList();
  private final IntList pieceRings = new IntList();

  Triangulation(int vertices) {
    xy = new double[2 * vertices];
    edgeFrom = new int[vertices];
    from = new int[6 * vertices];
    twin = new int[6 * vertices];
  }

  static int next(int edge) {
    return edge % 3 == 2 ? edge - 2 : edge + 1;
  }

  static int previous(int edge) {
    return edge % 3 == 0 ? edge + 2 : edge - 1;
  }

  int to(int edge) {
    return from[next(edge)];
  }

  /** Returns the vertex that faces an edge in its triangle. */
  int apex(int edge) {
    return from[previous(edge)];
  }

  double x(int vertex) {
    return xy[2 * vertex];
  }

  double y(int vertex) {
    return xy[2 * vertex + 1];
  }

  double distanceSquared(int vertex, double x, double y) {
    double dx = x(vertex) - x;
    double dy = y(vertex) - y;
    return dx * dx + dy * dy;
  }

  double lengthSquared(int edge) {
    return distanceSquared(from[edge], x(to(edge)), y(to(edge)));
  }

  int pieceCount() {
    return pieceEdges.size();
  }

  int edgeOf(int piece) {
    return pieceEdges.get(piece);
  }

  int ringOf(int piece) {
    return pieceRings.get(piece);
  }

  /** Makes room for that many vertices in all, and their triangles. */
  void reserve(int vertices) {
    if (vertices > edgeFrom.length) {
      xy = Arrays.copyOf(xy, 2 * vertices);
      edgeFrom = Arrays.copyOf(edgeFrom, vertices);
    }
    if (6 * vertices > from.length) {
      from = Arrays.copyOf(from, 6 * vertices);
      twin = Arrays.copyOf(twin, 6 * vertices);
    }
  }

  int addVertex(double x, double y) {
    if (vertexCount == edgeFrom.length) {
      reserve(IntList.grown(vertexCount));
    }
    xy[2 * vertexCount] = x;
    xy[2 * vertexCount + 1] = y;
    return vertexCount++;
  }

  /** Returns a new triangle, which is yet to be set and linked. */
  int addTriangle() {
    if (3 * triangleCount == from.length) {
      reserve(IntList.grown(from.length / 6));
    }
    return triangleCount++;
  }

  /** Returns a new piece, which is yet to be linked. */
  int addPiece(int ring) {
    pieceEdges.add(-1);
    pieceRings.add(ring);
    return pieceCount() - 1;
  }

  void set(int triangle, int a, int b, int c) {
    int edge = 3 * triangle;
    from[edge] = a;
    from[edge + 1] = b;
    from[edge + 2] = c;
    edgeFrom[a] = edge;
    edgeFrom[b] = edge + 1;
    edgeFrom[c] = edge + 2;
  }

  /** Joins an edge to another, or to a piece's complement. */
  void link(int edge, int other) {
    twin[edge] = other;
    if (other >= 0) {
      twin[other] = edge;
    } else {
      pieceEdges.set(~other, edge);
    }
  }

  /** Swaps an inner edge for the other diagonal, which becomes each triangle's third edge. */
  void flip(int edge) {
    int other = twin[edge];
    int a = from[edge];
    int b = from[other];
    int c = apex(edge);
    int d = apex(other);
    int bc = twin[next(edge)];
    int ca = twin[previous(edge)];
    int ad = twin[next(other)];
    int db = twin[previous(other)];
    int one = edge / 3;
    int two = other / 3;
    set(one, c, a, d);
    set(two, d, b, c);
    link(3 * one, ca);
    link(3 * one + 1, ad);
    link(3 * two, db);
    link(3 * two + 1, bc);
    link(3 * one + 2, 3 * two + 2);
  }

  /** Tells whether a point is strictly inside the circumcircle of an edge's triangle. */
  boolean inCircle(int edge, double x, double y) {
    return Predicates.inCircle(xy, from[edge], to(edge), apex(edge), x, y);
  }

  /** Flips edges until all are locally Delaunay (Lawson). It never lowers the smallest angle. */
  void makeDelaunay() {
    IntList suspects = new IntList();
    for (int edge = 0; edge < 3 * triangleCount; edge++) {
      if (twin[edge] > edge) {
        flipIfNeeded(edge, suspects);
      }
    }
    while (suspects.size() > 0) {
      int[] edges = suspects.toArray();
      suspects.clear();
      for (int edge : edges) {
        flipIfNeeded(edge, suspects);
      }
    }
  }

  private void flipIfNeeded(int edge, IntList suspects) {
    int other = twin[edge];
    if (other >= 0 && inCircle(edge, x(apex(other)), y(apex(other)))) {
      flip(edge);
      for (int side = 0; side < 2; side++) {
        suspects.add(edge - edge % 3 + side);
        suspects.add(other - other % 3 + side);
      }
    }
  }
}
