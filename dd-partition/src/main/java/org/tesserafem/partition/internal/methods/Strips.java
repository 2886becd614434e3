package org.tesserafem.partition.internal.methods;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tesserafem.mesh.internal.Grid;
import org.tesserafem.mesh.internal.MeshData;
import org.tesserafem.partition.internal.IndexBox;
import org.tesserafem.partition.internal.Partitioner;

/** Parallel slices across the longest side, numbered in order. */
public final class Strips implements Partitioner {
  public Strips() {}

  @Override
  public String name() {
    return "strips";
  }

  @Override
  public int[] partition(MeshData mesh, int parts, int @Nullable [] cellWeights) {
    return Slices.partition(mesh, parts, cellWeights, true);
  }

  @Override
  public List<IndexBox> cut(Grid grid, int parts) {
    return Slices.cut(grid, parts, true);
  }
}
