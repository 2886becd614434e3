package org.tesserafem.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PiecewiseOutputTest {
  private static final String WARMING =
      Invocation.ROD.replace("poisson", "heat").replace("source = 1", "source = 1\ncapacity = 1")
          + "[analysis]\ntype = 'transient'\nstep = 0.5\nend = 1\n";
  private static final String PIECES = "output.pieces=true";

  @TempDir Path folder;

  private List<String> written() throws IOException {
    Path out = folder.resolve("out");
    try (Stream<Path> files = Files.walk(out)) {
      return files.skip(1).map(file -> out.relativize(file).toString().replace('\\', '/')).toList();
    }
  }

  /** Returns an attribute's value wherever the head of a file has it. */
  private List<String> values(String file, String attribute) throws IOException {
    String text = Files.readString(folder.resolve("out/" + file), StandardCharsets.ISO_8859_1);
    return Pattern.compile(" " + attribute + "=\"([^\"]*)\"")
        .matcher(text)
        .results()
        .map(match -> match.group(1))
        .toList();
  }

  @Test
  void everyFrameListsEachCellOnce() throws IOException {
    Invocation run =
        Invocation.run(
            folder, WARMING, "--subdomains", 3, "--set", PIECES, "--set", "mesh.refine=2");
    assertThat(run.succeeded().out()).contains("solution.pvtu");
    List<String> indices = new ArrayList<>(values("solution.pvd", "file"));
    assertThat(indices)
        .containsExactly("solution_0000.pvtu", "solution_0001.pvtu", "solution_0002.pvtu");
    indices.add("solution.pvtu");
    for (String index : indices) {
      int cells = 0;
      for (String piece : values(index, "Source")) {
        cells += Integer.parseInt(values(piece, "NumberOfCells").get(0));
        assertThat(values(piece, "Name")).containsAll(values(index, "Name"));
      }
      assertThat(cells).isEqualTo(8 * 16);
    }
  }

  @Test
  void anEarlierRunsPiecesAreRemovedButNothingElse() throws IOException {
    Invocation.run(folder, WARMING, "--subdomains", 3, "--set", PIECES).succeeded();
    Files.writeString(folder.resolve("out/solution_pieces/mine.txt"), "kept");
    Invocation.run(folder, Invocation.ROD, "--subdomains", 1, "--set", PIECES).succeeded();
    assertThat(written())
        .containsExactlyInAnyOrder(
            "summary.json",
            "report.html",
            "solution.pvtu",
            "solution_pieces",
            "solution_pieces/0_0.vtu",
            "solution_pieces/mine.txt");
    Files.delete(folder.resolve("out/solution_pieces/mine.txt"));
    Invocation.run(folder, Invocation.ROD).succeeded();
    assertThat(written()).containsExactlyInAnyOrder("summary.json", "report.html", "solution.vtu");
  }

  @Test
  void aRunThatFailsHalfWayLeavesNoPieces() throws IOException {
    String failing = "region.0.source=if(t > 0.7, 1 / 0, 1)";
    assertThat(Invocation.run(folder, WARMING, "--set", PIECES, "--set", failing).status())
        .isEqualTo(2);
    assertThat(written()).isEmpty();
  }
}
