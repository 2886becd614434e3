package org.tesserafem.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tesserafem.cli.internal.command.CommandLine;
import org.tesserafem.cli.internal.output.Console;

/** Holds the shipped cases against answers from closed forms, papers and another program. */
class ExamplesTest {
  @TempDir Path folder;

  static List<String> cases() throws IOException {
    try (Stream<Path> files = Files.list(Invocation.EXAMPLES)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(".toml"))
          .map(name -> name.replace(".toml", ""))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void givesTheIndependentAnswer(String name) throws IOException {
    Invocation.of(
            "run", Invocation.EXAMPLES.resolve(name + ".toml"), "--out", folder, "--subdomains", 3)
        .succeeded();
    JsonTree summary = JsonTree.read(folder.resolve("summary.json"));
    JsonTree expected = JsonTree.read(Invocation.EXAMPLES.resolve("expected.json"));
    String checks = "/" + name + "/checks";
    assertThat(expected.names(checks)).isNotEmpty();
    for (String key : expected.names(checks)) {
      double found = summary.number("/" + key.replace('.', '/'));
      String rule = checks + "/" + key;
      if (expected.names(rule).contains("atMost")) {
        assertThat(found)
            .as(key)
            .isPositive()
            .isLessThanOrEqualTo(expected.number(rule + "/atMost"));
      } else {
        double wanted = expected.number(rule + "/is");
        double share = (Double) expected.leaves().getOrDefault(rule + "/within", 0.0);
        double slack =
            (Double) expected.leaves().getOrDefault(rule + "/plusMinus", share * Math.abs(wanted));
        assertThat(found).as(key).isCloseTo(wanted, within(slack));
      }
    }
    assertThat(folder).isDirectoryContaining("glob:**/solution.{vtu,pvd}");
  }

  @Test
  void theManualsCaseRunsAndBalances() throws IOException {
    String page = Files.readString(Invocation.PROJECT.resolve("docs/case-files.md"));
    int start = page.indexOf("```toml") + "```toml".length();
    JsonTree summary = Invocation.solve(folder, page.substring(start, page.indexOf("```", start)));
    assertThat(summary.number("/loads/0")).isCloseTo(5e5, within(1e-3));
    assertThat(summary.number("/reactions/xmin/0")).isCloseTo(-5e5, within(1.0));
  }

  @Test
  void theLaunchersTrainingRunsSucceed() {
    PrintStream nowhere = new PrintStream(OutputStream.nullOutputStream());
    CommandLine line = new CommandLine(new Console(nowhere, nowhere, false));
    assertThat(Training.run(line, Invocation.EXAMPLES, folder, false)).isZero();
  }
}
