package org.tesserafem.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The report as a browser shows it. The Maven profile "browser" turns these on. */
@Tag("browser")
class ReportPageTest {
  /** Its solution is zero on the skin, so only a true cut shows anything. */
  private static final String CUBE =
      """
      mesh = { generate = "box", size = [1, 1, 1] }
      physics.model = "poisson"
      region = [{ source = "3 * pi^2 * sin(pi*x) * sin(pi*y) * sin(pi*z)" }]
      boundary = [{ on = "boundary", value = 0 }]
      """;

  /** The middle of viridis, from its published table. */
  private static final int[] MIDDLE_COLOUR = {0x21, 0x91, 0x8c, 255};

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"tetrahedron, 17, false", "hexahedron, 45, true"})
  void aCutShowsTheValuesWithin(String cell, int n, boolean reduced) throws Exception {
    String cells = "--set=mesh.cells=" + List.of(n, n, n);
    Invocation.run(folder, CUBE, cells, "--set=mesh.cell=" + cell, "--subdomains=3").succeeded();
    JsonTree seen =
        Browser.ask(
            folder,
            """
            const first = one('#cut').value;
            set('depth', 0.3); press('Y');
            const within = readMiddle();
            set('cut', 'none');
            return { first, within, skin: readMiddle() };
            """);
    assertThat(seen.text("/first")).isEqualTo("y");
    assertThat(seen.number("/within/0")).isCloseTo(Math.sin(0.3 * Math.PI), within(0.02));
    assertThat(seen.number("/within/2")).isEqualTo(0.3);
    assertThat(seen.number("/skin/0")).isCloseTo(0, within(1e-4));
    assertThat(seen.text("/page").contains("of its nodes")).isEqualTo(reduced);
  }

  /** The strip stretches evenly, so its middle has half the greatest displacement. */
  @ParameterizedTest
  @CsvSource({"--enable-webgl, false", "--disable-3d-apis, true"})
  void theColoursAreThoseOfTheBar(String flag, boolean plain) throws Exception {
    String strip =
        """
        mesh = { generate = "rectangle", size = [2, 1], cells = [100, 2] }
        physics = { model = "elasticity", plane = "stress" }
        region = [{ young = 2000, poisson = 0 }]
        boundary = [{ on = "xmin", displacement = [0, 0] }, { on = "xmax", traction = [7, 0] }]
        """;
    Invocation.run(folder, strip, "--subdomains=2").succeeded();
    JsonTree seen =
        Browser.ask(
            folder,
            """
            set('field', 'ux'); one('#mesh')?.click();
            return { colour: middleColour(), value: readMiddle(), warp: one('.factor').value };
            """,
            flag);
    for (int channel = 0; channel < 4; channel++) {
      assertThat(seen.number("/colour/" + channel)).isCloseTo(MIDDLE_COLOUR[channel], within(4.0));
    }
    assertThat(seen.number("/value/0")).isCloseTo(0.0035, within(2e-5));
    assertThat(seen.text("/warp")).isEqualTo("20");
    assertThat(seen.text("/page")).contains("xmin−7", "Applied loads7", "Out of balance");
    assertThat(seen.text("/page").contains("no WebGL")).isEqualTo(plain);
  }

  @Test
  void theSliderPicksTheTimeAndNamesStayText() throws Exception {
    Invocation.run(folder, ReportTest.NAMED, "--set=analysis.end=5").succeeded();
    JsonTree seen =
        Browser.ask(
            folder,
            """
            const last = readMiddle();
            set('frame', 0);
            return {
              last, first: readMiddle(), time: text('.timeline output'), title: document.title,
              heading: text('h1'), images: document.images.length,
            };
            """);
    assertThat(seen.number("/last/0")).isCloseTo(0.125, within(1e-3));
    assertThat(seen.number("/first/0")).isZero();
    assertThat(seen.text("/time")).isEqualTo("t = 0");
    assertThat(List.of(seen.text("/title"), seen.text("/heading"))).containsOnly(ReportTest.NAME);
    assertThat(seen.text("/page")).contains("History: " + ReportTest.NAME);
    assertThat(seen.number("/images")).isZero();
  }

  @Test
  void aFailureShowsItsReasonAndItsResiduals() throws Exception {
    Invocation.run(
        folder,
        Invocation.ROD,
        "--set=mesh.cells=[30, 30]",
        "--set=solver={max_iterations=2, preconditioner='none'}");
    JsonTree seen =
        Browser.ask(folder, "return { chart: one('.failure + section canvas').width };");
    assertThat(seen.text("/page")).contains("Not converged", "raise solver.max_iterations");
    assertThat(seen.number("/chart")).isPositive();
  }

  @Test
  void aStudyPlotsTheFiguresThatExist() throws Exception {
    ReportTest.study(folder);
    JsonTree seen =
        Browser.ask(
            folder,
            """
            const at = (kind) => [...document.querySelectorAll('.track .' + kind)]
              .map((dot) => parseFloat(dot.style.left));
            return { ours: at('ours'), published: at('published') };
            """);
    assertThat(seen.names("/ours")).hasSize(2);
    assertThat(seen.names("/published")).hasSize(2);
    assertThat(seen.number("/ours/0") / seen.number("/published/0")).isCloseTo(0.75, within(1e-4));
    assertThat(seen.text("/page"))
        .contains(ReportTest.NAME, "both40300.75", "no figure for 1 setting");
  }
}
