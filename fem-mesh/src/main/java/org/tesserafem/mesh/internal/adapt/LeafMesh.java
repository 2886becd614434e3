package org.tesserafem.mesh.internal.adapt;

import java.util.stream.IntStream;
import org.tesserafem.mesh.internal.MeshData;

/**
 * A forest's leaves as a conforming mesh with the coarse mesh's groups. A leaf with halved edges is
 * replaced by transition cells. Messages name a cell by its coarse cell's tag.
 *
 * @param nodes the forest's node for each node of the mesh
 * @param leaves for each cell of the mesh the leaf that it is, or is part of; the cells of one leaf
 *     are consecutive, and so are those of one coarse cell
 */
public record LeafMesh(MeshData mesh, int[] nodes, int[] leaves) {
  /** Closes the forest and returns the mesh of all its leaves. */
  public static LeafMesh of(Forest forest) {
    return of(forest, IntStream.range(0, forest.coarse().cellCount()).toArray());
  }

  /**
   * Closes the forest and returns the piece over some coarse cells, in their order. Its exterior is
   * its share of the whole mesh's.
   */
  public static LeafMesh of(Forest forest, int[] roots) {
    forest.close();
    return new LeafWalk(forest, roots).result();
  }
}
