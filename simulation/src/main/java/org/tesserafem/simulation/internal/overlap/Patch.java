package org.tesserafem.simulation.internal.overlap;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.tesserafem.assembly.internal.space.Interpolation;
import org.tesserafem.mesh.internal.CellBlock;
import org.tesserafem.mesh.internal.CellType;
import org.tesserafem.mesh.internal.MeshData;
import org.tesserafem.mesh.internal.build.TagIndex;
import org.tesserafem.mesh.internal.refine.RefinedMesh;

/**
 * Some cells of a hierarchy of meshes. They may be of several levels, and then need not conform.
 *
 * @param keys of each node, as {@link Site} makes them
 * @param parts the subdomain of each cell, or {@link #DROPPED}
 */
record Patch(MeshData mesh, long[] keys, int[] parts) {
  /** Stands for the part of a cell that {@link Seam#join} leaves out. */
  static final int DROPPED = -1;

  static final int MOST_VERTICES = 8;

  /** Returns the coarse mesh as a patch. */
  static Patch ofCoarse(MeshData mesh, int[] parts) {
    long[] keys = Site.unknown(mesh.nodeCount());
    for (CellBlock block : mesh.blocks()) {
      for (int k = 0; k < block.nodes().length; k++) {
        if (k % block.type().nodeCount() < block.type().vertexCount()) {
          keys[block.nodes()[k]] = Site.ofCoarse(block.nodes()[k]);
        }
      }
    }
    nameHigherNodes(mesh, keys);
    return new Patch(mesh, keys, parts);
  }

  /** Fills in the keys of the nodes between the vertices. */
  static void nameHigherNodes(MeshData mesh, long[] keys) {
    for (CellBlock block : mesh.blocks()) {
      CellType type = block.type();
      if (type.order() > 1) {
        Site[] sites = new Site[type.nodeCount()];
        Arrays.setAll(sites, node -> new Site(type.shape(), type.basis().node(node)));
        name(block, keys, sites, block.nodes(), keys);
      }
    }
  }

  /**
   * Fills in the unknown keys of some nodes.
   *
   * @param vertexKeys by node of the block's mesh
   * @param table for each cell of the block in turn, its node at each site
   */
  static void name(CellBlock block, long[] vertexKeys, Site[] sites, int[] table, long[] keys) {
    long[] corners = new long[MOST_VERTICES];
    for (int cell = 0; cell < block.cellCount(); cell++) {
      for (int k = 0; k < sites.length; k++) {
        int node = table[cell * sites.length + k];
        if (keys[node] == Site.UNKNOWN) {
          corners(block, block.firstCell() + cell, vertexKeys, corners);
          keys[node] = sites[k].key(corners);
        }
      }
    }
  }

  /** Gives the keys of a cell's vertices. */
  static void corners(CellBlock block, int cell, long[] keys, long[] corners) {
    for (int v = 0; v < block.type().vertexCount(); v++) {
      corners[v] = keys[block.node(cell, v)];
    }
  }

  /** Returns this patch with all other cells dropped. */
  Patch only(IntPredicate kept) {
    int[] left = new int[parts.length];
    Arrays.setAll(left, cell -> kept.test(cell) ? parts[cell] : DROPPED);
    return new Patch(mesh, keys, left);
  }

  /** Tells whether a cell has a vertex among some keys. */
  boolean touches(int cell, TagIndex others) {
    CellBlock block = mesh.blocks().get(mesh.blockOf(cell));
    for (int v = 0; v < block.type().vertexCount(); v++) {
      if (others.indexOf(keys[block.node(cell, v)]) >= 0) {
        return true;
      }
    }
    return false;
  }

  /** Returns the children of all cells. */
  Patch refined() {
    MeshData fine = MeshData.of(RefinedMesh.of(mesh, 1));
    int[] fineParts = new int[fine.cellCount()];
    Arrays.setAll(fineParts, cell -> parts[cell >> mesh.dimension()]);
    Ancestry ancestry = new Ancestry(fine, Interpolation.range(fine.cellCount()), 1);
    return new Patch(fine, ancestry.keys(this, Interpolation.range(parts.length)), fineParts);
  }
}
