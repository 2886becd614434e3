package org.tesserafem.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tesserafem.linalg.internal.market.MatrixMarket;

class SolveCommandTest {
  private static final int SIZE = 9;

  @TempDir Path folder;
  private Path matrix;
  private Path out;

  /** The second difference, of which only one triangle is stored. */
  @BeforeEach
  void writeMatrix() throws IOException {
    StringBuilder text =
        new StringBuilder("%%MatrixMarket matrix coordinate real symmetric\n9 9 17\n1 1 2\n");
    for (int i = 2; i <= SIZE; i++) {
      text.append(i + " " + i + " 2\n" + i + " " + (i - 1) + " -1\n");
    }
    matrix = Files.writeString(folder.resolve("A.mtx"), text);
    out = folder.resolve("out");
  }

  @Test
  void solvesForOnesByDefault() throws IOException {
    Invocation.of("solve", matrix, "--out", out).succeeded();
    assertThat(MatrixMarket.readVector(out.resolve("x.mtx"), SIZE))
        .containsOnly(new double[] {1}, within(1e-7));
    assertThat(JsonTree.read(out.resolve("summary.json")).leaves())
        .containsEntry("/status", "converged")
        .containsEntry("/unknowns", 9.0);
  }

  @Test
  void takesARightHandSideAndSolverKeys() throws IOException {
    Path b =
        Files.writeString(
            folder.resolve("b.mtx"),
            "%%MatrixMarket matrix array real general\n9 1\n" + "2\n".repeat(SIZE));
    Invocation.of(
            "solve", matrix, b, "--out", out, "--subdomains", 3, "--set", "solver.method=minres")
        .succeeded();
    assertThat(MatrixMarket.readVector(out.resolve("x.mtx"), SIZE))
        .containsExactly(new double[] {9, 16, 21, 24, 25, 24, 21, 16, 9}, within(1e-6));
    assertThat(JsonTree.read(out.resolve("summary.json")).leaves())
        .containsEntry("/solver/method", "minres")
        .containsEntry("/subdomains", 3.0);
  }

  @Test
  void aFailureLeavesNoSolutionButKeepsTheInput() {
    Invocation.of("solve", matrix, "--out", out).succeeded();
    Invocation.of("solve", matrix, out.resolve("x.mtx"), "--out", out).refused("destroy the input");
    assertThat(out.resolve("x.mtx")).exists();
    Invocation run =
        Invocation.of(
            "solve",
            matrix,
            "--out",
            out,
            "--set",
            "solver={max_iterations=1, preconditioner='none'}");
    assertThat(run.status()).isEqualTo(3);
    assertThat(out.toFile().list()).containsExactlyInAnyOrder("summary.json", "report.html");
    Invocation.of("solve", matrix, "--out", out, "--set", "mesh.refine=1")
        .refused("unknown key 'mesh'");
    Invocation.of("solve", matrix, "--out", out, "--members", 2, "--subdomains", 1)
        .refused("at least as many");
  }
}
