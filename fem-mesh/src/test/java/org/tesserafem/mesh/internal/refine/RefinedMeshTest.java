package org.tesserafem.mesh.internal.refine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tesserafem.base.InputException;
import org.tesserafem.base.internal.IntList;
import org.tesserafem.mesh.CellShape;
import org.tesserafem.mesh.MeshSource;
import org.tesserafem.mesh.internal.CellBlock;
import org.tesserafem.mesh.internal.CellType;
import org.tesserafem.mesh.internal.Facets;
import org.tesserafem.mesh.internal.Grid;
import org.tesserafem.mesh.internal.GroupData;
import org.tesserafem.mesh.internal.MeshData;
import org.tesserafem.mesh.internal.MeshLabels;
import org.tesserafem.mesh.source.Meshes;

class RefinedMeshTest {
  /** Returns a unit square or cube of 2 cells a side, bent, with each node set off at random. */
  private static MeshData curved(CellType type, boolean surface) {
    int dimension = type.shape().dimension();
    int[] counts = new int[dimension];
    Arrays.fill(counts, 2);
    double[] size = new double[dimension];
    Arrays.fill(size, 1);
    MeshData linear =
        MeshData.of(Grid.cartesian(type.shape(), new double[dimension], size, counts));
    Map<List<Double>, Integer> indices = new LinkedHashMap<>();
    IntList nodes = new IntList();
    for (int cell = 0; cell < linear.cellCount(); cell++) {
      for (int n = 0; n < type.nodeCount(); n++) {
        List<Double> key = Arrays.stream(map(linear, cell, type.basis().node(n))).boxed().toList();
        nodes.add(indices.computeIfAbsent(key, k -> indices.size()));
      }
    }
    int width = surface ? 3 : dimension;
    double[] xyz = new SplittableRandom(1).doubles(width * indices.size(), 0, 0.02).toArray();
    indices.forEach(
        (at, n) -> IntStream.range(0, dimension).forEach(a -> xyz[width * n + a] += at.get(a)));
    return mesh(width, xyz, List.of(new CellBlock(type, 0, nodes.toArray())), List.of());
  }

  private static MeshData mesh(
      int width, double[] xyz, List<CellBlock> blocks, List<GroupData> groups) {
    MeshLabels labels = new MeshLabels("part.msh", node -> 10L * node, cell -> cell, List.of());
    return new MeshData(width, xyz, blocks, groups, labels, Facets::exterior);
  }

  private static MeshData with(MeshData mesh, GroupData... groups) {
    return mesh(mesh.spaceDimension(), mesh.coordinates(), mesh.blocks(), List.of(groups));
  }

  private static double[] map(MeshData mesh, int cell, double[] reference) {
    CellBlock block = mesh.blocks().get(mesh.blockOf(cell));
    double[] weights = block.type().basis().values(reference);
    double[] point = new double[mesh.spaceDimension()];
    for (int n = 0; n < weights.length; n++) {
      for (int axis = 0; axis < point.length; axis++) {
        point[axis] += weights[n] * mesh.coordinate(block.node(cell, n), axis);
      }
    }
    return point;
  }

  private static MeshData refined(MeshSource source, int levels) {
    return MeshData.of(Meshes.refine(source, levels));
  }

  private static int[] nodesOf(MeshData mesh, GroupData group) {
    Set<Integer> nodes = new TreeSet<>();
    for (int i = 0; i < group.size(); i++) {
      CellBlock block = mesh.blocks().get(mesh.blockOf(group.members()[i]));
      for (int local : block.type().nodesOn(group.dimension(), group.entities()[i])) {
        nodes.add(block.node(group.members()[i], local));
      }
    }
    return nodes.stream().mapToInt(node -> node).toArray();
  }

