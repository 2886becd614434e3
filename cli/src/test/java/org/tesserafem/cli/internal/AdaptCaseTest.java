package org.tesserafem.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AdaptCaseTest {
  private static final String HEAT =
      """
      mesh = { generate = "rectangle", size = [1, 1], cells = [4, 4], cell = "triangle" }
      physics.model = "heat"
      region = [{ source = 1 }]
      boundary = [{ on = "boundary", value = 0 }]
      probe = [{ name = "middle", at = [0.5, 0.5], field = "u" }]
      [adapt]
      tolerance = 0.05
      """;

  @TempDir Path folder;

  @Test
  void theSummaryTellsThePassesAndMembersGiveTheSameBits() throws IOException {
    JsonTree threads = Invocation.solve(folder, HEAT, "--subdomains", 3);
    byte[] fields = Files.readAllBytes(folder.resolve("out/solution.vtu"));
    assertThat(threads.leaves()).containsEntry("/adapt/targetMet", "true");
    assertThat(threads.number("/adapt/passes/0/cells")).isEqualTo(32);
    assertThat(threads.number("/adapt/passes/1/estimatedError"))
        .isLessThan(threads.number("/adapt/passes/0/estimatedError"));
    assertThat(threads.number("/probes/middle")).isCloseTo(0.0736714, withinPercentage(0.5));

    Invocation.solve(folder, HEAT, "--subdomains", 3, "--members", 2);
    assertThat(folder.resolve("out/solution.vtu")).hasBinaryContent(fields);
  }

  @Test
  void aMissedTargetIsReported() throws IOException {
    assertThat(Invocation.run(folder, HEAT + "max_passes = 2").succeeded().out())
        .contains("The target was NOT met");
    assertThat(JsonTree.read(folder.resolve("out/summary.json")).leaves())
        .containsEntry("/adapt/targetMet", "false");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          adapt.tolerance=5 | such as 0.05 for 5%
          adapt.max_cells=0 | adapt.max_cells must be a whole number
          adapt.cells=9 | max_cells
          adapt={} | needs a target
          mesh.cell=quadrilateral | mesh.cell = "triangle"
          analysis={type="transient",step=1,end=1} | static analyses only
          partition.method=flow | none sets one
          """)
  void whatDoesNotSuitIsRefusedWithTheCure(String setting, String cure) throws IOException {
    Invocation.run(folder, HEAT, "--set", setting).refused(cure);
  }

  @Test
  void aForceAtNodesIsRefused() throws IOException {
    String text =
        """
        mesh = { generate = "box", size = [1, 1, 1], cells = [1, 1, 1], cell = "tetrahedron" }
        physics.model = "elasticity"
        region = [{ young = 1, poisson = 0.3 }]
        boundary = [{ on = "xmin", displacement = [0, 0, 0] }, { on = "xmax", force = [1, 0, 0] }]
        adapt.max_cells = 100
        """;
    Invocation.run(folder, text).refused("'force'", "traction");
  }
}
