package org.tesserafem.partition.internal.methods;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tesserafem.mesh.internal.Grid;
import org.tesserafem.mesh.internal.MeshData;
import org.tesserafem.partition.internal.IndexBox;
import org.tesserafem.partition.internal.Partitioner;

/** An array of boxes, as near to cubes as the factors of their count allow, x running fastest. */
public final class Boxes implements Partitioner {
  public Boxes() {}

  @Override
  public String name() {
    return "boxes";
  }

  @Override
  public int[] partition(MeshData mesh, int parts, int @Nullable [] cellWeights) {
    return Slices.partition(mesh, parts, cellWeights, false);
  }

  @Override
  public List<IndexBox> cut(Grid grid, int parts) {
    return Slices.cut(grid, parts, false);
  }
}
