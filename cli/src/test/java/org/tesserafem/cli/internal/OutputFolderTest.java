package org.tesserafem.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tesserafem.cli.internal.output.OutputFolder;

class OutputFolderTest {
  @TempDir Path folder;

  private List<String> names() throws IOException {
    try (Stream<Path> files = Files.list(folder.resolve("out"))) {
      return files.map(file -> file.getFileName().toString()).toList();
    }
  }

  @Test
  void aFolderInUseIsRefusedAndLeftAlone() throws IOException {
    Invocation.solve(folder, Invocation.ROD);
    try (OutputFolder other = OutputFolder.claim(folder.resolve("out"))) {
      Invocation.run(folder, Invocation.ROD).refused("another run is writing");
      assertThat(other.file(OutputFolder.SUMMARY)).exists();
    }
    Invocation.solve(folder, Invocation.ROD);
    assertThat(names()).noneMatch(name -> name.startsWith("."));
  }

  @Test
  void whatAKilledRunLeftIsRemoved() throws IOException {
    Path out = Files.createDirectory(folder.resolve("out"));
    for (String name :
        List.of(".tessera.lock", ".solution.vtu.71", ".solution_0003.vtu.71", ".notes.1")) {
      Files.writeString(out.resolve(name), "half");
    }
    Invocation.solve(folder, Invocation.ROD);
    assertThat(names()).filteredOn(name -> name.startsWith(".")).containsExactly(".notes.1");
  }

  @Test
  void anotherProcessHoldsItsFolderAndLeavesNoLitterWhenEnded() throws Exception {
    assumeFalse(System.getProperty("os.name").startsWith("Windows"));
    String endless = Invocation.ROD + "[analysis]\ntype = 'transient'\nstep = 1e-6\nend = 1\n";
    Path file = Files.writeString(folder.resolve("long.toml"), endless);
    Process run =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "run",
                file.toString(),
                "--out",
                folder.resolve("out").toString())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("log").toFile())
            .start();
    try {
      while (run.isAlive() && !Files.exists(folder.resolve("out/solution_0003.vtu"))) {
        Thread.sleep(10);
      }
      Invocation.run(folder, Invocation.ROD).refused("another run is writing");
    } finally {
      run.destroy();
      run.waitFor();
    }
    List<String> left = names();
    assertThat(left)
        .noneMatch(name -> name.startsWith("."))
        .doesNotContain("summary.json", "solution.pvd");
    // Frames stay only for a checkpoint to go on from.
    assertThat(left.isEmpty() || left.contains("checkpoint.bin")).as(left.toString()).isTrue();
  }
}
