package org.tesserafem.mesh.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.tesserafem.base.InputException;
import org.tesserafem.mesh.CellShape;
import org.tesserafem.mesh.internal.Facets;
import org.tesserafem.mesh.internal.Grid;
import org.tesserafem.mesh.internal.GroupData;
import org.tesserafem.mesh.internal.MeshData;
import org.tesserafem.mesh.internal.MeshLabels;
import org.tesserafem.mesh.internal.inspect.MeshReport;

class FilePropertiesTest {
  private static final List<byte[]> FILES =
      List.of(
          Samples.SQUARE_41.getBytes(StandardCharsets.UTF_8),
          Samples.SQUARE_22.getBytes(StandardCharsets.UTF_8),
          Samples.written(Samples.read("a.inp", Samples.ASSEMBLY), "a.msh"),
          GmshTest.binary("4.1", 4, true),
          GmshTest.binary("2.2", 8, false),
          Samples.ASSEMBLY.getBytes(StandardCharsets.UTF_8));

  /** Returns a grid with shuffled tags and random groups of every dimension. */
  private static MeshData randomMesh(Random random) {
    CellShape shape = CellShape.values()[1 + random.nextInt(5)];
    int dimension = shape.dimension();
    double[] size = random.doubles(dimension, 0.1, 9).toArray();
    MeshData grid =
        Grid.cartesian(shape, size, size, random.ints(dimension, 1, 5).toArray()).mesh();
    List<GroupData> groups = new ArrayList<>();
    for (int g = 1; g <= 6; g++) {
      int d = random.nextInt(dimension + 1);
      int[] members =
          IntStream.range(0, d == 0 ? grid.nodeCount() : grid.cellCount())
              .filter(i -> random.nextBoolean())
              .toArray();
      byte[] entities = new byte[0];
      if (d > 0 && d < dimension) {
        // One side of one cell, as two cells may name the same side.
        members = new int[] {random.nextInt(grid.cellCount())};
        entities = new byte[] {(byte) random.nextInt(shape.entityCount(d))};
      }
      groups.add(new GroupData("Träger " + g, g % 2 * g, d, members, entities));
    }
    long factor = 1 + random.nextInt(1_000_002);
    MeshLabels labels =
        new MeshLabels("random", n -> (n + 1) * factor % 1_000_003, c -> 9000L - 7L * c, List.of());
    return new MeshData(
        dimension, grid.coordinates(), grid.blocks(), groups, labels, Facets::exterior);
  }

  @Property(seed = "11", tries = 40)
  void aWrittenMeshReadsBackTheSame(@ForAll long seed) {
    MeshData mesh = randomMesh(new Random(seed));
    MeshData back = Samples.read("a.msh", Samples.written(mesh, "a.msh"));
    assertThat(Samples.content(back)).isEqualTo(Samples.content(mesh));
    assertThat(back.labels().notes()).isEmpty();
  }

  @Test
  void aTruncatedGmshFileIsRefused() {
    for (byte[] file : List.of(FILES.get(0), FILES.get(3), FILES.get(4))) {
      for (int length = 0; length < file.length - 1; length++) {
        byte[] cut = Arrays.copyOf(file, length);
        assertThatThrownBy(() -> Samples.read("a.msh", cut)).isInstanceOf(InputException.class);
      }
    }
  }

  @Property(seed = "13", tries = 1000)
  void aDamagedFileIsRefusedOrGivesAValidMesh(@ForAll long seed) {
    Random random = new Random(seed);
    byte[] file = FILES.get(random.nextInt(FILES.size()));
    for (int left = 1 + random.nextInt(2); left > 0 && file.length > 0; left--) {
      file = damage(file, random);
    }
    MeshData mesh;
    try {
      mesh = Samples.read("damaged", file);
    } catch (InputException e) {
      assertThat(e).hasMessageContaining("damaged").hasMessageNotContaining("heap");
      return;
    }
    assertThat(MeshReport.of(mesh).leastQuality()).isPositive();
    assertThat(mesh.blocks().stream().flatMapToInt(block -> IntStream.of(block.nodes())).distinct())
        .hasSize(mesh.nodeCount());
    mesh.declaredGroups()
        .forEach(group -> assertThat(Samples.members(mesh, group)).hasSize(group.size()));
  }

  private static byte[] damage(byte[] file, Random random) {
    String text = new String(file, StandardCharsets.ISO_8859_1);
    int at = random.nextInt(file.length);
    int end = Math.min(file.length, at + 1 + random.nextInt(30));
    String[] words = {
      "-", "0", "1", "3", "9", "2147483647", "1e39", "\n", ",", "*", "$", "\"", "\0", "\u00ff"
    };
    String damaged =
        switch (random.nextInt(6)) {
          case 0 -> text.substring(0, at);
          case 1 -> text.substring(0, at) + text.substring(end);
          case 2 -> text.substring(0, end) + text.substring(at);
          case 3 -> text.substring(0, at) + (char) random.nextInt(256) + text.substring(at + 1);
          default ->
              text.substring(0, at) + words[random.nextInt(words.length)] + text.substring(at + 1);
        };
    return damaged.getBytes(StandardCharsets.ISO_8859_1);
  }
}
