package org.tesserafem.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tesserafem.linalg.internal.market.MatrixMarket;

class PitfallsTest {
  /** Two unit squares that share the node at (1, 1). The first is clamped on its left. */
  private static final String BOW_TIE =
      """
      mesh = { file = "tie.inp", refine = 2 }
      physics = { model = "elasticity", plane = "stress" }
      region = [{ young = 1000, poisson = 0.3, density = 1 }]
      solver = { method = "cg", preconditioner = "jacobi", tolerance = 1e-11 }
      [[boundary]]
      where = "x == 0"
      displacement = [0, 0]
      [[boundary]]
      where = "x == 2 and y == 2"
      force = [1, 1]
      """;

  @TempDir Path folder;

  private void writeBowTie() throws IOException {
    Files.writeString(
        folder.resolve("tie.inp"),
        "*node\n"
            + "1,0,0\n"
            + "2,1,0\n"
            + "3,1,1\n"
            + "4,0,1\n"
            + "5,2,1\n"
            + "6,2,2\n"
            + "7,1,2\n"
            + "*element,type=CPS4\n"
            + "1,1,2,3,4\n"
            + "2,3,5,6,7\n");
  }

  @Test
  void aPartOnAHingeIsRefusedEvenIfItsLoadBalances() throws IOException {
    writeBowTie();
    Invocation.run(folder, BOW_TIE, "--subdomains=3").refused("is a mechanism", "at (1, 1)");
    assertThat(Invocation.of("mesh", folder.resolve("tie.inp")).err())
        .contains("joined only at a node");
    Invocation modal =
        Invocation.run(folder, BOW_TIE, "--set=analysis={type='transient', step=1, end=1}");
    assertThat(modal.succeeded().err()).contains("joined only at a node");
  }

  /** By moments about the hinge, the roller at (2, 1) takes all of a vertical force above it. */
  @Test
  void aHingedPartThatIsHeldIsSolved() throws IOException {
    writeBowTie();
    String held =
        BOW_TIE.replace("[1, 1]", "[0, 1]") + "[[boundary]]\nwhere = 'x == 2 and y == 1'\nuy = 0";
    assertThat(Invocation.solve(folder, held).number("/reactions/x == 2 and y == 1/1"))
        .isCloseTo(-1, within(1e-8));
  }

  @Test
  void cubesThatShareAnEdgeAreAMechanism() throws IOException {
    int[][] plan = {{0, 0}, {1, 0}, {1, 1}, {0, 1}, {2, 1}, {2, 2}, {1, 2}};
    StringBuilder deck = new StringBuilder("*node\n");
    for (int node = 0; node < 14; node++) {
      deck.append(
          (node + 1) + "," + plan[node % 7][0] + "," + plan[node % 7][1] + "," + node / 7 + "\n");
    }
    deck.append("*element,type=C3D8\n1,1,2,3,4,8,9,10,11\n2,3,5,6,7,10,12,13,14\n");
    Files.writeString(folder.resolve("tie.inp"), deck);
    String solid =
        BOW_TIE
            .replace(", plane = \"stress\"", "")
            .replace("[0, 0]", "[0, 0, 0]")
            .replace("[1, 1]", "[0, 0, 1]");
    Invocation.run(folder, solid).refused("is a mechanism", "an edge at (1, 1, ");
  }

