package org.tesserafem.mesh.internal.inspect;

import java.util.Arrays;
import java.util.Optional;
import org.tesserafem.mesh.internal.CellBlock;
import org.tesserafem.mesh.internal.Facets;
import org.tesserafem.mesh.internal.Incidence;
import org.tesserafem.mesh.internal.MeshData;

/**
 * The sets of cells that hang together by facets. Two of them that share a node are hinged there.
 *
 * @param ofCell each cell's limb
 * @param joint a node of two limbs, or -1 if there is none
 */
public record Limbs(int count, int[] ofCell, int joint) {
  public static Limbs of(MeshData mesh, Facets facets) {
    Incidence neighbours = facets.dualGraph();
    int[] ofCell = new int[mesh.cellCount()];
    Arrays.fill(ofCell, -1);
    int[] queue = new int[ofCell.length];
    int count = 0;
    for (int seed = 0, end = 0; end < queue.length; seed++) {
      if (ofCell[seed] < 0) {
        ofCell[seed] = count++;
        queue[end] = seed;
        for (int next = end++; next < end; next++) {
          end = spread(neighbours, queue[next], ofCell, queue, end);
        }
      }
    }
    return new Limbs(count, ofCell, count == 1 ? -1 : firstJoint(mesh, ofCell));
  }

  private static int spread(Incidence neighbours, int cell, int[] ofCell, int[] queue, int length) {
    int end = length;
    for (int at = neighbours.offsets()[cell]; at < neighbours.offsets()[cell + 1]; at++) {
      int other = neighbours.targets()[at];
      if (ofCell[other] < 0) {
        ofCell[other] = ofCell[cell];
        queue[end++] = other;
      }
    }
    return end;
  }

  private static int firstJoint(MeshData mesh, int[] ofCell) {
    int[] ofNode = new int[mesh.nodeCount()];
    Arrays.fill(ofNode, -1);
    for (CellBlock block : mesh.blocks()) {
      for (int at = 0; at < block.nodes().length; at++) {
        int node = block.nodes()[at];
        int limb = ofCell[block.firstCell() + at / block.type().nodeCount()];
        if (ofNode[node] >= 0 && ofNode[node] != limb) {
          return node;
        }
        ofNode[node] = limb;
      }
    }
    return -1;
  }

  /** Returns a sentence on the joints, if there are any. */
  public Optional<String> warning(MeshData mesh) {
    if (joint < 0) {
      return Optional.empty();
    }
    return Optional.of(
        "Parts of the mesh are joined only at "
            + (mesh.dimension() == 3 ? "a node or an edge" : "a node")
            + ", as at "
            + Connectivity.describe(mesh, joint)
            + ". A solid may turn there, and its stress there has no meaning.");
  }
}
