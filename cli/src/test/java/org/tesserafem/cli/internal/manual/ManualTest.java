package org.tesserafem.cli.internal.manual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs every fenced block of the manual, and follows every link. */
@DisabledOnOs(OS.WINDOWS)
class ManualTest {
  private static Workbench bench;

  @BeforeAll
  static void open(@TempDir Path folder) throws IOException, InterruptedException {
    bench = new Workbench(folder);
  }

  @AfterAll
  static void close() {
    bench.close();
  }

  static List<String> docs() throws IOException {
    try (Stream<Path> files = Files.walk(Workbench.PROJECT.resolve("docs"))) {
      return files
          .map(file -> Workbench.PROJECT.relativize(file).toString())
          .filter(name -> name.endsWith(".md"))
          .sorted()
          .toList();
    }
  }

  static Stream<String> pages() throws IOException {
    Stream<String> others =
        Stream.of(
            "README.md", "CONTRIBUTING.md", "examples/README.md", "examples/template/README.md");
    return Stream.concat(others, docs().stream());
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyBlockRuns(String name) throws IOException {
    assertThat(failures(Workbench.PROJECT.resolve(name))).as(name).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyLinkResolves(String name) throws IOException {
    assertThat(Page.read(Workbench.PROJECT.resolve(name)).brokenLinks()).as(name).isEmpty();
  }

  @Test
  void theReadmeLeadsToEveryPage() throws IOException {
    assertThat(Page.read(Workbench.PROJECT.resolve("README.md")).links()).containsAll(docs());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''              | sh   | tessera list --plugin x; true           | --plugins
          ''              | sh   | mvn verify                              | not found
          ''              | sh   | tessera run x --cluster 127.0.0.1:5799  | a test cannot use
          ''              | toml | solver.tolerence = 1                    | tolerance
          ''              | java | Meshes.cube(1);                         | cannot find symbol
          ''              | java | Meshes.read(Path.of("none.msh"));       | none.msh
          ''              | json | {"a": }                                 | Unexpected character
          ''              | yaml | kind: Pod                               | not run: REASON
          not run:        | sh   | true                                    | the marker
          not run: Slurm  | sh   | srun bin/tessera member --joint "$A" &  | --join
          not run: a pod  | yaml | args: ["member", "--bnd", "$(IP):5701"] | --bind
          from: README.md | java | int absent;                             | intabsent;
          """)
  void aWrongBlockFails(
      String marker, String language, String text, String phrase, @TempDir Path folder)
      throws IOException {
    String page = "<!-- " + marker + " -->\n```" + language + "\n" + text + "\n```\n";
    assertThat(failures(Files.writeString(folder.resolve("page.md"), page)))
        .singleElement()
        .asString()
        .contains("page.md:2", phrase);
  }

  @Test
  void aWrongLinkOrFenceFails(@TempDir Path folder) throws IOException {
    Path page = folder.resolve("page.md");
    Files.writeString(page, "## `[mesh]` keys\n[a](#mesh-keys) [b](page.md#mesh) ![c](none.png)\n");
    assertThat(Page.read(page).brokenLinks()).containsExactly("page.md#mesh", "none.png");
    Files.writeString(page, "```sh\ntrue\n");
    assertThatThrownBy(() -> Page.read(page)).hasMessageContaining("never closed");
  }

  private static List<String> failures(Path page) throws IOException {
    bench.reset();
    List<String> failures = new ArrayList<>();
    for (Block block : Page.read(page).blocks()) {
      Throwable failure = catchThrowable(() -> new BlockRunner(bench).run(block));
      if (failure != null) {
        failures.add(block.place() + ": " + failure);
      }
    }
    return failures;
  }
}
