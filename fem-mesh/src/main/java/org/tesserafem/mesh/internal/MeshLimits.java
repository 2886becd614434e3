package org.tesserafem.mesh.internal;

import org.tesserafem.base.InputException;

/** The sizes past which a mesh is refused. */
public final class MeshLimits {
  /** The longest array that every JVM can allocate. */
  public static final int MAX_ARRAY = Integer.MAX_VALUE - 8;

  /** The most nodes of a mesh that one process holds: three coordinates each fill one array. */
  public static final int MAX_NODES = MAX_ARRAY / 3;

  /** The most cells of a mesh that one process holds: six facets each fill one array. */
  public static final int MAX_CELLS = MAX_ARRAY / 6;

  /** The most nodes or cells of a mesh in all its pieces: a double holds each number exactly. */
  public static final long MAX_NUMBER = 1L << 53;

  /** The largest coordinate: the square of a volume must not overflow. */
  public static final double MAX_COORDINATE = 1e40;

  private MeshLimits() {}

  /** Refuses a mesh that the arrays or the heap cannot hold, before any of it is allocated. */
  public static void check(String origin, long nodes, long cells, CellType type) {
    refuse(origin + " has " + cells + " cells and " + nodes + " nodes", nodes, cells, type);
  }

  /** The same where the nodes have not been counted. */
  public static void check(String origin, long cells, CellType type) {
    // No shape has fewer vertices per cell than the tetrahedron's one in six.
    refuse(origin + " has " + cells + " cells", cells / 6, cells, type);
  }

  private static void refuse(String size, long nodes, long cells, CellType type) {
    long entries = cells * type.nodeCount();
    String sizes = size + " in one piece, ";
    if (nodes > MAX_NODES || cells > MAX_CELLS || entries > MAX_ARRAY) {
      throw new InputException(
          sizes + "more than an array can index; use fewer cells or more subdomains");
    }
    long bytes = Integer.BYTES * entries + Double.BYTES * nodes * type.shape().dimension();
    if (bytes > Runtime.getRuntime().maxMemory()) {
      throw new InputException(
          sizes
              + "which need "
              + (bytes >> 20)
              + " MB, but the heap has "
              + (Runtime.getRuntime().maxMemory() >> 20)
              + " MB; use fewer cells or a larger heap");
    }
  }
}
