package org.tesserafem.partition.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tesserafem.base.internal.Services;
import org.tesserafem.mesh.internal.Grid;
import org.tesserafem.mesh.internal.MeshData;

/** A way to deal a mesh's cells into parts. Implementations are services, found by name. */
public interface Partitioner {
  /** Returns the name as case files spell it. */
  String name();

  /**
   * Returns each cell's part. No part is empty, and the same input gives the same result.
   *
   * @param parts from 1 to the count of cells
   * @param cellWeights positive, with a sum that fits an int; null if all cells weigh the same
   */
  int[] partition(MeshData mesh, int parts, int @Nullable [] cellWeights);

  /**
   * Returns one box per part, so that the grid need never be built as a whole; or none, if this
   * method makes no boxes or they would balance badly.
   */
  default List<IndexBox> cut(Grid grid, int parts) {
    return List.of();
  }

  /** Returns the partitioner of that name, or refuses with the names that exist. */
  static Partitioner named(String name) {
    return Services.named(Partitioner.class, Partitioner::name, "partitioner", name);
  }

  /** Returns the names of all partitioners, sorted. */
  static List<String> names() {
    return List.copyOf(Services.all(Partitioner.class, Partitioner::name).keySet());
  }
}
