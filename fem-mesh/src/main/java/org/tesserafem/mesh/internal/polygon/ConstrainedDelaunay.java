package org.tesserafem.mesh.internal.polygon;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.SplittableRandom;
import org.tesserafem.base.internal.IntList;

/** The constrained Delaunay triangulation of a polygon's own vertices. */
final class ConstrainedDelaunay {
  private static final int FRAME_VERTICES = 3;

  private final Outline outline;
  private final Triangulation mesh;

  /** The start, the end and the ring of each edge of the boundary. */
  private final IntList boundary = new IntList();

  private ConstrainedDelaunay(Outline outline) {
    this.outline = outline;
    mesh = new Triangulation(outline.xy().length / 2 + FRAME_VERTICES);
  }

  static Triangulation of(Outline outline) {
    ConstrainedDelaunay builder = new ConstrainedDelaunay(outline);
    builder.addFrame();
    int[] vertices = builder.insertVertices();
    int[] starts = outline.ringStarts();
    for (int ring = 0; ring < outline.ringCount(); ring++) {
      for (int i = starts[ring]; i < starts[ring + 1]; i++) {
        int end = vertices[i + 1 < starts[ring + 1] ? i + 1 : starts[ring]];
        // Where another ring touches an edge, the edge is recovered in parts.
        for (int start = vertices[i]; start != end; ) {
          int reached = builder.recover(start, end);
          builder.boundary.add(start);
          builder.boundary.add(reached);
          builder.boundary.add(ring);
          start = reached;
        }
      }
    }
    Triangulation inside = builder.inside();
    inside.makeDelaunay();
    return inside;
  }

  /** Starts with one triangle about everything. */
  private void addFrame() {
    double[] xy = outline.xy();
    double reach = 1e3 * outline.resolution();
    for (int i = 0; i < xy.length; i++) {
      reach = Math.max(reach, Math.abs(xy[i] - xy[i % 2]));
    }
    mesh.set(
        mesh.addTriangle(),
        mesh.addVertex(xy[0] - 8 * reach, xy[1] - 4 * reach),
        mesh.addVertex(xy[0] + 8 * reach, xy[1] - 4 * reach),
        mesh.addVertex(xy[0], xy[1] + 8 * reach));
    for (int edge = 0; edge < 3; edge++) {
      mesh.link(edge, ~mesh.addPiece(0));
    }
  }

  /**
   * Returns the vertex of each point. Each round takes every second of the remaining points, in
   * random order, so that cavities are small and each walk starts at a neighbour along the ring.
   */
  private int[] insertVertices() {
    int[] vertices = new int[outline.xy().length / 2];
    Cavity cavity = new Cavity(mesh);
    SplittableRandom random = new SplittableRandom(0);
    vertices[0] = insert(cavity, 0, 0);
    for (int stride = Integer.highestOneBit(vertices.length); stride > 0; stride /= 2) {
      IntList round = new IntList();
      for (int i = stride; i < vertices.length; i += 2 * stride) {
        round.add(i);
      }
      for (int i : shuffled(round, random)) {
        vertices[i] = insert(cavity, i, vertices[i - stride]);
      }
    }
    return vertices;
  }

  static int[] shuffled(IntList list, SplittableRandom random) {
    int[] items = new int[list.size()];
    for (int i = 0; i < items.length; i++) {
      int other = random.nextInt(i + 1);
      items[i] = items[other];
      items[other] = list.get(i);
    }
    return items;
  }

  private int insert(Cavity cavity, int point, int near) {
    double x = outline.xy()[2 * point];
    double y = outline.xy()[2 * point + 1];
    int triangle = cavity.locate(mesh.edgeFrom[near] / 3, x, y);
    for (int edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
      if (mesh.x(mesh.from[edge]) == x && mesh.y(mesh.from[edge]) == y) {
        return mesh.from[edge];
      }
    }
    cavity.dig(triangle, x, y);
    return cavity.fill();
  }

