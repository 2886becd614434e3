package org.tesserafem.mesh.internal.inspect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tesserafem.mesh.internal.CellBlock;
import org.tesserafem.mesh.internal.MeshData;
import org.tesserafem.mesh.internal.build.MeshBuilder;
import org.tesserafem.mesh.internal.geometry.Orientation;

/**
 * Whether a mesh hangs together. Parts that touch but were never glued show as both: several pieces
 * and coincident nodes.
 *
 * @param pieces the count of sets of cells that share no node with each other
 * @param coincidentNodes the count of nodes that lie on an earlier one
 * @param warnings a sentence on each of the two, if there is cause
 */
public record Connectivity(int pieces, int coincidentNodes, List<String> warnings) {
  public static Connectivity of(MeshData mesh) {
    List<String> warnings = new ArrayList<>();
    int[] parents = new int[mesh.nodeCount()];
    Arrays.fill(parents, -1);
    int pieces = mesh.nodeCount();
    for (CellBlock block : mesh.blocks()) {
      int[] nodes = block.nodes();
      int width = block.type().nodeCount();
      for (int first = 0; first < nodes.length; first += width) {
        pieces -= join(parents, nodes, first, width);
      }
    }
    if (pieces > 1) {
      int apart = 0;
      while (root(parents, apart) == root(parents, 0)) {
        apart++;
      }
      warnings.add(
          "The mesh falls into "
              + pieces
              + " pieces that share no node: "
              + describe(mesh, 0)
              + " is not connected to "
              + describe(mesh, apart)
              + ".");
    }
    int[] twins = CoincidentNodes.find(mesh);
    int coincident = CoincidentNodes.count(twins);
    if (coincident > 0) {
      int node = 0;
      while (twins[node] == node) {
        node++;
      }
      warnings.add(
          MeshBuilder.count(coincident, "node")
              + " coincident with another, such as "
              + describe(mesh, node)
              + " with node "
              + mesh.labels().nodeTag().applyAsLong(twins[node])
              + ". Nothing passes between them; unless a gap or crack is meant, glue the parts"
              + " (Gmsh: BooleanFragments or Coherence) or merge the nodes.");
    }
    return new Connectivity(pieces, coincident, List.copyOf(warnings));
  }

  /** Returns the warnings on a whole mesh. Costs less than reading it. */
  public static List<String> warnings(MeshData mesh) {
    return of(mesh).warnings();
  }

  static String describe(MeshData mesh, int node) {
    return "node "
        + mesh.labels().nodeTag().applyAsLong(node)
        + " at "
        + Orientation.position(mesh, node);
  }

  /** Joins the sets of a cell's nodes, and returns how many sets fewer there are. */
  private static int join(int[] parents, int[] nodes, int first, int width) {
    int joined = 0;
    int root = root(parents, nodes[first]);
    for (int at = first + 1; at < first + width; at++) {
      int other = root(parents, nodes[at]);
      if (other != root) {
        parents[Math.max(root, other)] = Math.min(root, other);
        root = Math.min(root, other);
        joined++;
      }
    }
    return joined;
  }

  private static int root(int[] parents, int node) {
    int at = node;
    for (int parent = parents[at]; parent >= 0; parent = parents[at]) {
      if (parents[parent] >= 0) {
        parents[at] = parents[parent];
      }
      at = parents[at];
    }
    return at;
  }
}
