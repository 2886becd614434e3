package org.tesserafem.mesh.internal.inspect;

import org.tesserafem.base.InputException;
import org.tesserafem.mesh.internal.CellBlock;
import org.tesserafem.mesh.internal.MeshData;
import org.tesserafem.mesh.internal.build.TagIndex;
import org.tesserafem.mesh.internal.geometry.Orientation;

/** Finds the nodes that lie on an earlier one, by hashing the boxes of a fine lattice. */
public final class CoincidentNodes {
  /** Of the mesh's extent: files often keep just seven digits. */
  private static final double OF_EXTENT = 1e-6;

  private static final double OF_SHORTEST_EDGE = 0.01;

  /** A box's side in tolerances. Few nodes then lie near enough to a wall to look beyond it. */
  private static final double BOX = 16;

  /** Keeps the walls off the round coordinates that nodes tend to have. */
  private static final double SHIFT = 0.381966;

  private final double[] coordinates;
  private final int space;
  private final double tolerance;
  private final double[] corner;
  private final double scale;
  private final int[] latest;
  private final int[] earlier;
  private final long[] lowBox = new long[3];
  private final long[] highBox = new long[3];

  private CoincidentNodes(MeshData mesh, Bounds bounds, double tolerance) {
    coordinates = mesh.coordinates();
    space = mesh.spaceDimension();
    this.tolerance = tolerance;
    corner = bounds.min();
    scale = 1 / Math.max(BOX * tolerance, 1e-12 * bounds.extent());
    latest = new int[2 * mesh.nodeCount() + 1];
    earlier = new int[mesh.nodeCount()];
  }

  /**
   * Returns for each node the earlier node that it lies on, or itself. The tolerance is a millionth
   * of the mesh's extent, and at most a hundredth of its shortest edge.
   */
  public static int[] find(MeshData mesh) {
    Bounds bounds = Bounds.of(mesh);
    double tolerance = OF_EXTENT * bounds.extent();
    int[] twins = new CoincidentNodes(mesh, bounds, tolerance).twins();
    // Measuring the edges costs more than the search, and mostly there is nothing to rule out.
    double finer = count(twins) == 0 ? tolerance : OF_SHORTEST_EDGE * shortestEdge(mesh);
    return finer < tolerance ? new CoincidentNodes(mesh, bounds, finer).twins() : twins;
  }

  /** As {@link #find(MeshData)}, for nodes up to a given distance apart. */
  public static int[] find(MeshData mesh, double tolerance) {
    double shortest = shortestEdge(mesh);
    if (!(tolerance >= 0 && tolerance < shortest / 2)) {
      throw new InputException(
          "the tolerance for coincident nodes must be from 0 to under half the shortest edge of "
              + mesh.labels().origin()
              + ", which is "
              + shortest
              + " long, but is "
              + tolerance);
    }
    return new CoincidentNodes(mesh, Bounds.of(mesh), tolerance).twins();
  }

  /** Returns how many nodes lie on an earlier one. */
  public static int count(int[] twins) {
    int count = 0;
    for (int node = 0; node < twins.length; node++) {
      count += twins[node] == node ? 0 : 1;
    }
    return count;
  }

  private int[] twins() {
    int[] twins = new int[earlier.length];
    for (int node = 0; node < twins.length; node++) {
      twins[node] = findOrEnter(node);
    }
    return twins;
  }

  private int findOrEnter(int node) {
    long own = 0;
    for (int axis = 0; axis < 3; axis++) {
      double at =
          axis < space ? (coordinates[space * node + axis] - corner[axis]) * scale + SHIFT : SHIFT;
      lowBox[axis] = (long) (at - tolerance * scale);
      highBox[axis] = (long) (at + tolerance * scale);
      own = TagIndex.mix(own + (long) at);
    }
    for (long i = lowBox[0]; i <= highBox[0]; i++) {
      for (long j = lowBox[1]; j <= highBox[1]; j++) {
        for (long k = lowBox[2]; k <= highBox[2]; k++) {
          int twin = search(TagIndex.mix(TagIndex.mix(TagIndex.mix(i) + j) + k), node);
          if (twin >= 0) {
            return twin;
          }
        }
      }
    }
    int slot = TagIndex.slot(own, latest.length);
    earlier[node] = latest[slot];
    latest[slot] = node + 1;
    return node;
  }

  private int search(long box, int node) {
    int other = latest[TagIndex.slot(box, latest.length)] - 1;
    while (other >= 0 && squaredDistance(coordinates, space, node, other) > tolerance * tolerance) {
      other = earlier[other] - 1;
    }
    return other;
  }

  private static double shortestEdge(MeshData mesh) {
    double least = Double.POSITIVE_INFINITY;
    for (CellBlock block : mesh.blocks()) {
      int[][] edges = Orientation.entities(block.type().shape(), 1);
      int[] nodes = block.nodes();
      for (int first = 0; first < nodes.length; first += block.type().nodeCount()) {
        for (int[] edge : edges) {
          int from = nodes[first + edge[0]];
          int to = nodes[first + edge[1]];
          least =
              Math.min(least, squaredDistance(mesh.coordinates(), mesh.spaceDimension(), from, to));
        }
      }
    }
    return Math.sqrt(least);
  }

  private static double squaredDistance(double[] coordinates, int space, int one, int other) {
    double sum = 0;
    for (int axis = 0; axis < space; axis++) {
      double difference = coordinates[space * one + axis] - coordinates[space * other + axis];
      sum += difference * difference;
    }
    return sum;
  }
}