  /** Returns the volume of a cell's vertices' frame at its first vertex. */
  private static double frame(MeshData mesh, int cell) {
    int dimension = mesh.dimension();
    double[] origin = map(mesh, cell, new double[dimension]);
    double[][] e = {{0, 0, 0}, {0, 0, 0}, {0, 0, 1}};
    for (int axis = 0; axis < dimension; axis++) {
      double[] unit = new double[dimension];
      unit[axis] = 1;
      double[] end = map(mesh, cell, unit);
      for (int a = 0; a < dimension; a++) {
        e[axis][a] = end[a] - origin[a];
      }
    }
    return IntStream.range(0, 3)
        .mapToDouble(
            i ->
                e[0][i]
                    * (e[1][(i + 1) % 3] * e[2][(i + 2) % 3]
                        - e[1][(i + 2) % 3] * e[2][(i + 1) % 3]))
        .sum();
  }

  @ParameterizedTest
  @EnumSource(CellType.class)
  void childrenConformAndKeepTheirOrientationAndGroups(CellType type) {
    MeshData plain = curved(type, type.shape().dimension() == 2);
    GroupData skin = plain.exterior();
    GroupData skinNodes = new GroupData("pins", 0, 0, nodesOf(plain, skin), new byte[0]);
    MeshData fine = refined(with(plain, skin, skinNodes), 2);
    int dimension = fine.dimension();
    assertThat(fine.cellCount()).isEqualTo(plain.cellCount() << 2 * dimension);
    assertThat(fine.nodeCount()).isEqualTo(nodesOfGrid(type, 8));
    assertThat(fine.exterior().size()).isEqualTo(skin.size() << 2 * (dimension - 1));
    assertThat(IntStream.range(0, fine.cellCount())).allMatch(cell -> frame(fine, cell) > 0);
    int[] outside = nodesOf(fine, fine.exterior());
    assertThat(fine.declaredGroups().get(0).size()).isEqualTo(fine.exterior().size());
    assertThat(nodesOf(fine, fine.declaredGroups().get(0))).isEqualTo(outside);
    assertThat(fine.declaredGroups().get(1).members()).isEqualTo(outside);
    assertThat(fine.labels().notes())
        .singleElement()
        .asString()
        .contains("'pins' from " + skinNodes.size() + " to " + outside.length + ".");
  }

  private static int nodesOfGrid(CellType type, int n) {
    int dimension = type.shape().dimension();
    if (type == CellType.WEDGE15) {
      return (2 * n + 1) * (2 * n + 1) * (n + 1) + (n + 1) * (n + 1) * n;
    }
    return (int)
        (type.isSerendipity()
            ? Math.pow(n + 1, dimension - 1) * (n + 1 + dimension * n)
            : Math.pow(type.order() * n + 1, dimension));
  }

  @ParameterizedTest
  @EnumSource(CellType.class)
  void cornerChildrenFollowTheParentsMap(CellType type) {
    MeshData coarse = curved(type, false);
    RefinedMesh source = (RefinedMesh) Meshes.refine(coarse, 1);
    double[] inChild = Arrays.copyOf(new double[] {0.1, 0.3, 0.45}, coarse.dimension());
    for (int cell = 0; cell < coarse.cellCount(); cell++) {
      for (int corner = 0; corner < type.vertexCount(); corner++) {
        int child = (cell << coarse.dimension()) + corner;
        double[] inParent = type.shape().vertex(corner);
        Arrays.setAll(inParent, axis -> (inParent[axis] + inChild[axis]) / 2);
        assertThat(source.parent(child)).isEqualTo(cell);
        assertThat(map(MeshData.of(source), child, inChild))
            .containsExactly(map(coarse, cell, inParent), within(1e-13));
      }
    }
  }

