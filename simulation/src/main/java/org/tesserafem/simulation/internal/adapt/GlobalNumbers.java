package org.tesserafem.simulation.internal.adapt;

import java.util.Arrays;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.tesserafem.cluster.internal.Collectives;
import org.tesserafem.cluster.internal.Communicator;
import org.tesserafem.mesh.internal.MeshData;
import org.tesserafem.mesh.internal.MeshLabels;
import org.tesserafem.mesh.internal.adapt.Forest;
import org.tesserafem.mesh.internal.adapt.LeafMesh;
import org.tesserafem.partition.internal.MeshPiece;

/**
 * Numbers the nodes and cells of an adapted mesh without gaps, subdomain after subdomain. Coarse
 * nodes keep their indices, and the lowest holder of any other numbers it.
 */
final class GlobalNumbers {
  private static final long FOREIGN = -1;

  private GlobalNumbers() {}

  /** Collective. */
  static MeshPiece piece(
      Communicator communicator, Forest forest, LeafMesh leaves, Frontier frontier) {
    int[] nodes = leaves.nodes();
    int[] neighbours = frontier.neighbours();
    int[][] shared = frontier.shared(nodes);
    long[] numbers = new long[nodes.length];
    for (int n = 0; n < neighbours.length; n++) {
      sort(shared[n], node -> forest.key(nodes[node]));
      for (int k = 0; neighbours[n] < communicator.rank() && k < shared[n].length; k++) {
        numbers[shared[n][k]] = FOREIGN;
      }
    }
    int coarseCount = forest.coarse().nodeCount();
    int owned = 0;
    for (int node = 0; node < nodes.length; node++) {
      owned += nodes[node] >= coarseCount && numbers[node] != FOREIGN ? 1 : 0;
    }
    long next = coarseCount + sumBelow(communicator, owned);
    for (int node = 0; node < nodes.length; node++) {
      if (nodes[node] < coarseCount) {
        numbers[node] = nodes[node];
      } else if (numbers[node] != FOREIGN) {
        numbers[node] = next++;
      }
    }
    spread(communicator, neighbours, shared, numbers);
    for (int[] common : shared) {
      sort(common, node -> numbers[node]);
    }
    long firstCell = sumBelow(communicator, leaves.mesh().cellCount());
    return new MeshPiece(
        tagged(leaves.mesh(), forest.coarse(), numbers),
        node -> numbers[node],
        cell -> firstCell + cell,
        neighbours,
        shared);
  }

  /** Sorts by keys that differ. */
  private static void sort(int[] items, IntToLongFunction key) {
    long[] keys = Arrays.stream(items).mapToLong(key).sorted().toArray();
    for (int item : items.clone()) {
      items[Arrays.binarySearch(keys, key.applyAsLong(item))] = item;
    }
  }

  private static long sumBelow(Communicator communicator, int own) {
    return Collectives.span(communicator, own).before();
  }

  private static void spread(
      Communicator communicator, int[] neighbours, int[][] shared, long[] numbers) {
    for (int n = 0; n < neighbours.length; n++) {
      if (neighbours[n] > communicator.rank()) {
        communicator.send(
            neighbours[n], Arrays.stream(shared[n]).mapToLong(node -> numbers[node]).toArray());
      }
    }
    for (int n = 0; n < neighbours.length && neighbours[n] < communicator.rank(); n++) {
      long[] theirs = communicator.receive(neighbours[n], long[].class);
      if (theirs.length != shared[n].length) {
        throw new IllegalStateException("the mesh does not conform to subdomain " + neighbours[n]);
      }
      for (int k = 0; k < theirs.length; k++) {
        numbers[shared[n][k]] = Math.max(numbers[shared[n][k]], theirs[k]);
      }
    }
  }

  /** Gives a new node the same tag in every subdomain, beyond those of the coarse mesh. */
  private static MeshData tagged(MeshData mesh, MeshData coarse, long[] numbers) {
    MeshLabels labels = mesh.labels();
    int coarseCount = coarse.nodeCount();
    long lastTag =
        IntStream.range(0, coarseCount).mapToLong(coarse.labels().nodeTag()).max().orElse(0);
    IntToLongFunction tags =
        node ->
            numbers[node] < coarseCount
                ? labels.nodeTag().applyAsLong(node)
                : lastTag + 1 + numbers[node] - coarseCount;
    return new MeshData(
        mesh.spaceDimension(),
        mesh.coordinates(),
        mesh.blocks(),
        mesh.declaredGroups(),
        new MeshLabels(labels.origin(), tags, labels.cellTag(), labels.notes()),
        piece -> mesh.exterior());
  }
}
