package org.tesserafem.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tesserafem.mesh.internal.MeshData;
import org.tesserafem.mesh.internal.gmsh.GmshWriter;
import org.tesserafem.mesh.source.Meshes;

/** Runs that end early, and go on from the checkpoint on disk. */
class ResumeTest {
  private static final String INTERVAL = "tessera.checkpoint.seconds";

  private static final String HEAT =
      """
      mesh = { generate = "rectangle", size = [1, 1], cells = [6, 6], cell = "triangle" }
      physics = { model = "heat", element = "lagrange2" }
      region = [{ capacity = 1, source = "x + sin(9*t*y)" }]
      boundary = [{ on = "boundary", value = "x * t" }]
      analysis = { type = "transient", scheme = "bdf2", step = 0.1, end = 1 }
      probe = [{ name = "centre", at = [0.5, 0.5], field = "u" }]
      solver = { method = "cg", preconditioner = "jacobi" }
      """;

  private static final String MOTION =
      """
      mesh = { generate = "box", size = [4, 1, 1], cells = [4, 2, 2], refine = 1 }
      physics.model = "elasticity"
      region = [{ young = 8, poisson = 0.3, density = 2, body_force = [0, 0, "-t"] }]
      boundary = [{ on = "xmin", displacement = ["0.1 * t^2", 0, 0] }]
      analysis = { type = "transient", scheme = "generalized-alpha", step = 0.1, end = 1 }
      probe = [{ name = "tip", at = [4, 0.5, 0.5], field = "uz" }]
      """;

  @TempDir Path folder;

  @BeforeEach
  void saveAtEveryStep() {
    System.setProperty(INTERVAL, "0");
  }

  @AfterEach
  void saveWhenDue() {
    System.clearProperty(INTERVAL);
  }

  private Path result(String name) {
    return folder.resolve("out").resolve(name);
  }

  /** Ends a run at its seventh step, whose frame cannot be written. */
  private void interrupt(String text) throws IOException {
    Path obstacle = Files.createDirectories(result("solution_0007.vtu"));
    Files.createFile(obstacle.resolve("inside"));
    Invocation.run(folder, text, "--subdomains", 3).refused("solution_0007.vtu");
    Files.delete(obstacle.resolve("inside"));
    Files.delete(obstacle);
    assertThat(result("checkpoint.bin")).exists();
    assertThat(result("summary.json")).doesNotExist();
    assertThat(result("solution.pvd")).doesNotExist();
  }

  @Test
  void aResumedRunWritesTheBytesOfAnUndisturbedOne(@TempDir Path other) throws IOException {
    for (String text : List.of(HEAT, MOTION)) {
      folder = Files.createTempDirectory(other, "resumed");
      JsonTree undisturbed = Invocation.solve(other, text, "--subdomains", 3);
      interrupt(text);
      Invocation resumed = Invocation.run(folder, text, "--subdomains", 3, "--resume").succeeded();
      assertThat(resumed.err()).contains("went on from its checkpoint at t = 0.6");
      assertThat(JsonTree.read(result("summary.json")).number("/solver/iterations"))
          .isEqualTo(undisturbed.number("/solver/iterations"));
      for (String name :
          List.of(
              "solution.vtu",
              "solution.pvd",
              "solution_0002.vtu",
              "solution_0010.vtu",
              "history.csv")) {
        assertThat(result(name)).hasSameBinaryContentAs(other.resolve("out").resolve(name));
      }
      assertThat(result("checkpoint.bin")).doesNotExist();
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5})
  void anotherPartitionAndSolverMayGoOn(int subdomains, @TempDir Path other) throws IOException {
    double undisturbed = Invocation.solve(other, MOTION).number("/probes/tip");
    interrupt(MOTION);
    JsonTree resumed =
        Invocation.solve(
            folder,
            MOTION,
            "--resume",
            "--subdomains",
            subdomains,
            "--set",
            "partition.method=multilevel",
            "--set",
            "solver.preconditioner=jacobi");
    assertThat(resumed.number("/probes/tip")).isCloseTo(undisturbed, withinPercentage(1e-5));
  }

  @Test
  void aCheckpointThatDoesNotFitIsRefusedAndKept() throws IOException {
    Invocation.run(folder, HEAT, "--resume")
        .refused("there is no", "checkpoint.bin", "without --resume");
    interrupt(HEAT);
    Invocation.run(folder, HEAT.replace("capacity = 1", "capacity = 2"), "--resume")
        .refused("another [region]");
    byte[] whole = Files.readAllBytes(result("checkpoint.bin"));
    for (int at = 0; at < whole.length; at += at < 40 || at > whole.length - 20 ? 1 : 397) {
      byte[] spoilt = whole.clone();
      spoilt[at] ^= 4;
      for (byte[] bytes : List.of(spoilt, Arrays.copyOf(whole, at))) {
        Files.write(result("checkpoint.bin"), bytes);
        Invocation.run(folder, HEAT, "--resume").refused("checkpoint.bin");
      }
    }
    Files.write(result("checkpoint.bin"), whole);
    Invocation.run(
            folder,
            "# Another layout.\n" + HEAT.replace("capacity = 1", "capacity  =  1.0"),
            "--resume")
        .succeeded();
  }

  @Test
  void anotherMeshUnderTheSameNameIsRefused() throws IOException {
    String onFile = "mesh.file = 'part.msh'\n" + HEAT.substring(HEAT.indexOf('\n') + 1);
    writeSquare(1);
    interrupt(onFile);
    writeSquare(1.001);
    Invocation.run(folder, onFile, "--resume").refused("another mesh");
    writeSquare(1);
    Invocation.run(folder, onFile, "--resume").succeeded();
  }

  private void writeSquare(double side) {
    GmshWriter.write(
        MeshData.of(Meshes.rectangle(side, 1).triangles(4, 4)), folder.resolve("part.msh"));
  }

  /** Later releases must keep reading this file. The case's exact solution is u = x t + y t^2. */
  @Test
  void versionOneStillOpens() throws IOException {
    Path stored = Path.of("src/test/resources/version1");
    Files.createDirectory(folder.resolve("out"));
    Files.copy(stored.resolve("checkpoint.bin"), result("checkpoint.bin"));
    Invocation resumed =
        Invocation.run(folder, Files.readString(stored.resolve("transient.toml")), "--resume")
            .succeeded();
    assertThat(resumed.err()).contains("went on from its checkpoint at t = 0.9");
    assertThat(JsonTree.read(result("summary.json")).number("/errors/max")).isLessThan(1e-10);
    assertThat(Files.readAllLines(result("history.csv"))).hasSize(12);
  }
}
