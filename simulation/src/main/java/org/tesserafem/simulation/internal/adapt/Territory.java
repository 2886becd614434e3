package org.tesserafem.simulation.internal.adapt;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tesserafem.cluster.internal.Communicator;
import org.tesserafem.mesh.internal.MeshData;
import org.tesserafem.mesh.internal.adapt.Forest;
import org.tesserafem.mesh.internal.adapt.LeafMesh;
import org.tesserafem.partition.internal.MeshPiece;

/**
 * A subdomain's share of a locally refined mesh: the whole coarse mesh, refined in its own part,
 * and elsewhere only as far as grading demands. The parts' leaves together are the global mesh.
 */
final class Territory {
  private final Communicator communicator;
  private final Forest forest;
  private final int[] parts;
  private final int[] roots;
  private final Frontier frontier;

  /** The nodes below it have been told to the neighbours that hold them. */
  private int told;

  private @Nullable LeafMesh leaves;

  /** Starts unrefined, from each coarse cell's subdomain. */
  Territory(Communicator communicator, MeshData coarse, int[] parts) {
    this(communicator, new Forest(coarse), parts);
  }

  /** Takes a forest whose nodes the neighbours know. */
  private Territory(Communicator communicator, Forest forest, int[] parts) {
    this.communicator = communicator;
    this.forest = forest;
    this.parts = parts;
    roots = IntStream.range(0, parts.length).filter(c -> parts[c] == communicator.rank()).toArray();
    frontier = new Frontier(forest, parts, communicator.rank());
    told = forest.nodeCount();
  }

  Forest forest() {
    return forest;
  }

  int[] parts() {
    return parts;
  }

  /** Returns the subdomain's own cells. */
  LeafMesh leaves() {
    if (leaves == null) {
      leaves = LeafMesh.of(forest, roots);
    }
    return leaves;
  }

  /** Collective: returns the count of cells of the global mesh. */
  long cellCount() {
    return (long) communicator.sum(leaves().mesh().cellCount());
  }

  /** Collective: returns the count of cells of the largest subdomain. */
  long mostCells() {
    return (long) communicator.max(leaves().mesh().cellCount());
  }

  /** Collective: sums a value of each own cell over each coarse cell, for all subdomains. */
  double[] byCoarseCell(IntToDoubleFunction value) {
    double[] sums = new double[parts.length];
    int[] cells = leaves().leaves();
    for (int cell = 0; cell < cells.length; cell++) {
      sums[forest.root(cells[cell])] += value.applyAsDouble(cell);
    }
    communicator.sum(sums);
    return sums;
  }

  /** Collective: returns a new territory, in which these own leaves are cut too. */
  Territory refined(int[] marked) {
    Territory finer = new Territory(communicator, forest.copy(), parts);
    for (int leaf : marked) {
      finer.forest.refine(leaf);
    }
    finer.conform();
    return finer;
  }

  /** Collective: returns the same global mesh in other parts. A tree travels as a byte a cell. */
  Territory dealt(int[] newParts) {
    int rank = communicator.rank();
    Map<Integer, ByteArrayOutputStream> outgoing = new TreeMap<>();
    for (int root : roots) {
      describe(root, outgoing.computeIfAbsent(newParts[root], to -> new ByteArrayOutputStream()));
    }
    Map<Integer, ByteBuffer> incoming = new HashMap<>();
    outgoing.forEach(
        (to, trees) -> {
          if (to == rank) {
            incoming.put(rank, ByteBuffer.wrap(trees.toByteArray()));
          } else {
            communicator.send(to, trees.toByteArray());
          }
        });
    Territory next = new Territory(communicator, forest.coarse(), newParts);
    for (int root : next.roots) {
      next.grow(
          root,
          incoming.computeIfAbsent(
              parts[root], from -> ByteBuffer.wrap(communicator.receive(from, byte[].class))));
    }
    next.conform();
    return next;
  }

  private void describe(int cell, ByteArrayOutputStream out) {
    out.write(forest.isLeaf(cell) ? 0 : 1);
    for (int k = 0; !forest.isLeaf(cell) && k < forest.childCount(); k++) {
      describe(forest.firstChild(cell) + k, out);
    }
  }

  private void grow(int cell, ByteBuffer description) {
    if (description.get() != 0) {
      int first = forest.refine(cell);
      for (int k = 0; k < forest.childCount(); k++) {
        grow(first + k, description);
      }
    }
  }

  /** Collective: trades new nodes on the interfaces until nobody's leaves must be cut any more. */
  private void conform() {
    boolean news;
    do {
      forest.close();
      tell();
      for (int neighbour : frontier.neighbours()) {
        long[] ends = communicator.receive(neighbour, long[].class);
        for (int at = 0; at < ends.length; at += 2) {
          forest.split(forest.find(ends[at]), forest.find(ends[at + 1]));
        }
      }
      news = forest.nodeCount() > told;
    } while (communicator.any(news));
  }

  /** A node's parents lie wherever it does and come before it, so the receiver knows them. */
  private void tell() {
    int[] fresh = IntStream.range(told, forest.nodeCount()).toArray();
    int[][] shared = frontier.shared(fresh);
    for (int n = 0; n < shared.length; n++) {
      int[] places = shared[n];
      long[] ends = new long[2 * places.length];
      Arrays.setAll(ends, k -> forest.key(forest.parent(fresh[places[k / 2]], k % 2)));
      communicator.send(frontier.neighbours()[n], ends);
    }
    told = forest.nodeCount();
  }

  /** Collective: returns the subdomain's piece of the global mesh. */
  MeshPiece piece() {
    return GlobalNumbers.piece(communicator, forest, leaves(), frontier);
  }
}