  @Test
  void aMixedMeshConformsAndKeepsEdgesCellsAndPoints() {
    double[] xyz = {
      0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0, 0, 0, 1, 1, 0, 1, 1, 1, 1, 0, 1, 1, 2, 0, 0, 2, 0, 1, 1.2,
      0.2, 2
    };
    List<CellBlock> blocks =
        List.of(
            new CellBlock(CellType.TETRAHEDRON4, 0, new int[] {5, 9, 6, 10}),
            new CellBlock(CellType.WEDGE6, 1, new int[] {8, 2, 1, 9, 6, 5}),
            new CellBlock(CellType.HEXAHEDRON8, 2, new int[] {0, 1, 2, 3, 4, 5, 6, 7}));
    List<GroupData> groups =
        List.of(
            new GroupData("edges", 4, 1, new int[] {0, 2}, new byte[] {0, 0}),
            new GroupData("wedge", 5, 3, new int[] {1}, new byte[0]),
            new GroupData("points", 6, 0, new int[] {0, 6}, new byte[0]));
    MeshData fine = refined(mesh(3, xyz, blocks, groups), 2);
    assertThat(fine.exterior().size()).isEqualTo(16 * (4 + 5 + 6 - 4));
    assertThat(Arrays.stream(nodesOf(fine, fine.declaredGroups().get(0))))
        .hasSize(10)
        .allMatch(n -> fine.coordinate(n, 1) == 0 && fine.coordinate(n, 2) % 1 == 0);
    assertThat(fine.declaredGroups().get(1).members())
        .isEqualTo(IntStream.range(64, 128).toArray());
    assertThat(fine.declaredGroups().get(2).members()).containsExactly(0, 6);
    assertThat(fine.labels().nodeTag().applyAsLong(10)).isEqualTo(100);
    assertThat(fine.labels().nodeTag().applyAsLong(11)).isEqualTo(101);
  }

  private static double[] sortedEdges(MeshData mesh, int cell) {
    return IntStream.range(0, 6)
        .mapToDouble(
            edge -> {
              int[] ends = CellShape.TETRAHEDRON.entity(1, edge);
              double[] a = map(mesh, cell, CellShape.TETRAHEDRON.vertex(ends[0]));
              double[] b = map(mesh, cell, CellShape.TETRAHEDRON.vertex(ends[1]));
              return Math.hypot(Math.hypot(a[0] - b[0], a[1] - b[1]), a[2] - b[2]);
            })
        .sorted()
        .toArray();
  }

  @Test
  void kuhnTetrahedraStayKuhn() {
    MeshData fine = refined(Meshes.box(0.8, 0.8, 0.8).origin(7.1, 0.3, -2).tetrahedra(1, 1, 1), 3);
    double[] kuhn =
        Arrays.stream(new double[] {1, 1, 1, 2, 2, 3}).map(s -> Math.sqrt(s) / 10).toArray();
    for (int cell = 0; cell < fine.cellCount(); cell++) {
      assertThat(sortedEdges(fine, cell)).containsExactly(kuhn, within(1e-12));
    }
  }

  @Property(seed = "41", tries = 20)
  void tetrahedraDoNotDegrade(@ForAll long seed) {
    double[] xyz = new SplittableRandom(seed).doubles(12).toArray();
    CellBlock block = new CellBlock(CellType.TETRAHEDRON4, 0, new int[] {0, 1, 2, 3});
    MeshData one = mesh(3, xyz, List.of(block), List.of());
    // All children have one volume, so the longest edge measures the worst shape.
    assertThat(8 * longestEdge(refined(one, 3)))
        .isLessThanOrEqualTo(2 * longestEdge(refined(one, 1)) * (1 + 1e-12));
  }

  private static double longestEdge(MeshData mesh) {
    return IntStream.range(0, mesh.cellCount())
        .mapToDouble(c -> sortedEdges(mesh, c)[5])
        .max()
        .orElseThrow();
  }

  @Test
  void impossibleLevelsAreRefusedAtOnce() {
    MeshSource box = Meshes.box(1, 1, 1).hexahedra(10, 10, 10);
    assertThat(Meshes.refine(box, 0)).isSameAs(box);
    for (int levels : new int[] {-1, 14, 64, Integer.MAX_VALUE}) {
      assertThatThrownBy(() -> Meshes.refine(box, levels)).isInstanceOf(InputException.class);
      assertThatThrownBy(() -> Meshes.refine(box.mesh(), levels))
          .isInstanceOf(InputException.class);
    }
    MeshSource onlyInPieces = Meshes.refine(box, 7);
    assertThatThrownBy(onlyInPieces::mesh).hasMessageContaining("2097152000 cells in one piece");
  }
}
