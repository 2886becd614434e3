package org.tesserafem.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tesserafem.cli.internal.Invocation.ROD;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunTest {
  @TempDir Path folder;

  private double middle(String text, Object... options) throws IOException {
    return Invocation.solve(folder, text, options).number("/probes/middle");
  }

  @Test
  void parametersUseOneAnotherInAnyOrder() throws IOException {
    String text =
        ROD.replace("source = 1", "source = 'max(a, 0)'")
            + "[parameters]\na = 'max * e1 + 1e1'\ne1 = 'b2 + 1'\nmax = 'max(1, 2)'\nb2 = 2\n";
    assertThat(middle(text)).isCloseTo(16 / 8.0, within(1e-7));
    assertThat(middle(text, "--set", "parameters.b2=6")).isCloseTo(24 / 8.0, within(1e-7));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          region.0.source=4 | 0.5
          region[0].source=2*2 | 0.5
          region.0.source="4" | 0.5
          region.0.conductivity = 0.5 | 0.25
          region.1={conductivity=2} | 0.0625
          mesh.size.0=2 | 0.375
          probe.0.at=[0.25, 1] | 0.09375
          boundary.0.value=if(x == 0, 2, 0) | 1.125
          """)
  void overridesReachIntoLists(String assignment, double expected) throws IOException {
    assertThat(middle(ROD, "--set", assignment)).isCloseTo(expected, within(1e-7));
  }

  @Test
  void meshesAreRefinedAndPolygonsGraded() throws IOException {
    assertThat(Invocation.solve(folder, ROD, "--set", "mesh.refine=2").number("/unknowns"))
        .isEqualTo(17 * 9);
    String square =
        "mesh={generate='polygon', wkt='POLYGON ((0 0, 1 0, 1 1, 0 1, 0 0))', cell_size='0.1 + x /"
            + " 4'}";
    // Quadratic elements hold the parabola exactly.
    assertThat(
            middle(
                ROD,
                "--set",
                square,
                "--set",
                "physics.element=lagrange2",
                "--set",
                "boundary=[{on='outer', value='x * (1 - x) / 2'}]"))
        .isCloseTo(0.125, within(1e-7));
  }

  @Test
  void optionsAndSolverKeysTakeEffect() throws IOException {
    JsonTree summary =
        Invocation.solve(
            folder,
            ROD
                + "[solver]\n"
                + "method = 'bicgstab'\n"
                + "[partition]\n"
                + "method = 'strips'\n"
                + "[output]\n"
                + "fields = false\n"
                + "report = true\n",
            "--subdomains=3",
            "--set",
            "solver.preconditioner=jacobi");
    assertThat(summary.text("/solver/method")).isEqualTo("bicgstab");
    assertThat(summary.text("/solver/preconditioner")).isEqualTo("jacobi");
    assertThat(summary.text("/partitioner")).isEqualTo("strips");
    assertThat(summary.number("/subdomains")).isEqualTo(3);
    assertThat(folder.resolve("out").toFile().list())
        .containsExactlyInAnyOrder("summary.json", "report.html");
  }

  @Test
  void neitherLocaleNorEncodingMatters() throws IOException {
    String title = "Träger \"ı\" \\ \t€";
    Path file = folder.resolve("wide.toml");
    String text =
        "title = '" + title + "'\n" + ROD.replace("cells", "cell = 'quadrilateral'\ncells");
    Files.writeString(file, text.replace("\n", "\r\n"), StandardCharsets.UTF_16);
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr-TR"));
    try {
      assertThat(Invocation.of("run", file, "--out", folder).succeeded().out())
          .containsPattern("middle +0\\.125\n");
    } finally {
      Locale.setDefault(before);
    }
    assertThat(JsonTree.read(folder.resolve("summary.json")).text("/title")).isEqualTo(title);
  }

  @Test
  void aRunThatDoesNotConvergeLeavesNoSolution() throws IOException {
    Invocation.solve(folder, ROD);
    Invocation run =
        Invocation.run(
            folder,
            ROD,
            "--set",
            "mesh.cells=[30, 30]",
            "--set",
            "solver={max_iterations=2, preconditioner='none'}");
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.err()).contains("did not converge", "2 iterations");
    assertThat(run.out()).isEmpty();
    assertThat(folder.resolve("out").toFile().list())
        .containsExactlyInAnyOrder("summary.json", "report.html");
    JsonTree summary = JsonTree.read(folder.resolve("out/summary.json"));
    assertThat(summary.text("/status")).isEqualTo("not-converged");
    assertThat(summary.names("")).doesNotContain("fields", "probes", "reactions", "loads");
  }

  @Test
  void aTransientRunWritesASeriesThatTheNextRunRemoves() throws IOException {
    String warming = "analysis={type='transient', step=0.25, end=1, initial=3, mass='lumped'}";
    JsonTree summary =
        Invocation.solve(
            folder, ROD, "--set", warming, "--set", "boundary=[]", "--set", "output.every=2");
    // An insulated body with a unit source warms by one degree in unit time.
    assertThat(summary.number("/probes/middle")).isCloseTo(4, within(1e-7));
    assertThat(summary.leaves()).containsEntry("/time", 1.0).containsEntry("/steps", 4.0);
    assertThat(Files.readAllLines(folder.resolve("out/history.csv")))
        .hasSize(6)
        .startsWith("time,middle");
    assertThat(folder.resolve("out").toFile().list())
        .contains("solution.pvd", "solution_0002.vtu")
        .doesNotContain("solution_0003.vtu");
    Invocation.run(folder, "nonsense").refused("case.toml:1");
    assertThat(folder.resolve("out")).isEmptyDirectory();
  }

  @Test
  void badInputRemovesOnlyTheEarlierResults() throws IOException {
    Invocation.solve(folder, ROD);
    Files.writeString(folder.resolve("out/notes.txt"), "mine");
    Invocation.run(folder, ROD + "nonsense").refused("case.toml:16");
    assertThat(folder.resolve("out").toFile().list()).containsExactly("notes.txt");
  }

  @Test
  void theFolderIsCheckedBeforeTheSolve() throws IOException {
    Files.writeString(folder.resolve("out"), "a file");
    Invocation.run(folder, ROD.replace("xmin", "nowhere")).refused("cannot write results", "--out");
    assertThat(folder.resolve("out")).hasContent("a file");
  }

  @Test
  void progressIsDrawnOnATerminalOnly() throws IOException {
    assertThat(Invocation.run(folder, ROD).succeeded().err()).doesNotContain("\r");
    List<Object> words = List.of("run", folder.resolve("case.toml"), "--out", folder);
    assertThat(Invocation.of(true, words).succeeded().err()).contains("\rassembly");
  }

  @Test
  void aSolidShowsItsBalance() {
    String out =
        Invocation.of("run", Invocation.EXAMPLES.resolve("cantilever.toml"), "--out", folder)
            .succeeded()
            .out();
    assertThat(out)
        .containsPattern("xmin .* 770000\n")
        .containsPattern("applied loads.* -770000\n")
        .contains("averaged at the nodes");
  }

  /** Later releases must keep reading the stored case, and keep the stored summary's keys. */
  @Test
  void versionOneStillHolds() throws IOException {
    Path stored = Path.of("src/test/resources/version1");
    Invocation.of("run", stored.resolve("case.toml"), "--out", folder, "--subdomains", 2)
        .succeeded();
    JsonTree now = JsonTree.read(folder.resolve("summary.json"));
    JsonTree.read(stored.resolve("summary.json"))
        .leaves()
        .forEach(
            (path, value) -> {
              assertThat(now.leaves().get(path)).as(path).hasSameClassAs(value);
              if (value instanceof String) {
                assertThat(now.text(path)).as(path).isEqualTo(value);
              } else if (!path.startsWith("/seconds") && !path.equals("/solver/iterations")) {
                assertThat(now.number(path)).as(path).isCloseTo((Double) value, within(1e-7));
              }
            });
  }
}
