package org.tesserafem.partition.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.tesserafem.base.internal.IntList;
import org.tesserafem.mesh.CellShape;
import org.tesserafem.mesh.internal.CellBlock;
import org.tesserafem.mesh.internal.CellType;
import org.tesserafem.mesh.internal.Facets;
import org.tesserafem.mesh.internal.Grid;
import org.tesserafem.mesh.internal.GroupData;
import org.tesserafem.mesh.internal.MeshData;
import org.tesserafem.mesh.internal.MeshLabels;

/** Meshes to test on. */
final class TestMeshes {
  private TestMeshes() {}

  /** By the seed: a small grid of any cell shape, or an open or closed ring. */
  static Grid grid(long seed) {
    Random random = new Random(seed);
    CellShape shape = CellShape.values()[1 + random.nextInt(5)];
    int dimension = shape.dimension();
    int[] counts = random.ints(dimension, 1, dimension == 2 ? 25 : 7).toArray();
    if (dimension == 2 && random.nextInt(3) > 0) {
      return Grid.ring(shape, 1, 2, random.nextInt(4) > 0 ? 360 : 90, counts[0], counts[1] + 2);
    }
    double[] size = random.doubles(dimension, 0.5, 3).toArray();
    return Grid.cartesian(shape, new double[dimension], size, counts);
  }

  /**
   * A square of triangles and quadrilaterals with holes, perhaps in several pieces, with shuffled
   * nodes and cells, odd tags and a group of each dimension.
   */
  static MeshData mixed(int side, double holes, long seed) {
    Random random = new Random(seed);
    List<int[]> cells = new ArrayList<>();
    for (int square = 0; square < side * side; square++) {
      int a = square + square / side;
      if (square > 0 && random.nextDouble() < holes) {
        continue;
      }
      if (square % side < side / 2) {
        cells.add(new int[] {a, a + 1, a + side + 2});
        cells.add(new int[] {a, a + side + 2, a + side + 1});
      } else {
        cells.add(new int[] {a, a + 1, a + side + 2, a + side + 1});
      }
    }
    Collections.shuffle(cells, random);
    List<Integer> points =
        new ArrayList<>(cells.stream().flatMapToInt(Arrays::stream).distinct().boxed().toList());
    Collections.shuffle(points, random);
    int[] nodeAt = new int[(side + 1) * (side + 1)];
    double[] coordinates = new double[2 * points.size()];
    for (int node = 0; node < points.size(); node++) {
      nodeAt[points.get(node)] = node;
      coordinates[2 * node] = points.get(node) % (side + 1);
      coordinates[2 * node + 1] = points.get(node) / (side + 1);
    }
    CellBlock triangles = block(CellType.TRIANGLE3, 0, cells, nodeAt);
    CellBlock quadrilaterals = block(CellType.QUADRILATERAL4, triangles.cellCount(), cells, nodeAt);
    int[] sides = IntStream.range(0, 3 * cells.size()).filter(k -> random.nextBoolean()).toArray();
    byte[] entities = new byte[sides.length];
    for (int k = 0; k < sides.length; k++) {
      entities[k] = (byte) (sides[k] % 3);
      sides[k] /= 3;
    }
    return new MeshData(
        2,
        coordinates,
        List.of(triangles, quadrilaterals),
        List.of(
            new GroupData("points", 4, 0, some(points.size(), random), new byte[0]),
            new GroupData("edges", 5, 1, sides, entities),
            new GroupData("region", 6, 2, some(cells.size(), random), new byte[0])),
        new MeshLabels("mixed.msh", n -> 7L * n + (1L << 33), c -> 3L * c + 5, List.of("a note")),
        Facets::exterior);
  }

  /** A shuffled square or cube of 2 cells a side, each node set off at random, with a node set. */
  static MeshData curved(CellType type) {
    int dimension = type.shape().dimension();
    int[] counts = IntStream.range(0, dimension).map(axis -> 2).toArray();
    double[] size = Arrays.stream(counts).asDoubleStream().toArray();
    MeshData grid = Grid.cartesian(type.shape(), new double[dimension], size, counts).mesh();
    CellBlock linear = grid.blocks().get(0);
    Random random = new Random(1);
    List<Integer> cells = new ArrayList<>(IntStream.range(0, grid.cellCount()).boxed().toList());
    Collections.shuffle(cells, random);
    Map<List<Double>, Integer> indices = new LinkedHashMap<>();
    IntList nodes = new IntList();
    for (int cell : cells) {
      for (int n = 0; n < type.nodeCount(); n++) {
        double[] shares = linear.type().basis().values(type.basis().node(n));
        double[] at = new double[dimension];
        for (int k = 0; k < shares.length * dimension; k++) {
          at[k % dimension] +=
              shares[k / dimension]
                  * grid.coordinate(linear.node(cell, k / dimension), k % dimension);
        }
        nodes.add(indices.computeIfAbsent(Arrays.stream(at).boxed().toList(), k -> indices.size()));
      }
    }
    List<Double> places = indices.keySet().stream().flatMap(List::stream).toList();
    int[] lower =
        IntStream.range(0, indices.size()).filter(n -> places.get(n * dimension) <= 1).toArray();
    return new MeshData(
        dimension,
        places.stream().mapToDouble(x -> x + 0.05 * random.nextDouble()).toArray(),
        List.of(new CellBlock(type, 0, nodes.toArray())),
        List.of(new GroupData("half", 1, 0, lower, new byte[0])),
        new MeshLabels("curved.msh", n -> 2L * n + 1, c -> c + 1L, List.of()),
        Facets::exterior);
  }

  private static CellBlock block(CellType type, int firstCell, List<int[]> cells, int[] nodeAt) {
    return new CellBlock(
        type,
        firstCell,
        cells.stream()
            .filter(cell -> cell.length == type.nodeCount())
            .flatMapToInt(Arrays::stream)
            .map(point -> nodeAt[point])
            .toArray());
  }

  private static int[] some(int count, Random random) {
    return IntStream.range(0, count).filter(k -> random.nextInt(3) == 0).toArray();
  }
}
