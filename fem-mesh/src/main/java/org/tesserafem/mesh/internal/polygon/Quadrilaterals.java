package org.tesserafem.mesh.internal.polygon;

import java.util.Arrays;
import org.tesserafem.mesh.internal.CellType;

/**
 * Turns triangles into convex quadrilaterals of half their size. Neighbours that make a good
 * quadrilateral are paired, those on the boundary and then the best first; then each pair is cut
 * into four cells about its centre, and each lone triangle into three.
 */
final class Quadrilaterals {
  /** A pair's angles lie between 40 and 140 degrees. */
  private static final double WORST_SQUARED_SINE = 0.41;

  /** Pairs of about the same quality are taken by direction, so that they line up in rows. */
  private static final int QUALITY_STEPS = 8;

  private static final int DIRECTION_STEPS = 16;

  private final Triangulation mesh;

  /** For each triangle, its edge that lies within a pair, or -1. */
  private final int[] diagonals;

  private final int[] middles;
  private final double[] xy;
  private final int[] nodes;
  private final int[] boundary;
  private int nodeCount;
  private int filled;

  private Quadrilaterals(Triangulation mesh) {
    this.mesh = mesh;
    diagonals = new int[mesh.triangleCount];
    int pairs = pair();
    int faces = mesh.triangleCount - pairs;
    int edges = (3 * mesh.triangleCount + mesh.pieceCount()) / 2 - pairs;
    middles = new int[3 * mesh.triangleCount];
    nodeCount = mesh.vertexCount;
    xy = Arrays.copyOf(mesh.xy, 2 * (nodeCount + edges + faces));
    nodes = new int[4 * (3 * mesh.triangleCount - 2 * pairs)];
    boundary = new int[2 * mesh.pieceCount()];
  }

  static Cells of(Triangulation mesh) {
    Quadrilaterals result = new Quadrilaterals(mesh);
    int[] edges = new int[4];
    for (int triangle = 0; triangle < mesh.triangleCount; triangle++) {
      result.cut(triangle, edges);
    }
    int[] rings = new int[result.boundary.length];
    Arrays.setAll(rings, half -> mesh.ringOf(half / 2));
    return new Cells(CellType.QUADRILATERAL4, result.xy, result.nodes, result.boundary, rings);
  }

  private int pair() {
    long[] candidates = new long[3 * mesh.triangleCount / 2];
    int count = 0;
    for (int edge = 0; edge < 3 * mesh.triangleCount; edge++) {
      double quality = mesh.twin[edge] > edge ? quality(edge) : 0;
      if (quality >= WORST_SQUARED_SINE) {
        boolean outermost = touchesBoundary(edge) || touchesBoundary(mesh.twin[edge]);
        long grade = Math.round((1 - quality) * QUALITY_STEPS) + (outermost ? 0 : QUALITY_STEPS);
        candidates[count++] = (grade * (DIRECTION_STEPS + 1) + direction(edge)) << 32 | edge;
      }
    }
    Arrays.sort(candidates, 0, count);
    Arrays.fill(diagonals, -1);
    int pairs = 0;
    for (int i = 0; i < count; i++) {
      int edge = (int) candidates[i];
      int other = mesh.twin[edge];
      if (diagonals[edge / 3] < 0 && diagonals[other / 3] < 0) {
        diagonals[edge / 3] = edge;
        diagonals[other / 3] = other;
        pairs++;
      }
    }
    return pairs;
  }

  private boolean touchesBoundary(int edge) {
    return mesh.twin[Triangulation.next(edge)] < 0 || mesh.twin[Triangulation.previous(edge)] < 0;
  }

  private double quality(int edge) {
    int a = mesh.from[edge];
    int b = mesh.apex(mesh.twin[edge]);
    int c = mesh.to(edge);
    int d = mesh.apex(edge);
    return Math.min(
        Math.min(Smoother.squaredSine(mesh.xy, a, b, c), Smoother.squaredSine(mesh.xy, b, c, d)),
        Math.min(Smoother.squaredSine(mesh.xy, c, d, a), Smoother.squaredSine(mesh.xy, d, a, b)));
  }

  /** Returns a step from 0 that is lowest for an edge that rises at 45 degrees. */
  private long direction(int edge) {
    double dx = mesh.x(mesh.to(edge)) - mesh.x(mesh.from[edge]);
    double dy = mesh.y(mesh.to(edge)) - mesh.y(mesh.from[edge]);
    return Math.round((0.5 - dx * dy / (dx * dx + dy * dy)) * DIRECTION_STEPS);
  }

  private void cut(int triangle, int[] edges) {
    int diagonal = diagonals[triangle];
    if (diagonal < 0) {
      for (int i = 0; i < 3; i++) {
        edges[i] = 3 * triangle + i;
      }
      cutFace(edges, 3);
    } else if (diagonal < mesh.twin[diagonal]) {
      edges[0] = Triangulation.next(diagonal);
      edges[1] = Triangulation.previous(diagonal);
      edges[2] = Triangulation.next(mesh.twin[diagonal]);
      edges[3] = Triangulation.previous(mesh.twin[diagonal]);
      cutFace(edges, 4);
    }
  }

  private void cutFace(int[] edges, int count) {
    double x = 0;
    double y = 0;
    for (int i = 0; i < count; i++) {
      x += mesh.x(mesh.from[edges[i]]);
      y += mesh.y(mesh.from[edges[i]]);
    }
    int centre = addNode(x / count, y / count);
    for (int i = 0; i < count; i++) {
      int leaving = edges[i];
      int arriving = edges[(i + count - 1) % count];
      if (mesh.twin[leaving] < 0) {
        boundary[2 * ~mesh.twin[leaving]] = filled;
      }
      if (mesh.twin[arriving] < 0) {
        boundary[2 * ~mesh.twin[arriving] + 1] = filled + 3;
      }
      nodes[filled++] = mesh.from[leaving];
      nodes[filled++] = middle(leaving);
      nodes[filled++] = centre;
      nodes[filled++] = middle(arriving);
    }
  }

  private int middle(int edge) {
    int shared = Math.max(edge, mesh.twin[edge]);
    // Node 0 is a vertex, so 0 can mean that there is no middle yet.
    if (middles[shared] == 0) {
      int a = mesh.from[edge];
      int b = mesh.to(edge);
      middles[shared] = addNode((mesh.x(a) + mesh.x(b)) / 2, (mesh.y(a) + mesh.y(b)) / 2);
    }
    return middles[shared];
  }

  private int addNode(double x, double y) {
    xy[2 * nodeCount] = x;
    xy[2 * nodeCount + 1] = y;
    return nodeCount++;
  }
}