  /** Makes an edge from a towards b, and returns its end: b, or a vertex that lies on the way. */
  private int recover(int a, int b) {
    int edge = mesh.edgeFrom[a];
    while (mesh.to(edge) != b && !leadsTowards(edge, b)) {
      edge = turn(edge);
    }
    if (mesh.to(edge) == b || side(a, b, mesh.to(edge)) == 0) {
      return mesh.to(edge);
    }
    Deque<int[]> crossing = new ArrayDeque<>();
    int end;
    edge = Triangulation.next(edge);
    while (true) {
      crossing.add(new int[] {mesh.from[edge], mesh.to(edge)});
      int other = mesh.twin[edge];
      end = mesh.apex(other);
      int side = side(a, b, end);
      if (side == 0) {
        break;
      }
      edge = side > 0 ? Triangulation.next(other) : Triangulation.previous(other);
    }
    flipAway(crossing, a, end);
    return end;
  }

  /** Tells whether the way to a vertex runs along an edge, or through its triangle. */
  private boolean leadsTowards(int edge, int target) {
    int start = mesh.from[edge];
    return mesh.apex(edge) != target
        && side(start, mesh.to(edge), target) >= 0
        && side(start, mesh.apex(edge), target) < 0;
  }

  /** Flips the edges that cross from a to b until none does (Sloan). One can always be flipped. */
  private void flipAway(Deque<int[]> crossing, int a, int b) {
    while (!crossing.isEmpty()) {
      int[] ends = crossing.remove();
      int edge = find(ends[0], ends[1]);
      int c = mesh.apex(edge);
      int d = mesh.apex(mesh.twin[edge]);
      if (side(c, d, ends[0]) * side(c, d, ends[1]) >= 0) {
        crossing.add(ends);
      } else {
        mesh.flip(edge);
        if (side(a, b, c) * side(a, b, d) < 0) {
          crossing.add(new int[] {c, d});
        }
      }
    }
  }

  /** Returns the edge from a to b. It turns about the later vertex, which is never the frame's. */
  private int find(int a, int b) {
    if (a < b) {
      return mesh.twin[find(b, a)];
    }
    int edge = mesh.edgeFrom[a];
    while (mesh.to(edge) != b) {
      edge = turn(edge);
      if (edge == mesh.edgeFrom[a]) {
        // Rings that cross by less than the validity check can see have undone this edge.
        throw Outline.tooFine(mesh.x(a), mesh.y(a));
      }
    }
    return edge;
  }

  private int turn(int edge) {
    return mesh.twin[Triangulation.previous(edge)];
  }

  private int side(int a, int b, int c) {
    return Predicates.side(mesh.xy, a, b, c);
  }

  /** Copies out the triangles that can be reached from the left of the boundary. */
  private Triangulation inside() {
    Triangulation inside = new Triangulation(mesh.vertexCount);
    for (int vertex = FRAME_VERTICES; vertex < mesh.vertexCount; vertex++) {
      inside.addVertex(mesh.x(vertex), mesh.y(vertex));
    }
    int[] edges = new int[boundary.size() / 3];
    Arrays.setAll(edges, i -> find(boundary.get(3 * i), boundary.get(3 * i + 1)));
    int[] copies = new int[mesh.triangleCount];
    Arrays.fill(copies, -1);
    IntList found = new IntList();
    for (int i = 0; i < edges.length; i++) {
      mesh.twin[edges[i]] = ~inside.addPiece(boundary.get(3 * i + 2));
      copy(edges[i] / 3, inside, copies, found);
    }
    for (int t = 0; t < found.size(); t++) {
      for (int i = 0; i < 3; i++) {
        int other = mesh.twin[3 * found.get(t) + i];
        inside.link(
            3 * t + i, other < 0 ? other : 3 * copy(other / 3, inside, copies, found) + other % 3);
      }
    }
    return inside;
  }

  private int copy(int triangle, Triangulation inside, int[] copies, IntList found) {
    if (copies[triangle] < 0) {
      int a = mesh.from[3 * triangle] - FRAME_VERTICES;
      int b = mesh.from[3 * triangle + 1] - FRAME_VERTICES;
      int c = mesh.from[3 * triangle + 2] - FRAME_VERTICES;
      if (Math.min(a, Math.min(b, c)) < 0) {
        int real = Math.max(a, Math.max(b, c));
        throw Outline.tooFine(inside.x(real), inside.y(real));
      }
      copies[triangle] = inside.addTriangle();
      inside.set(copies[triangle], a, b, c);
      found.add(triangle);
    }
    return copies[triangle];
  }
}
