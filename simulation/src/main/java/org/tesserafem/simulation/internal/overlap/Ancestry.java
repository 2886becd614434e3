package org.tesserafem.simulation.internal.overlap;

import java.util.Arrays;
import org.tesserafem.mesh.CellShape;
import org.tesserafem.mesh.internal.CellBlock;
import org.tesserafem.mesh.internal.MeshData;

/**
 * The coarser levels of a uniformly refined mesh, read off its cells: a cell's vertex v is vertex v
 * of its child v. The cells of each level are counted from 0, with siblings together.
 */
final class Ancestry {
  private final MeshData mesh;
  private final int[] order;
  private final int levels;
  private final int bits;

  /** Takes the mesh's cells in the order in which refinement made them. */
  Ancestry(MeshData mesh, int[] order, int levels) {
    this.mesh = mesh;
    this.order = order;
    this.levels = levels;
    bits = mesh.dimension();
  }

  int levels() {
    return levels;
  }

  int cellCount(int level) {
    return order.length >> (bits * (levels - level));
  }

  int block(int level, int cell) {
    return mesh.blockOf(order[cell << (bits * (levels - level))]);
  }

  private int vertex(CellBlock block, int level, int cell, int vertex) {
    int descendant = cell;
    for (int finer = level; finer < levels; finer++) {
      descendant = descendant << bits | vertex;
    }
    return block.node(order[descendant], vertex);
  }

  /** Gives the keys of a cell's vertices, from those of the mesh's nodes. */
  void corners(int level, int cell, long[] keys, long[] corners) {
    CellBlock block = mesh.blocks().get(block(level, cell));
    for (int v = 0; v < block.type().vertexCount(); v++) {
      corners[v] = keys[vertex(block, level, cell, v)];
    }
  }

  /**
   * Returns the keys of the mesh's nodes.
   *
   * @param roots the mesh that was refined, with its keys
   * @param rootCells its cell for each cell of level 0
   */
  long[] keys(Patch roots, int[] rootCells) {
    long[] keys = Site.unknown(mesh.nodeCount());
    for (int cell = 0; cell < rootCells.length; cell++) {
      int index = block(0, cell);
      CellBlock block = mesh.blocks().get(index);
      for (int v = 0; v < block.type().vertexCount(); v++) {
        keys[vertex(block, 0, cell, v)] =
            roots.keys()[roots.mesh().blocks().get(index).node(rootCells[cell], v)];
      }
    }
    Site[][][] middles = new Site[mesh.blocks().size()][][];
    Arrays.setAll(middles, block -> middles(mesh.blocks().get(block).type().shape()));
    long[] corners = new long[Patch.MOST_VERTICES];
    for (int level = 0; level < levels; level++) {
      for (int cell = 0; cell < cellCount(level); cell++) {
        corners(level, cell, keys, corners);
        nameChildren(level, cell, corners, middles[block(level, cell)], keys);
      }
    }
    Patch.nameHigherNodes(mesh, keys);
    return keys;
  }

  /** The child at a corner has the middles between that corner and each other. */
  private static Site[][] middles(CellShape shape) {
    Site[][] middles = new Site[shape.entityCount(0)][shape.entityCount(0)];
    for (int corner = 0; corner < middles.length; corner++) {
      double[] at = shape.vertex(corner);
      Arrays.setAll(middles[corner], v -> new Site(shape, Site.middle(at, shape.vertex(v))));
    }
    return middles;
  }

  private void nameChildren(int level, int cell, long[] corners, Site[][] middles, long[] keys) {
    CellBlock block = mesh.blocks().get(block(level, cell));
    for (int child = 0; child < middles.length; child++) {
      for (int v = child + 1; v < middles.length; v++) {
        int node = vertex(block, level + 1, cell << bits | child, v);
        if (keys[node] == Site.UNKNOWN) {
          keys[node] = middles[child][v].key(corners);
        }
      }
    }
  }
}
