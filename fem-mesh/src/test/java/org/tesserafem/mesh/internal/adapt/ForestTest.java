package org.tesserafem.mesh.internal.adapt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tesserafem.mesh.CellShape;
import org.tesserafem.mesh.internal.CellBlock;
import org.tesserafem.mesh.internal.Facets;
import org.tesserafem.mesh.internal.GroupData;
import org.tesserafem.mesh.internal.MeshData;
import org.tesserafem.mesh.source.Meshes;

class ForestTest {
  /** Returns a unit square or cube whose inner nodes are set off at random. */
  private static MeshData shaken(int dimension, SplittableRandom random) {
    MeshData grid =
        MeshData.of(
            dimension == 2
                ? Meshes.rectangle(1, 1).triangles(3, 3)
                : Meshes.box(1, 1, 1).tetrahedra(2, 2, 2));
    double[] xyz = grid.coordinates().clone();
    Arrays.setAll(xyz, i -> xyz[i] % 1 == 0 ? xyz[i] : xyz[i] + random.nextDouble(-0.08, 0.08));
    List<GroupData> groups = new ArrayList<>(grid.declaredGroups());
    groups.add(new GroupData("some", 7, dimension, new int[] {1, 4, 9}, new byte[0]));
    groups.add(new GroupData("edges", 8, 1, new int[] {0, 17}, new byte[] {1, 2}));
    groups.add(new GroupData("corner", 9, 0, roundCorner(grid), new byte[0]));
    return new MeshData(dimension, xyz, grid.blocks(), groups, grid.labels(), Facets::exterior);
  }

  /** Returns the nodes of two sides; in the square an edge cuts across between them. */
  private static int[] roundCorner(MeshData mesh) {
    return IntStream.range(0, mesh.nodeCount())
        .filter(n -> mesh.coordinate(n, 0) == 1 || mesh.coordinate(n, 1) == mesh.dimension() - 2)
        .toArray();
  }

  /** Refines a few leaves a pass, mostly the latest, so that the trees grow deep and ragged. */
  private static Forest ragged(MeshData coarse, int passes, SplittableRandom random) {
    Forest forest = new Forest(coarse);
    for (int pass = 0, first = 0; pass < passes; pass++) {
      int count = forest.cellCount();
      for (int k = random.nextInt(1, 5); k > 0; k--) {
        forest.refine(random.nextInt(first, count));
      }
      first = forest.cellCount() > count ? count : 0;
      if (random.nextBoolean()) {
        forest.close();
      }
    }
    return forest;
  }

  @Property(seed = "4", tries = 60)
  void everyMeshConformsAndKeepsItsVolumeItsShapesAndItsGroups(
      @ForAll @IntRange(min = 2, max = 3) int dimension,
      @ForAll @IntRange(min = 1, max = 12) int passes,
      @ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    MeshData coarse = shaken(dimension, random);
    MeshData mesh = LeafMesh.of(ragged(coarse, passes, random)).mesh();

    // A hanging node or a face cut in two ways would leave unmatched facets inside.
    GroupData unmatched = Facets.exterior(mesh);
    assertThat(measure(mesh, unmatched)).isCloseTo(2.0 * dimension, within(1e-11));
    assertThat(entries(mesh.exterior())).isEqualTo(entries(unmatched));

    assertThat(IntStream.range(0, mesh.cellCount()).mapToDouble(c -> volume(mesh, c)).sum())
        .isCloseTo(1, within(1e-12));
    // A transition cell has an eighth of its leaf's volume or more, and no longer edge.
    assertThat(worstShape(mesh)).isGreaterThanOrEqualTo(0.999 * worstShape(coarse) / 8);

    for (int g = 0; g < coarse.declaredGroups().size(); g++) {
      GroupData before = coarse.declaredGroups().get(g);
      GroupData after = mesh.declaredGroups().get(g);
      if (before.dimension() > 0) {
        assertThat(measure(mesh, after)).isCloseTo(measure(coarse, before), within(1e-11));
      } else {
        assertThat(after.members()).isEqualTo(roundCorner(mesh));
      }
    }
  }

  @Property(seed = "5", tries = 20)
  void theMeshDoesNotDependOnTheOrderOfTheCuts(
      @ForAll @IntRange(min = 2, max = 3) int dimension, @ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Forest one = ragged(shaken(dimension, random), 5, random);
    Forest other = new Forest(one.coarse());
    for (int root = one.coarse().cellCount() - 1; root >= 0; root--) {
      imitate(one, root, other, root);
    }
    LeafMesh first = LeafMesh.of(one.copy());
    LeafMesh second = LeafMesh.of(other);
    one.close();
    assertThat(second.mesh().coordinates()).isEqualTo(first.mesh().coordinates());
    assertThat(second.mesh().blocks().get(0).nodes())
        .isEqualTo(first.mesh().blocks().get(0).nodes());
    for (int node = 0; node < first.nodes().length; node++) {
      assertThat(other.find(one.key(first.nodes()[node]))).isEqualTo(second.nodes()[node]);
    }
  }

