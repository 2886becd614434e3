package org.tesserafem.partition.internal;

import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;
import org.tesserafem.mesh.internal.MeshData;

/**
 * One subdomain's cells, numbered for locality. It has every block and every group of the whole
 * mesh, in the same order, though they may be empty. A group of nodes lists a shared node in every
 * piece that holds it.
 *
 * @param globalNode each node's index in the whole mesh
 * @param globalCell each cell's index in the whole mesh
 * @param neighbours the subdomains that share a node with this one, ascending
 * @param sharedNodes for each neighbour the common nodes, by ascending global index
 * @param hierarchy null unless the decomposition was asked for it
 */
public record MeshPiece(
    MeshData mesh,
    IntToLongFunction globalNode,
    IntToLongFunction globalCell,
    int[] neighbours,
    int[][] sharedNodes,
    @Nullable Hierarchy hierarchy) {
  public MeshPiece(
      MeshData mesh,
      IntToLongFunction globalNode,
      IntToLongFunction globalCell,
      int[] neighbours,
      int[][] sharedNodes) {
    this(mesh, globalNode, globalCell, neighbours, sharedNodes, null);
  }

  MeshPiece with(@Nullable Hierarchy origin) {
    return new MeshPiece(mesh, globalNode, globalCell, neighbours, sharedNodes, origin);
  }
}
