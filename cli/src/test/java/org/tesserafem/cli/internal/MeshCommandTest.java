package org.tesserafem.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tesserafem.mesh.source.Meshes;

class MeshCommandTest {
  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void writeMesh() {
    file = folder.resolve("box.msh");
    Meshes.write(Meshes.box(4, 1, 2).hexahedra(8, 2, 3), file);
  }

  @Test
  void describesAMeshAndItsPartition() throws IOException {
    JsonTree json =
        JsonTree.parse(
            Invocation.of("mesh", file, "--json", "--subdomains", 4, "--partitioner", "strips")
                .succeeded()
                .out());
    assertThat(json.leaves())
        .containsEntry("/dimension", 3.0)
        .containsEntry("/nodes", 9.0 * 3 * 4)
        .containsEntry("/cells", 48.0)
        .containsEntry("/partition/cut", 3.0 * 2 * 3)
        .containsEntry("/partition/imbalance", 1.0)
        .containsEntry("/groups/0/dimension", 2.0);
    assertThat(json.number("/measure")).isCloseTo(8, within(1e-12));
    assertThat(Invocation.of("mesh", file).succeeded().out())
        .containsPattern("volume +8\n")
        .containsPattern("xmin +2 +6\n");
  }

  @Test
  void convertsButKeepsItsInput() throws IOException {
    Path vtu = folder.resolve("box.vtu");
    Invocation.of("mesh", file, "--out", vtu, "--subdomains", 2).succeeded();
    assertThat(Files.readString(vtu, StandardCharsets.ISO_8859_1))
        .contains("NumberOfCells=\"48\"", "Name=\"subdomain\"");
    Invocation.of("mesh", file, "--out", folder.resolve("copy.msh")).succeeded();
    assertThat(Meshes.read(folder.resolve("copy.msh")).cellCount()).isEqualTo(48);
    Invocation.of("mesh", file, "--out", file).refused("destroy the input");
    Invocation.of("mesh", file, "--out", folder.resolve("box.stl")).refused(".vtu or .msh");
    Invocation.of("mesh", file, "--partitioner", "rcb").refused("--subdomains");
  }

  @Test
  void mergesOnRequest() throws IOException {
    Path apart =
        Files.writeString(
            folder.resolve("apart.inp"),
            """
            *NODE
            1, 0, 0
            2, 0.5, 0
            3, 0.5, 1
            4, 0, 1
            5, 0.5, 0
            6, 1, 0
            7, 1, 1
            8, 0.5, 1
            *ELEMENT, TYPE=CPS4
            1, 1, 2, 3, 4
            2, 5, 6, 7, 8
            """);
    assertThat(Invocation.of("mesh", apart).succeeded().err()).contains("2 pieces");
    assertThat(Invocation.of("mesh", apart, "--merge").succeeded().out())
        .containsPattern("pieces +1\n");
    JsonTree summary =
        Invocation.solve(
            folder,
            Invocation.ROD,
            "--set",
            "mesh={file='apart.inp', merge=true}",
            "--set",
            "boundary=[{where='x < 0.1', value=0}]");
    // With the far end insulated, u = x - x^2 / 2.
    assertThat(summary.number("/probes/middle")).isCloseTo(0.375, within(1e-7));
  }
}
