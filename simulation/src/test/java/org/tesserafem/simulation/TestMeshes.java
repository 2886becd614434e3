package org.tesserafem.simulation;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tesserafem.mesh.Mesh;
import org.tesserafem.mesh.MeshSource;
import org.tesserafem.mesh.internal.CellBlock;
import org.tesserafem.mesh.internal.CellType;
import org.tesserafem.mesh.internal.Facets;
import org.tesserafem.mesh.internal.GroupData;
import org.tesserafem.mesh.internal.MeshData;
import org.tesserafem.mesh.internal.MeshLabels;

/** Small meshes that no generator makes. */
final class TestMeshes {
  private TestMeshes() {}

  private static Mesh of(
      int dimension, double[] coordinates, List<CellBlock> blocks, List<GroupData> groups) {
    return new MeshData(
        dimension,
        coordinates,
        blocks,
        groups,
        new MeshLabels("the test mesh", n -> n + 1L, c -> c + 1L, List.of()),
        Facets::exterior);
  }

  /** Two unit squares, the second from x = {@code start}, that share no node. */
  static Mesh twoSquares(double start) {
    double[] coordinates = {0, 0, 1, 0, 1, 1, 0, 1, start, 0, start + 1, 0, start + 1, 1, start, 1};
    return of(
        2,
        coordinates,
        List.of(new CellBlock(CellType.QUADRILATERAL4, 0, new int[] {0, 1, 2, 3, 4, 5, 6, 7})),
        List.of());
  }

  /**
   * The rectangle 2 by 1: a quadrilateral and two triangles, with "seam" between and a node set.
   */
  static Mesh mixed() {
    double[] coordinates = {0, 0, 0.8, 0, 2, 0, 0, 1, 1.1, 1, 2, 1};
    return of(
        2,
        coordinates,
        List.of(
            new CellBlock(CellType.TRIANGLE3, 0, new int[] {1, 2, 5, 1, 5, 4}),
            new CellBlock(CellType.QUADRILATERAL4, 2, new int[] {0, 1, 4, 3})),
        List.of(
            new GroupData("seam", 0, 1, new int[] {2}, new byte[] {1}),
            new GroupData("left", 0, 0, new int[] {0, 3}, new byte[0]),
            new GroupData("left", 0, 2, new int[] {2}, new byte[0])));
  }

  /**
   * Returns a grid as quadratic cells, with every node moved by a map into {@code dimension} axes.
   */
  static Mesh curved(MeshSource grid, CellType type, int dimension, UnaryOperator<double[]> map) {
    MeshData linear = MeshData.of(grid);
    CellBlock cells = linear.blocks().get(0);
    Map<Set<Integer>, Integer> known = new HashMap<>();
    DoubleStream.Builder coordinates = DoubleStream.builder();
    int[] nodes = new int[cells.cellCount() * type.nodeCount()];
    for (int k = 0; k < nodes.length; k++) {
      int cell = k / type.nodeCount();
      int parents = type.basis().parents(k % type.nodeCount());
      Set<Integer> vertices =
          IntStream.range(0, 8)
              .filter(v -> (parents >> v & 1) == 1)
              .mapToObj(v -> cells.node(cell, v))
              .collect(Collectors.toSet());
      if (known.putIfAbsent(vertices, known.size()) == null) {
        double[] mean = new double[linear.spaceDimension()];
        Arrays.setAll(
            mean,
            axis ->
                vertices.stream()
                    .mapToDouble(v -> linear.coordinate(v, axis))
                    .average()
                    .orElseThrow());
        Arrays.stream(map.apply(mean)).forEach(coordinates);
      }
      nodes[k] = known.get(vertices);
    }
    return of(
        dimension,
        coordinates.build().toArray(),
        List.of(new CellBlock(type, 0, nodes)),
        List.of());
  }
}
