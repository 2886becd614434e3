package org.tesserafem.mesh.internal;

import java.util.Arrays;
import org.tesserafem.base.internal.IntList;
import org.tesserafem.mesh.CellShape;

/**
 * Which cells meet in each facet, found in linear time: facets are sorted into buckets by their
 * lowest vertex, and within a bucket chained by the next lowest.
 */
public final class Facets {
  /** Cells or nodes a call: short calls get compiled sooner than one long loop. */
  private static final int CHUNK = 64;

  private final MeshData mesh;
  private final int stride;

  /**
   * For facet {@code stride * cell + index}, the next in the cycle of its copies in other cells:
   * itself if it is exterior, -1 if the cell has no such facet.
   */
  private final int[] next;

  private Facets(MeshData mesh) {
    this.mesh = mesh;
    int most = 0;
    for (CellBlock block : mesh.blocks()) {
      most = Math.max(most, block.type().shape().entityCount(mesh.dimension() - 1));
    }
    stride = most;
    next = new int[Math.multiplyExact(stride, mesh.cellCount())];
    if (mesh.blocks().size() > 1) {
      Arrays.fill(next, -1);
    }
    Buckets buckets = new Buckets(mesh.nodeCount(), stride);
    buckets.visit(mesh, true);
    buckets.allocate();
    buckets.visit(mesh, false);
    buckets.link(next);
  }

  /** Matches the facets of a mesh. In a piece, those on an interface count as exterior. */
  public static Facets of(MeshData mesh) {
    return new Facets(mesh);
  }

  /** Returns the facets of a whole mesh that belong to one cell only, by ascending cell. */
  public static GroupData exterior(MeshData mesh) {
    return of(mesh).unshared();
  }

  /** Returns the dual graph: for each cell, the cells that share a facet with it, each once. */
  public static Incidence neighbours(MeshData mesh) {
    return of(mesh).dualGraph();
  }

  /** Returns the cell across a facet, or -1; where sheets of a surface meet, one of the cells. */
  public int across(int cell, int facet) {
    int other = next[stride * cell + facet] / stride;
    return other == cell ? -1 : other;
  }

  /** Returns the index that a facet has in the cell {@link #across} it. */
  public int facetAcross(int cell, int facet) {
    return next[stride * cell + facet] % stride;
  }

  /** Returns the facets that belong to one cell only, by ascending cell. */
  public GroupData unshared() {
    IntList found = new IntList();
    for (int facet = 0; facet < next.length; facet++) {
      if (next[facet] == facet) {
        found.add(facet);
      }
    }
    int[] cells = found.toArray();
    byte[] entities = new byte[cells.length];
    for (int i = 0; i < cells.length; i++) {
      entities[i] = (byte) (cells[i] % stride);
      cells[i] /= stride;
    }
    return new GroupData(GroupData.BOUNDARY, 0, mesh.dimension() - 1, cells, entities);
  }

  /** Returns for each cell the cells that share a facet with it, each once. */
  public Incidence dualGraph() {
    int[] offsets = new int[mesh.cellCount() + 1];
    IntList targets = new IntList(next.length);
    for (int cell = 0; cell + 1 < offsets.length; cell++) {
      addNeighbours(cell, targets);
      offsets[cell + 1] = targets.size();
    }
    return new Incidence(offsets, targets.toArray());
  }

  private void addNeighbours(int cell, IntList targets) {
    int first = targets.size();
    for (int facet = stride * cell; facet < stride * (cell + 1); facet++) {
      for (int copy = next[facet]; copy != facet && copy >= 0; copy = next[copy]) {
        int other = copy / stride;
        boolean known = other == cell;
        for (int i = first; i < targets.size(); i++) {
          known |= targets.get(i) == other;
        }
        if (!known) {
          targets.add(other);
        }
      }
    }
  }

  /** The facets by lowest vertex, each with its second and third lowest. */
  private static final class Buckets {
    private final int[] bounds;
    private final int stride;
    private int[] facets = {};
    private long[] keys = {};
    private int largest;

