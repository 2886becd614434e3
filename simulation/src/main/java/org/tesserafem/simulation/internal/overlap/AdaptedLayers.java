package org.tesserafem.simulation.internal.overlap;

import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.BitSet;
import org.tesserafem.assembly.internal.element.Placement;
import org.tesserafem.base.internal.IntList;
import org.tesserafem.cluster.internal.Communicator;
import org.tesserafem.krylov.internal.weak.NodeTree;
import org.tesserafem.mesh.internal.CellBlock;
import org.tesserafem.mesh.internal.adapt.AdaptedPiece;
import org.tesserafem.mesh.internal.adapt.Forest;
import org.tesserafem.mesh.internal.adapt.LeafMesh;
import org.tesserafem.simulation.internal.domain.Subdomain;

/** Makes the {@link Layers} around a piece of an adapted mesh, joined by transition cells. */
final class AdaptedLayers {
  private AdaptedLayers() {}

  /** Collective. */
  static Layers of(Subdomain domain, AdaptedPiece adapted) {
    Forest forest = withLayer(domain, adapted);
    LeafMesh leaves = LeafMesh.of(forest);
    long[] keys = new long[forest.nodeCount()];
    for (int node = 0; node < keys.length; node++) {
      keys[node] =
          forest.parent(node, 0) < 0
              ? Site.ofCoarse(node)
              : Site.between(keys[forest.parent(node, 0)], keys[forest.parent(node, 1)]);
    }
    int[] parts =
        Arrays.stream(leaves.leaves())
            .map(leaf -> adapted.coarseParts()[forest.root(leaf)])
            .toArray();
    Patch whole = new Patch(leaves.mesh(), pick(keys, leaves.nodes()), parts);
    KeyedSpace piece = new KeyedSpace(domain.space(), pick(keys, adapted.leaves().nodes()));
    boolean refined = domain.communicator().any(forest.nodeCount() > forest.coarse().nodeCount());
    return new Layers(
        piece, tree(forest, keys, adapted.leaves().nodes(), piece), whole, true, refined);
  }

  private static long[] pick(long[] keys, int[] nodes) {
    return Arrays.stream(nodes).mapToLong(node -> keys[node]).toArray();
  }

  /** Returns the forest with those of the neighbours' cuts whose cells touch this piece. */
  private static Forest withLayer(Subdomain domain, AdaptedPiece adapted) {
    Communicator communicator = domain.communicator();
    int[] neighbours = domain.piece().neighbours();
    for (int n = 0; n < neighbours.length; n++) {
      BitSet rim = new BitSet();
      for (int node : domain.piece().sharedNodes()[n]) {
        rim.set(adapted.leaves().nodes()[node]);
      }
      IntList cuts = new IntList();
      for (int root = 0; root < adapted.coarseParts().length; root++) {
        if (adapted.coarseParts()[root] == communicator.rank()
            && isCutAt(adapted.forest(), root, rim)) {
          cuts.add(root);
          describe(adapted.forest(), root, rim, cuts);
        }
      }
      communicator.send(neighbours[n], cuts.toArray());
    }
    Forest forest = adapted.forest().copy();
    for (int neighbour : neighbours) {
      IntBuffer cuts = IntBuffer.wrap(communicator.receive(neighbour, int[].class));
      while (cuts.hasRemaining()) {
        repeat(forest, cuts.get(), cuts);
      }
    }
    return forest;
  }

  private static boolean isCutAt(Forest forest, int cell, BitSet rim) {
    for (int corner = 0; corner <= forest.coarse().dimension(); corner++) {
      if (rim.get(forest.vertex(cell, corner))) {
        return !forest.isLeaf(cell);
      }
    }
    return false;
  }

  /** Lists for each child of a cut cell whether it is cut at the rim, and if so then how. */
  private static void describe(Forest forest, int cell, BitSet rim, IntList cuts) {
    for (int k = 0; k < forest.childCount(); k++) {
      int child = forest.firstChild(cell) + k;
      boolean cut = isCutAt(forest, child, rim);
      cuts.add(cut ? 1 : 0);
      if (cut) {
        describe(forest, child, rim, cuts);
      }
    }
  }

  private static void repeat(Forest forest, int cell, IntBuffer cuts) {
    int first = forest.refine(cell);
    for (int k = 0; k < forest.childCount(); k++) {
      if (cuts.get() != 0) {
        repeat(forest, first + k, cuts);
      }
    }
  }

  /**
   * Transition cells are not nested, so every node is interpolated linearly: a vertex from the edge
   * that it halves, and any other node from its cell.
   */
  private static NodeTree tree(Forest forest, long[] keys, int[] vertices, KeyedSpace piece) {
    Offspring offspring = new Offspring(piece);
    for (int vertex : Arrays.stream(vertices).sorted().toArray()) {
      if (forest.parent(vertex, 0) >= 0) {
        offspring.addParent(piece.find(keys[forest.parent(vertex, 0)]), 0.5);
        offspring.addParent(piece.find(keys[forest.parent(vertex, 1)]), 0.5);
        offspring.end(piece.find(keys[vertex]));
      }
    }
    Placement element = piece.space().layout().placement(0, 0);
    CellBlock block = piece.space().layout().mesh().blocks().get(0);
    for (int a = 0; a < element.size(); a++) {
      int[] corners = element.verticesOf(a);
      double[] shares = block.type().basis().values(element.location(a));
      for (int cell = 0; corners.length > 1 && cell < block.cellCount(); cell++) {
        int node = piece.space().table(0)[cell * element.size() + a];
        if (offspring.isNew(node)) {
          for (int corner : corners) {
            offspring.addParent(
                piece.find(piece.meshKeys()[block.node(cell, corner)]), shares[corner]);
          }
          offspring.end(node);
        }
      }
    }
    return offspring.tree();
  }
}
