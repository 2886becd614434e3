package org.tesserafem.simulation.kit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.tesserafem.mesh.CellShape;
import org.tesserafem.mesh.Mesh;
import org.tesserafem.mesh.internal.CellBlock;
import org.tesserafem.mesh.internal.Facets;
import org.tesserafem.mesh.internal.Grid;
import org.tesserafem.mesh.internal.MeshData;
import org.tesserafem.mesh.internal.MeshLabels;

/**
 * Awkward meshes of the unit square or cube. Their nodes are shuffled and their cells turned, so
 * that neighbours meet in every orientation.
 */
final class TrialMeshes {
  private static final long SEED = 2005;

  private TrialMeshes() {}

  /** Returns a mesh under one smooth map, so that finer ones show a rate of convergence. */
  static Mesh smooth(CellShape shape, int cells) {
    return moved(
        shape,
        cells,
        x -> {
          double bump = 0.03;
          for (double coordinate : x) {
            bump *= 4 * coordinate * (1 - coordinate);
          }
          double[] shifted = x.clone();
          for (int axis = 0; axis < x.length; axis++) {
            shifted[axis] += axis == 1 ? -bump : bump;
          }
          return shifted;
        });
  }

  /** Returns a mesh whose inner nodes are moved at random; its faces stay flat if asked. */
  static Mesh rough(CellShape shape, int cells, boolean flatFaces) {
    return moved(
        shape,
        cells,
        x -> {
          int axes = flatFaces ? 2 : x.length;
          SplittableRandom random =
              new SplittableRandom(SEED + Arrays.hashCode(Arrays.copyOf(x, axes)));
          double[] shifted = x.clone();
          for (int axis = 0; axis < axes; axis++) {
            shifted[axis] +=
                x[axis] > 0 && x[axis] < 1 ? random.nextDouble(-0.17, 0.17) / cells : 0;
          }
          return shifted;
        });
  }

  private static Mesh moved(CellShape shape, int cells, UnaryOperator<double[]> map) {
    int dimension = shape.dimension();
    double[] size = new double[dimension];
    int[] counts = new int[dimension];
    Arrays.fill(size, 1);
    Arrays.fill(counts, cells);
    MeshData grid = Grid.cartesian(shape, new double[dimension], size, counts).mesh();
    Random random = new Random(SEED);
    List<Integer> order = new ArrayList<>(IntStream.range(0, grid.nodeCount()).boxed().toList());
    Collections.shuffle(order, random);
    double[] coordinates = new double[grid.coordinates().length];
    for (int node = 0; node < grid.nodeCount(); node++) {
      double[] position =
          Arrays.copyOfRange(grid.coordinates(), node * dimension, (node + 1) * dimension);
      System.arraycopy(map.apply(position), 0, coordinates, order.get(node) * dimension, dimension);
    }
    CellBlock block = grid.blocks().get(0);
    int vertices = shape.entityCount(0);
    int[] nodes = new int[block.nodes().length];
    for (int cell = 0; cell < block.cellCount(); cell++) {
      int[] turn = randomTurn(shape, random);
      for (int v = 0; v < vertices; v++) {
        nodes[cell * vertices + v] = order.get(block.node(cell, turn[v]));
      }
    }
    MeshLabels labels =
        new MeshLabels("the trial mesh", node -> node + 1L, cell -> cell + 1L, List.of());
    return new MeshData(
        dimension,
        coordinates,
        List.of(new CellBlock(block.type(), 0, nodes)),
        List.of(),
        labels,
        Facets::exterior);
  }

  /** Multiplies rotations that generate all of the shape's. */
  private static int[] randomTurn(CellShape shape, Random random) {
    int[][] generators =
        switch (shape) {
          case LINE -> new int[][] {{0, 1}};
          case TRIANGLE -> new int[][] {{1, 2, 0}};
          case QUADRILATERAL -> new int[][] {{1, 2, 3, 0}};
          case TETRAHEDRON -> new int[][] {{1, 2, 0, 3}, {1, 0, 3, 2}};
          case WEDGE -> new int[][] {{1, 2, 0, 4, 5, 3}, {3, 5, 4, 0, 2, 1}};
          case HEXAHEDRON -> new int[][] {{1, 2, 3, 0, 5, 6, 7, 4}, {3, 2, 6, 7, 0, 1, 5, 4}};
        };
    int[] turn = IntStream.range(0, shape.entityCount(0)).toArray();
    for (int step = random.nextInt(8); step > 0; step--) {
      int[] before = turn;
      turn =
          Arrays.stream(generators[random.nextInt(generators.length)])
              .map(v -> before[v])
              .toArray();
    }
    return turn;
  }
}