  private static void imitate(Forest model, int cell, Forest forest, int own) {
    for (int k = model.childCount() - 1; k >= 0 && !model.isLeaf(cell); k--) {
      imitate(model, model.firstChild(cell) + k, forest, forest.refine(own) + k);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void refiningEveryLeafIsUniformRefinement(int dimension) {
    MeshData coarse = shaken(dimension, new SplittableRandom(1));
    Forest forest = new Forest(coarse);
    for (int cell = 0; forest.level(cell) < 2; cell++) {
      forest.refine(cell);
    }
    assertThat(corners(LeafMesh.of(forest).mesh()))
        .isEqualTo(corners(MeshData.of(Meshes.refine(coarse, 2))));
  }

  @Test
  void kuhnTetrahedraHaveKuhnTetrahedraAsChildren() {
    MeshData cube = MeshData.of(Meshes.box(1, 1, 1).tetrahedra(1, 1, 1));
    Forest forest = ragged(cube, 10, new SplittableRandom(2));
    for (int cell = 0; cell < forest.cellCount(); cell++) {
      // Each edge of a Kuhn tetrahedron steps the same way along one, two or three axes.
      List<Double> steps = new ArrayList<>();
      for (int edge = 0; edge < 6; edge++) {
        int[] ends = CellShape.TETRAHEDRON.entity(1, edge);
        double sum = 0;
        for (int axis = 0; axis < 3; axis++) {
          sum +=
              forest.coordinate(forest.vertex(cell, ends[0]), axis)
                  - forest.coordinate(forest.vertex(cell, ends[1]), axis);
        }
        steps.add(Math.scalb(Math.abs(sum), forest.level(cell)));
      }
      assertThat(steps).containsExactlyInAnyOrder(1.0, 1.0, 1.0, 2.0, 2.0, 3.0);
    }
  }

  @Test
  void everyPatternOfHalvedEdgesIsFilled() {
    MeshData cube = MeshData.of(Meshes.box(1, 1, 1).tetrahedra(1, 1, 1));
    for (int pattern = 0; pattern < 64; pattern++) {
      Forest forest = new Forest(cube);
      for (int edge = 0; edge < 6; edge++) {
        int[] ends = CellShape.TETRAHEDRON.entity(1, edge);
        if ((pattern >> edge & 1) == 1) {
          forest.split(forest.vertex(0, ends[0]), forest.vertex(0, ends[1]));
        }
      }
      MeshData mesh = LeafMesh.of(forest).mesh();
      assertThat(mesh.nodeCount()).isEqualTo(8 + Integer.bitCount(pattern));
      assertThat(measure(mesh, Facets.exterior(mesh))).isCloseTo(6, within(1e-13));
    }
  }

  private static double[] corners(MeshData mesh) {
    return Arrays.stream(mesh.blocks().get(0).nodes())
        .boxed()
        .flatMapToDouble(
            n -> IntStream.range(0, mesh.dimension()).mapToDouble(a -> mesh.coordinate(n, a)))
        .toArray();
  }

  private static int[] entries(GroupData group) {
    return IntStream.range(0, group.size())
        .map(i -> 4 * group.members()[i] + group.entities()[i])
        .sorted()
        .toArray();
  }

  /** Returns the least ratio of a signed volume to the power of the longest edge. */
  private static double worstShape(MeshData mesh) {
    double worst = Double.POSITIVE_INFINITY;
    for (int cell = 0; cell < mesh.cellCount(); cell++) {
      double longest = 0;
      for (int edge = 0; edge < (mesh.dimension() == 2 ? 3 : 6); edge++) {
        longest = Math.max(longest, measure(mesh, cell, 1, edge));
      }
      worst = Math.min(worst, volume(mesh, cell) / Math.pow(longest, mesh.dimension()));
    }
    return worst;
  }

  private static double measure(MeshData mesh, GroupData group) {
    return IntStream.range(0, group.size())
        .mapToDouble(
            i ->
                group.dimension() == mesh.dimension()
                    ? volume(mesh, group.members()[i])
                    : measure(mesh, group.members()[i], group.dimension(), group.entities()[i]))
        .sum();
  }

  private static double measure(MeshData mesh, int cell, int dimension, int entity) {
    double[][] sides = sides(mesh, cell, dimension, entity);
    double[] v = dimension == 1 ? sides[0] : cross(sides[0], sides[1]);
    return Math.sqrt(v[0] * v[0] + v[1] * v[1] + v[2] * v[2]) / dimension;
  }

  private static double volume(MeshData mesh, int cell) {
    double[][] s = sides(mesh, cell, mesh.dimension(), 0);
    double[] n = cross(s[0], s[1]);
    return s.length == 2 ? n[2] / 2 : (n[0] * s[2][0] + n[1] * s[2][1] + n[2] * s[2][2]) / 6;
  }

  private static double[][] sides(MeshData mesh, int cell, int dimension, int entity) {
    CellBlock block = mesh.blocks().get(0);
    int[] vertices = block.type().shape().entity(dimension, entity);
    double[][] sides = new double[dimension][3];
    for (int k = 0; k < dimension; k++) {
      for (int axis = 0; axis < mesh.dimension(); axis++) {
        sides[k][axis] =
            mesh.coordinate(block.node(cell, vertices[k + 1]), axis)
                - mesh.coordinate(block.node(cell, vertices[0]), axis);
      }
    }
    return sides;
  }

  private static double[] cross(double[] a, double[] b) {
    return new double[] {
      a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]
    };
  }
}