  /** With u = x^2 at the nodes, the four cells have the slopes 1/4, 3/4, 5/4 and 7/4. */
  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void rawStressIsEachCellsOwn(int subdomains) throws IOException {
    String bar =
        """
        mesh = { generate = "rectangle", size = [1, 1], cells = [4, 1] }
        physics = { model = "elasticity", plane = "stress" }
        region = [{ young = 4, poisson = 0 }]
        boundary = [{ on = "boundary", displacement = ["x^2", 0] }]
        probe = [{ name = "p", at = [0.3, 0.5], field = "stress_xx" }]
        """;
    Invocation averaged = Invocation.run(folder, bar, "--subdomains=" + subdomains).succeeded();
    assertThat(averaged.out()).contains("Stresses are averaged");
    JsonTree summary = JsonTree.read(folder.resolve("out/summary.json"));
    assertThat(summary.number("/probes/p")).isCloseTo(2.4, within(1e-12));
    assertThat(summary.text("/averaged")).isEqualTo("true");
    Invocation raw =
        Invocation.run(folder, bar, "--subdomains=" + subdomains, "--set=output.averaged=false");
    assertThat(raw.succeeded().out()).contains("each cell's own, not averaged");
    summary = JsonTree.read(folder.resolve("out/summary.json"));
    assertThat(summary.number("/probes/p")).isCloseTo(3, within(1e-12));
    assertThat(summary.number("/fields/von_mises/max")).isCloseTo(7, within(1e-12));
    assertThat(summary.text("/averaged")).isEqualTo("false");
    assertThat(Files.readString(folder.resolve("out/solution.vtu"), StandardCharsets.ISO_8859_1))
        .contains("NumberOfPoints=\"16\"");
  }

  @Test
  void radialForcesAreNotCalledOutOfBalance() throws IOException {
    String tube =
        """
        mesh = { generate = "rectangle", size = [1, 1], origin = [1, 0], cells = [2, 2] }
        physics = { model = "elasticity", plane = "axisymmetric" }
        region = [{ young = 1000, poisson = 0.3 }]
        boundary = [{ on = "ymin", uy = 0 }, { on = "xmin", pressure = 1 }]
        """;
    assertThat(Invocation.run(folder, tube).succeeded().out())
        .containsPattern("\\(out of balance\\) +- +\\S*\\d")
        .contains("hoop stress");
    assertThat(
            Invocation.run(folder, tube, "--set=physics.plane=strain", "--set=boundary.0.ux=0")
                .succeeded()
                .out())
        .doesNotContain("hoop");
  }

  /** A ring of springs, with a drift if it is unsymmetric: its rows and its columns sum to 0. */
  @ParameterizedTest
  @CsvSource({"6, 0", "6, 0.5", "3000, 0"})
  void aSingularSystemIsSolvedIfItHasASolution(int n, double drift) throws IOException {
    StringBuilder matrix =
        new StringBuilder(
            "%%MatrixMarket matrix coordinate real general\n" + n + " " + n + " " + 3 * n + "\n");
    for (int i = 1; i <= n; i++) {
      matrix.append(i + " " + i + " " + (2 + drift) + "\n" + i + " " + (i % n + 1) + " -1\n");
      matrix.append((i % n + 1) + " " + i + " " + (-1 - drift) + "\n");
    }
    Path a = Files.writeString(folder.resolve("a.mtx"), matrix);
    String head = "%%MatrixMarket matrix coordinate real general\n" + n + " 1 2\n1 1 1\n";
    Path b = Files.writeString(folder.resolve("b.mtx"), head + "2 1 -1\n");
    Invocation.of("solve", a, b, "--out", folder, "--subdomains=2").succeeded();
    double[] x = MatrixMarket.readVector(folder.resolve("x.mtx"), n);
    for (int i = 0; i < n; i++) {
      assertThat((2 + drift) * x[i] - x[(i + 1) % n] - (1 + drift) * x[(i + n - 1) % n])
          .isCloseTo(i == 0 ? 1 : i == 1 ? -1 : 0, within(1e-7));
    }
    Invocation.of("solve", a, b, "--out", folder, "--set=solver.method=direct").refused("singular");
    Files.writeString(b, head + "2 1 1\n");
    Invocation.of("solve", a, b, "--out", folder, "--set=solver.max_iterations=500")
        .refused("singular", "no solution");
  }

  @Test
  void aPreconditionerThatRefusesSaysSoOnce() throws IOException {
    Path a =
        Files.writeString(
            folder.resolve("a.mtx"), "%%MatrixMarket matrix array real general\n1 1\n2\n");
    Invocation run =
        Invocation.of(
            "solve", a, "--out", folder, "--set=solver.preconditioner=weakly-overlapping");
    run.refused("weakly-overlapping");
    assertThat(run.err()).doesNotContain("turning to");
  }
}
