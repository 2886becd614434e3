package org.tesserafem.mesh.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tesserafem.base.InputException;
import org.tesserafem.mesh.MeshSource;
import org.tesserafem.mesh.internal.MeshData;
import org.tesserafem.mesh.internal.vtk.GroupArrays;

class VtuTest {
  @TempDir Path folder;

  @Test
  void writesArraysTagsAndAwkwardNames() throws IOException {
    MeshData mesh = Samples.read("a.msh", Samples.SQUARE_41.replace("\n12 10", "\n5000000000 10"));
    double[] flux = IntStream.range(0, 12).asDoubleStream().toArray();
    String name = "<\"σ\" & τ>";
    Path path = folder.resolve("a.vtu");
    GroupArrays.file(mesh)
        .pointArray(name, flux, "<x>", "y")
        .cellArray("part", new int[] {4, 5, 6})
        .write(path);
    VtuContent file = new VtuContent(Files.readAllBytes(path));
    assertThat(file.values(name)).isEqualTo(flux);
    assertThat(file.attribute(name, "NumberOfComponents")).isEqualTo("2");
    assertThat(file.attribute(name, "ComponentName0")).isEqualTo("<x>");
    assertThat(file.values("part")).containsExactly(4, 5, 6);
    assertThat(file.values("node_tag")).containsExactly(30, 10, 20, 2, 4, 3);
    assertThat(file.values("cell_tag")).containsExactly(11, 5e9, 13);
    assertThat(file.values("offsets")).containsExactly(4, 7, 10);
    assertThat(file.values("group 7")).containsExactly(0, 1, 1);
    assertThat(file.values("group bottom edge")).containsExactly(1, 1, 1, 0, 0, 0);
  }

  @Test
  void spansManyBuffers() {
    MeshData mesh = MeshData.of(Meshes.rectangle(2, 3).triangles(120, 130));
    VtuContent file = new VtuContent(Samples.written(mesh, "a.vtu"));
    assertThat(file.values("connectivity"))
        .isEqualTo(IntStream.of(mesh.blocks().get(0).nodes()).asDoubleStream().toArray());
    assertThat(file.values("Points")).hasSize(3 * 121 * 131).endsWith(2, 3, 0);
    assertThat(file.values("offsets")).hasSize(2 * 120 * 130).endsWith(6 * 120 * 130);
  }

  @Test
  void leavesNothingBehindWhenItFails() {
    MeshSource mesh = Meshes.rectangle(1, 1).triangles(1, 1);
    assertThatThrownBy(() -> Meshes.write(mesh, folder.resolve("a.stl")))
        .hasMessageContaining(".vtu or .msh");
    assertThatThrownBy(() -> Meshes.write(mesh, folder.resolve("none/a.vtu")))
        .isInstanceOf(InputException.class);
    assertThat(folder).isEmptyDirectory();
  }
}
