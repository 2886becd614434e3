package org.tesserafem.mesh.internal.refine;

import java.util.List;
import org.tesserafem.mesh.MeshSource;
import org.tesserafem.mesh.internal.CellType;
import org.tesserafem.mesh.internal.Grid;
import org.tesserafem.mesh.internal.MeshData;

/** What can be said of a mesh without generating or refining it. */
public record MeshOutline(List<CellType> types, int spaceDimension, long cells) {
  public static MeshOutline of(MeshSource source) {
    if (source instanceof RefinedMesh refined) {
      MeshOutline coarse = of(refined.coarse());
      return new MeshOutline(
          coarse.types,
          coarse.spaceDimension,
          coarse.cells << (coarse.dimension() * refined.levels()));
    }
    if (source instanceof Grid grid) {
      return new MeshOutline(List.of(grid.type()), grid.dimension(), grid.cellCount());
    }
    MeshData mesh = MeshData.of(source);
    return new MeshOutline(mesh.types(), mesh.spaceDimension(), mesh.cellCount());
  }

  /** Returns the dimension of the cells. */
  public int dimension() {
    return types.get(0).shape().dimension();
  }

  /** Returns the type with the most nodes. */
  CellType largestType() {
    CellType largest = types.get(0);
    for (CellType type : types) {
      largest = type.nodeCount() > largest.nodeCount() ? type : largest;
    }
    return largest;
  }
}
