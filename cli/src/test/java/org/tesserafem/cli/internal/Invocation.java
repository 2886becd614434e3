package org.tesserafem.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tesserafem.cli.internal.command.CommandLine;
import org.tesserafem.cli.internal.output.Console;

/** One command line, run in this JVM. */
record Invocation(int status, String out, String err) {
  static final Path PROJECT = Path.of("..").toAbsolutePath().normalize();
  static final Path EXAMPLES = PROJECT.resolve("examples/cases");

  /** A rod whose solution is u = x (1 - x) / 2 at the nodes. Each key has a line of its own. */
  static final String ROD =
      """
      [mesh]
      generate = "rectangle"
      size = [1, 1]
      cells = [4, 2]
      [physics]
      model = "poisson"
      [[region]]
      source = 1
      [[boundary]]
      on = ["xmin", "xmax"]
      value = 0
      [[probe]]
      name = "middle"
      at = [0.5, 0.5]
      field = "u"
      """;

  static Invocation of(Object... words) {
    return of(false, Arrays.asList(words));
  }

  static Invocation of(boolean terminal, List<?> words) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Console console =
        new Console(
            new PrintStream(out, true, StandardCharsets.UTF_8),
            new PrintStream(err, true, StandardCharsets.UTF_8),
            terminal);
    int status = new CommandLine(console).execute(words.stream().map(Object::toString).toList());
    return new Invocation(
        status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }

  /** Runs the text as {@code case.toml} in a folder, with the results in its {@code out}. */
  static Invocation run(Path folder, String text, Object... options) throws IOException {
    Path file = Files.writeString(folder.resolve("case.toml"), text);
    List<Object> words = new ArrayList<>(List.of("run", file, "--out", folder.resolve("out")));
    words.addAll(List.of(options));
    return of(false, words);
  }

  /** Returns the summary of a run that must succeed. */
  static JsonTree solve(Path folder, String text, Object... options) throws IOException {
    run(folder, text, options).succeeded();
    return JsonTree.read(folder.resolve("out/summary.json"));
  }

  Invocation succeeded() {
    assertThat(status).as(err).isZero();
    return this;
  }

  void refused(String... phrases) {
    assertThat(status).as(err).isEqualTo(2);
    assertThat(err).contains(phrases).doesNotContain("\tat ", "Exception");
    assertThat(out).isEmpty();
  }
}
