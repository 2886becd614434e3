package org.tesserafem.simulation.internal.overlap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tesserafem.krylov.internal.weak.NodeTree;
import org.tesserafem.mesh.internal.MeshData;
import org.tesserafem.mesh.internal.build.TagIndex;
import org.tesserafem.partition.internal.Hierarchy;
import org.tesserafem.partition.internal.MeshPiece;
import org.tesserafem.simulation.internal.domain.Subdomain;

/**
 * What the preconditioner needs of a refined mesh.
 *
 * @param piece the subdomain's own nodes
 * @param tree their parents
 * @param whole the whole domain, refined in the piece and in one layer around it at each level
 * @param conforming whether transition cells join the levels; if not, nodes hang
 * @param refined false if the fine mesh is the coarse one
 */
record Layers(KeyedSpace piece, NodeTree tree, Patch whole, boolean conforming, boolean refined) {
  /** Returns the layers around a piece of a uniformly refined mesh, with no communication. */
  static Layers of(Subdomain domain, Hierarchy hierarchy) {
    int rank = domain.communicator().rank();
    int[] parts = hierarchy.coarseParts();
    Patch coarse = Patch.ofCoarse(hierarchy.coarse(), parts);
    int[] roots = IntStream.range(0, parts.length).filter(cell -> parts[cell] == rank).toArray();
    MeshData mesh = domain.mesh();
    Ancestry ancestry =
        new Ancestry(mesh, order(domain.piece(), hierarchy, roots), hierarchy.levels());
    long[] keys = ancestry.keys(coarse, roots);
    KeyedSpace piece = new KeyedSpace(domain.space(), keys);

    int[] ownParts = new int[mesh.cellCount()];
    Arrays.fill(ownParts, rank);
    List<Patch> patches = new ArrayList<>(List.of(new Patch(mesh, keys, ownParts)));
    TagIndex rim = new TagIndex();
    for (int[] shared : domain.piece().sharedNodes()) {
      for (int node : shared) {
        rim.add(keys[node]);
      }
    }
    Patch outside = coarse.only(cell -> parts[cell] != rank);
    for (int level = 0; level < hierarchy.levels() && rim.size() > 0; level++) {
      Patch cells = outside;
      patches.add(cells.only(cell -> !cells.touches(cell, rim)));
      outside = Seam.join(List.of(cells.only(cell -> cells.touches(cell, rim)))).refined();
    }
    patches.add(outside);
    return new Layers(
        piece, tree(ancestry, piece), Seam.join(patches), false, hierarchy.levels() > 0);
  }

  /** Returns the piece's cells by ascending index in the whole fine mesh. */
  private static int[] order(MeshPiece piece, Hierarchy hierarchy, int[] roots) {
    int bits = piece.mesh().dimension() * hierarchy.levels();
    int[] place = new int[hierarchy.coarseParts().length];
    for (int k = 0; k < roots.length; k++) {
      place[roots[k]] = k;
    }
    int[] order = new int[piece.mesh().cellCount()];
    for (int cell = 0; cell < order.length; cell++) {
      long global = piece.globalCell().applyAsLong(cell);
      order[place[(int) (global >> bits)] << bits | (int) (global & ((1L << bits) - 1))] = cell;
    }
    return order;
  }

  private static NodeTree tree(Ancestry ancestry, KeyedSpace piece) {
    Offspring offspring = new Offspring(piece);
    long[] corners = new long[Patch.MOST_VERTICES];
    for (int level = 0; level < ancestry.levels(); level++) {
      for (int cell = 0; cell < ancestry.cellCount(level); cell++) {
        ancestry.corners(level, cell, piece.meshKeys(), corners);
        offspring.addCell(ancestry.block(level, cell), corners);
      }
    }
    return offspring.tree();
  }
}
