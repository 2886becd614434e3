package org.tesserafem.krylov.internal.schur;

import java.util.Arrays;
import org.tesserafem.krylov.internal.ilu.Arrangement;
import org.tesserafem.krylov.internal.system.DistributedSystem;
import org.tesserafem.krylov.internal.system.Hints;
import org.tesserafem.linalg.internal.BlockMatrix;

/**
 * The order in which a subdomain eliminates its nodes, before the interface is moved last: by their
 * coordinates with x running fastest, so that it does not depend on how the mesh was numbered or
 * cut. A bare matrix keeps its own order.
 */
final class Ordering {
  /** Coordinates that agree to this many bits of the extent lie on one line of a grid. */
  private static final int BITS = 20;

  private Ordering() {}

  static Arrangement arrange(DistributedSystem system) {
    BlockMatrix a = system.rows().local();
    int[] nodes = new int[a.rowCount()];
    Arrays.setAll(nodes, node -> node);
    for (int axis = 0; axis < system.hints().dimension(); axis++) {
      nodes = sortedAlong(axis, nodes, system.hints());
    }
    return Arrangement.of(a, system.symmetric(), nodes);
  }

  /** A stable sort, so that sorting along each axis in turn leaves the last the slowest. */
  private static int[] sortedAlong(int axis, int[] nodes, Hints hints) {
    double[] coordinates = hints.coordinates();
    int dimension = hints.dimension();
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (int node : nodes) {
      low = Math.min(low, coordinates[node * dimension + axis]);
      high = Math.max(high, coordinates[node * dimension + axis]);
    }
    double scale = high > low ? (1 << BITS) / (high - low) : 0;
    long[] keys = new long[nodes.length];
    for (int k = 0; k < keys.length; k++) {
      keys[k] = Math.round((coordinates[nodes[k] * dimension + axis] - low) * scale) << 32 | k;
    }
    Arrays.sort(keys);
    int[] sorted = new int[nodes.length];
    for (int k = 0; k < keys.length; k++) {
      sorted[k] = nodes[(int) keys[k]];
    }
    return sorted;
  }
}
