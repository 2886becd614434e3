package org.tesserafem.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tesserafem.simulation.internal.study.Study;
import org.tesserafem.simulation.internal.study.StudyLog;

/** What goes into report.html. {@link ReportPageTest} looks at what a browser makes of it. */
class ReportTest {
  static final String NAME = "=cmd|é </script><img src=x> <!-- \"&amp;";

  /** The rod warming up, with a title and a probe that would be markup if they were let. */
  static final String NAMED =
      "title = '"
          + NAME
          + "'\nanalysis = { type = 'transient', step = 0.25, end = 1 }\n"
          + Invocation.ROD
              .replace("\"middle\"", "'" + NAME + "'")
              .replace("poisson", "heat")
              .replace("source = 1", "source = 1\ncapacity = 1");

  @TempDir Path folder;

  /** A study with a figure missing on each side. */
  public static final class Made implements Study {
    @Override
    public String name() {
      return "made";
    }

    @Override
    public String purpose() {
      return "Figures for a test";
    }

    @Override
    public void run(boolean full, StudyLog log) {
      log.figure(NAME, "both", 40, 30);
      log.figure(NAME, "theirs", 10, StudyLog.NONE);
      log.figure(NAME, NAME, StudyLog.NONE, 20);
    }
  }

  static void study(Path folder) throws IOException {
    Path services = Files.createDirectories(folder.resolve("plugin/META-INF/services"));
    Files.writeString(services.resolve(Study.class.getName()), Made.class.getName());
    Invocation.of(
            "study", "made", "--plugins", folder.resolve("plugin"), "--out", folder.resolve("out"))
        .succeeded();
  }

  private String page() throws IOException {
    return Files.readString(folder.resolve("out/report.html"));
  }

  private String script(String id) throws IOException {
    String page = page();
    String opening = "id=\"" + id + "\">";
    assertThat(page.contains(opening)).isTrue();
    int start = page.indexOf(opening) + opening.length();
    return page.substring(start, page.indexOf('<', start));
  }

  private JsonTree data() throws IOException {
    return JsonTree.parse(script("data"));
  }

  @Test
  void namesStayText() throws IOException {
    assertThat(Invocation.run(folder, NAMED).succeeded().out()).contains("report.html");
    assertThat(page().contains("<img src=x")).isFalse();
    assertThat(data().text("/title")).isEqualTo(NAME);
    assertThat(data().text("/histories/0/0")).isEqualTo(NAME);
    String inCsv = "\"'" + NAME.replace("\"", "\"\"") + '"';
    assertThat(Files.readString(folder.resolve("out/history.csv"))).startsWith("time," + inCsv);
    study(folder);
    assertThat(page().contains("<img src=x")).isFalse();
    assertThat(Files.readString(folder.resolve("out/study.csv")))
        .contains(inCsv + "," + inCsv + ",,20");
  }

  @Test
  void bothLibrariesComeWithTheirLicences() throws IOException {
    Invocation.run(folder, Invocation.ROD).succeeded();
    assertThat(page().split("Permission is hereby granted", -1).length).isEqualTo(3);
  }

  @Test
  void theCaseChoosesWhatIsLeftOut() throws IOException {
    Invocation.run(folder, Invocation.ROD, "--set", "output.fields=false").succeeded();
    assertThat(data().names("")).contains("summary", "settings").doesNotContain("picture");
    Invocation.run(folder, Invocation.ROD, "--set", "output.report=false").succeeded();
    assertThat(folder.resolve("out/report.html")).doesNotExist();
  }

  @Test
  void anEarlierReportNeverSurvivesAFailure() throws IOException {
    Invocation.run(folder, Invocation.ROD).succeeded();
    String[] options = {
      "--set=mesh.cells=[30, 30]", "--set=solver={max_iterations=2, preconditioner='none'}"
    };
    assertThat(Invocation.run(folder, Invocation.ROD, (Object[]) options).status()).isEqualTo(3);
    assertThat(data().text("/failure")).contains("limit on iterations");
    assertThat(data().names("/residuals/1")).hasSize(3);
    assertThat(data().names("")).doesNotContain("picture");
    Invocation.run(folder, "mesh = 1").refused("mesh");
    assertThat(folder.resolve("out/report.html")).doesNotExist();
  }

  @Test
  void piecesFromMembersGiveThePictureOfThreads() throws IOException {
    String large = "--set=mesh.cells=[170, 130]";
    Invocation.run(folder, NAMED, large, "--subdomains=3").succeeded();
    assertThat(data().text("/picture/reduced")).isEqualTo("true");
    assertThat(data().number("/picture/points")).isBetween(10_000.0, 20_000.0);
    assertThat(data().names("/picture/frames")).hasSize(5);
    String onThreads = script("arrays");
    Invocation.run(
            folder, NAMED, large, "--subdomains=3", "--members=1", "--set=output.pieces=true")
        .succeeded();
    assertThat(script("arrays").equals(onThreads)).isTrue();
  }
}
