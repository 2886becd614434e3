package org.tesserafem.mesh.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.tesserafem.mesh.MeshSource;
import org.tesserafem.mesh.internal.Facets;
import org.tesserafem.mesh.internal.MeshData;
import org.tesserafem.mesh.internal.inspect.CoincidentNodes;
import org.tesserafem.mesh.internal.inspect.Connectivity;
import org.tesserafem.mesh.internal.inspect.MeshReport;

class InspectionTest {
  private static final String[] SQUARES = {"3 1 2 3 4", "3 5 6 7 8"};

  @Test
  void measuresGeneratedMeshes() {
    Box box = Meshes.box(1, 2, 3).origin(-1, 0, 0);
    for (MeshSource mesh :
        List.of(box.tetrahedra(2, 3, 4), box.wedges(2, 3, 4), box.hexahedra(2, 3, 4))) {
      MeshReport report = MeshReport.of(MeshData.of(mesh));
      assertThat(report.measure()).isCloseTo(6, within(1e-13));
      assertThat(report.leastQuality()).isPositive();
      assertThat(report.bounds().min()).containsExactly(-1, 0, 0);
      assertThat(report.bounds().max()).containsExactly(0, 2, 3);
      assertThat(report.warnings()).isEmpty();
    }
    // Twelve chords: 12 (R^2 - r^2) sin(30 degrees) / 2.
    assertThat(Samples.measure(Meshes.ring(1, 2, 360).triangles(3, 12)))
        .isCloseTo(9, within(1e-13));
  }

  @Test
  void ratesRegularCellsHighest() {
    MeshData regular =
        Samples.read("a.msh", Samples.msh("1,1,1 1,-1,-1 -1,1,-1 -1,-1,1", "4 1 2 3 4"));
    assertThat(MeshReport.of(regular).leastQuality()).isCloseTo(1, within(1e-14));
    // 4 sqrt(3) area over the sum of the squared edges, and 2 a b / (a^2 + b^2).
    MeshReport mixed =
        MeshReport.of(
            Samples.read("a.msh", Samples.msh("0,0 1,0 0,1 0,-2 1,-2", "2 1 2 3", "3 4 5 2 1")));
    assertThat(mixed.leastQuality()).isCloseTo(0.8, within(1e-14));
    assertThat(mixed.meanQuality()).isCloseTo((0.8 + Math.sqrt(3) / 2) / 2, within(1e-14));
    assertThat(mixed.worstCell()).isEqualTo("cell 102 at (0.5, -1)");
  }

  @Test
  void reportsUngluedPartsAndMergesOnRequest() {
    MeshData mesh =
        Samples.read("a.msh", Samples.msh("0,0 1,0 1,1 0,1 1.0000001,0 2,0 2,1 1,1", SQUARES));
    Connectivity before = Connectivity.of(mesh);
    assertThat(List.of(mesh.nodeCount(), before.pieces(), before.coincidentNodes()))
        .containsExactly(8, 2, 2);
    assertThat(before.warnings().get(1)).contains("node 5 at (1, 0) with node 2");
    MeshData merged = MeshData.of(Meshes.mergeCoincidentNodes(mesh));
    assertThat(Connectivity.of(merged)).isEqualTo(new Connectivity(1, 0, List.of()));
    assertThat(merged.exterior().size()).isEqualTo(6);
  }

  @Test
  void mergesWithinAGivenToleranceOnly() {
    MeshData mesh =
        Samples.read("a.msh", Samples.msh("0,0 1,0 1,1 0,1 1.01,0 2,0 2,1 1.01,1", SQUARES));
    assertThat(Meshes.mergeCoincidentNodes(mesh).nodeCount()).isEqualTo(8);
    assertThat(Meshes.mergeCoincidentNodes(mesh, 0.02).nodeCount()).isEqualTo(6);
    assertThatThrownBy(() -> Meshes.mergeCoincidentNodes(mesh, 0.6))
        .hasMessageContaining("shortest edge");
    assertThat(Connectivity.warnings(MeshData.of(Meshes.rectangle(1, 1e-8).triangles(3, 3))))
        .isEmpty();
  }

  @Test
  void mergingKeepsTheGroups() {
    String touching = Samples.ASSEMBLY.replace("2., 0., 0., 2., 0., 5., -90.\n", "");
    MeshData merged = MeshData.of(Meshes.mergeCoincidentNodes(Samples.read("a.inp", touching)));
    assertThat(Samples.members(merged, "Top")).isEqualTo("[6, 7, 16, 17]");
    assertThat(Samples.members(merged, "Both")).isEqualTo("[17] [1] [2] [3] [4]");
    assertThat(Samples.members(merged, "B.Body")).isEqualTo("[2, 3, 6, 7, 12, 13, 16, 17]");
  }

  @Property(seed = "5", tries = 30)
  void findsEveryTwinAcrossTheLatticesWalls(@ForAll long seed) {
    Random random = new Random(seed);
    MeshData grid = MeshData.of(Meshes.box(1, 1, 1).hexahedra(4, 4, 4));
    int count = grid.nodeCount();
    double[] twice = Arrays.copyOf(grid.coordinates(), 6 * count);
    for (int i = 0; i < 3 * count; i++) {
      twice[i] += 0.01 * random.nextDouble();
      twice[3 * count + i] = twice[i] + 1e-3 * (random.nextDouble() - 0.5);
    }
    MeshData mesh =
        new MeshData(3, twice, grid.blocks(), List.of(), grid.labels(), Facets::exterior);
    assertThat(CoincidentNodes.find(mesh, 1e-3))
        .isEqualTo(IntStream.range(0, 2 * count).map(n -> n % count).toArray());
  }
}
