package org.tesserafem.partition.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tesserafem.mesh.MeshSource;
import org.tesserafem.mesh.internal.MeshData;
import org.tesserafem.mesh.source.Meshes;
import org.tesserafem.partition.internal.methods.AlongFlow;

class PartitionerTest {
  @Test
  void theBuiltInMethodsAreFoundByName() {
    assertThat(Partitioner.names()).containsExactly("boxes", "flow", "multilevel", "rcb", "strips");
  }

  @Property(seed = "1")
  void everyMethodBalancesCellsToThreePerCentOrOneCell(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 70) int wanted) {
    MeshData mesh = seed % 2 == 0 ? TestMeshes.grid(seed).mesh() : TestMeshes.mixed(20, 0.3, seed);
    int parts = Math.min(wanted, mesh.cellCount());
    double mean = (double) mesh.cellCount() / parts;
    for (String name : Partitioner.names()) {
      int[] part = Partitioner.named(name).partition(mesh, parts, null);
      int limit = (int) Math.max(Math.ceil(mean), name.equals("multilevel") ? 1.03 * mean : 0);
      assertThat(Arrays.stream(loads(part, parts, cell -> 1)).boxed().toList())
          .as(name)
          .allMatch(load -> load > 0 && load <= limit);
      assertThat(Partitioner.named(name).partition(mesh, parts, null)).isEqualTo(part);
    }
  }

  @Property(seed = "2")
  void everyMethodBalancesWeights(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 20) int parts) {
    MeshData mesh = TestMeshes.mixed(24, 0.1, seed);
    int[] weights = new int[mesh.cellCount()];
    Arrays.setAll(weights, cell -> mesh.blockOf(cell) == 0 ? 1 : 9);
    double mean = (double) Arrays.stream(weights).sum() / parts;
    for (String name : Partitioner.names()) {
      int[] part = Partitioner.named(name).partition(mesh, parts, weights);
      assertThat(Arrays.stream(loads(part, parts, cell -> weights[cell])).max().orElseThrow())
          .as(name)
          .isLessThanOrEqualTo((int) Math.max(1.03 * mean, mean + 9));
    }
  }

  @Property(seed = "3")
  void aFewHugeWeightsLeaveNoPartEmpty(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 54) int parts) {
    MeshData mesh = TestMeshes.mixed(6, 0, seed);
    int[] weights = new Random(seed).ints(54, 0, 20).map(k -> k == 0 ? 1_000_000 : 1).toArray();
    for (String name : Partitioner.names()) {
      int[] part = Partitioner.named(name).partition(mesh, parts, weights);
      assertThat(loads(part, parts, cell -> 1)).as(name).doesNotContain(0);
    }
  }

  /** Straight cuts through 24 by 12 squares; with 5 strips, each cut makes one step. */
  @ParameterizedTest
  @CsvSource({"strips, 8, 84", "boxes, 8, 60", "rcb, 8, 60", "boxes, 18, 108", "strips, 5, 52"})
  void geometricMethodsCutStraight(String name, int parts, long cut) {
    MeshData mesh = MeshData.of(Meshes.rectangle(2.4, 1.2).quadrilaterals(24, 12));
    int[] part = Partitioner.named(name).partition(mesh, parts, null);
    assertThat(PartitionQuality.of(mesh, part, parts).cut()).isEqualTo(cut);
  }

  @ParameterizedTest
  @CsvSource({"strips, 8, 84", "boxes, 8, 60", "rcb, 8, 60", "boxes, 18, 108", "strips, 5, 48"})
  void gridsAreCutAlongTheirLines(String name, int parts, long cut) {
    MeshSource grid = Meshes.rectangle(2.4, 1.2).quadrilaterals(24, 12);
    assertThat(Decomposition.of(grid, parts, name).quality().cut()).isEqualTo(cut);
  }

  @Test
  void aStraightFlowCrossesNoInterface() {
    MeshData mesh = MeshData.of(Meshes.box(1, 4, 1).tetrahedra(4, 8, 4));
    int[] part = flow(at -> new double[] {0, -3, 0}).partition(mesh, 4, null);
    // Two planes along y, of 8 by 4 squares, each of two triangles.
    assertThat(PartitionQuality.of(mesh, part, 4)).isEqualTo(new PartitionQuality(128, 1, 0));
  }

  @Test
  void aSwirlIsCutIntoRings() {
    MeshData mesh = MeshData.of(Meshes.ring(1, 2, 360).quadrilaterals(12, 48));
    int[] part = flow(at -> new double[] {-at[1], at[0]}).partition(mesh, 2, null);
    // Two radii would cut only 24 edges, but all of the flow.
    assertThat(PartitionQuality.of(mesh, part, 2)).isEqualTo(new PartitionQuality(48, 1, 0));
  }

  private static Partitioner flow(UnaryOperator<double[]> velocity) {
    return new AlongFlow(
        mesh -> {
          double[] centres = AlongFlow.centres(mesh);
          int width = mesh.spaceDimension();
          return IntStream.range(0, mesh.cellCount())
              .mapToObj(cell -> Arrays.copyOfRange(centres, cell * width, (cell + 1) * width))
              .flatMapToDouble(centre -> Arrays.stream(velocity.apply(centre)))
              .toArray();
        });
  }

  @Test
  void stripsAreNumberedInOrder() {
    MeshSource grid = Meshes.rectangle(1, 5).triangles(4, 20);
    for (MeshSource source : List.of(grid, grid.mesh())) {
      assertThat(Decomposition.of(source, 5, "strips").cellParts()).isSorted().contains(0, 4);
    }
  }

  @Test
  void qualityCountsFacetsImbalanceAndBrokenParts() {
    MeshData row = MeshData.of(Meshes.rectangle(4, 1).quadrilaterals(4, 1));
    assertThat(PartitionQuality.of(row, new int[] {0, 0, 1, 0}, 2))
        .isEqualTo(new PartitionQuality(2, 1.5, 1));
  }

  private static int[] loads(int[] part, int parts, IntUnaryOperator weight) {
    int[] loads = new int[parts];
    for (int cell = 0; cell < part.length; cell++) {
      loads[part[cell]] += weight.applyAsInt(cell);
    }
    return loads;
  }
}