    Buckets(int nodeCount, int stride) {
      bounds = new int[nodeCount + 1];
      this.stride = stride;
    }

    void visit(MeshData mesh, boolean counting) {
      for (CellBlock block : mesh.blocks()) {
        int[] vertices = facetVertices(block.type().shape());
        int cells = block.cellCount();
        for (int from = 0; from < cells; from += CHUNK) {
          int to = Math.min(cells, from + CHUNK);
          if (counting) {
            count(block.nodes(), block.type().nodeCount(), vertices, from, to);
          } else {
            fill(block, vertices, from, to);
          }
        }
      }
    }

    /** Returns four vertices a facet, the last one repeated as need be. */
    private static int[] facetVertices(CellShape shape) {
      int dimension = shape.dimension() - 1;
      int[] table = new int[4 * shape.entityCount(dimension)];
      for (int at = 0; at < table.length; at++) {
        int[] vertices = shape.entity(dimension, at / 4);
        table[at] = vertices[Math.min(at % 4, vertices.length - 1)];
      }
      return table;
    }

    private void count(int[] nodes, int width, int[] vertices, int from, int to) {
      for (int cell = from * width; cell < to * width; cell += width) {
        for (int v = 0; v < vertices.length; v += 4) {
          int one = Math.min(nodes[cell + vertices[v]], nodes[cell + vertices[v + 1]]);
          int two = Math.min(nodes[cell + vertices[v + 2]], nodes[cell + vertices[v + 3]]);
          bounds[Math.min(one, two)]++;
        }
      }
    }

    void allocate() {
      for (int count : bounds) {
        largest = Math.max(largest, count);
      }
      Incidence.accumulate(bounds);
      facets = new int[bounds[bounds.length - 1]];
      keys = new long[facets.length];
    }

    private void fill(CellBlock block, int[] vertices, int from, int to) {
      int[] nodes = block.nodes();
      int width = block.type().nodeCount();
      for (int cell = from; cell < to; cell++) {
        int first = cell * width;
        for (int v = 0; v < vertices.length; v += 4) {
          int last =
              vertices[v + 3] == vertices[v + 2]
                  ? Integer.MAX_VALUE
                  : nodes[first + vertices[v + 3]];
          add(
              stride * (block.firstCell() + cell) + v / 4,
              nodes[first + vertices[v]],
              nodes[first + vertices[v + 1]],
              vertices[v + 2] == vertices[v + 1]
                  ? Integer.MAX_VALUE
                  : nodes[first + vertices[v + 2]],
              last);
        }
      }
    }

    private void add(int facet, int a, int b, int c, int d) {
      int low1 = Math.min(a, b);
      int low2 = Math.min(c, d);
      int middle1 = Math.max(low1, low2);
      int middle2 = Math.min(Math.max(a, b), Math.max(c, d));
      // The lowest bit keeps a quadrilateral apart from a triangle on three of its vertices.
      long third = 2L * Math.max(middle1, middle2) + (d == Integer.MAX_VALUE ? 0 : 1);
      int at = --bounds[Math.min(low1, low2)];
      facets[at] = facet;
      keys[at] = (long) Math.min(middle1, middle2) << 32 | third;
    }

    void link(int[] next) {
      int[] latest = new int[bounds.length];
      Arrays.fill(latest, -1);
      int[] earlier = new int[largest];
      for (int node = 0; node + 1 < bounds.length; node++) {
        linkBucket(bounds[node], bounds[node + 1], latest, earlier, next);
      }
    }

    private void linkBucket(int from, int to, int[] latest, int[] earlier, int[] next) {
      for (int at = from; at < to; at++) {
        long key = keys[at];
        int second = (int) (key >>> 32);
        int match = latest[second];
        while (match >= from && keys[match] != key) {
          match = earlier[match - from];
        }
        int facet = facets[at];
        if (match >= from) {
          next[facet] = next[facets[match]];
          next[facets[match]] = facet;
        } else {
          next[facet] = facet;
          earlier[at - from] = latest[second];
          latest[second] = at;
        }
      }
    }
  }
}
