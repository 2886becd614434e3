package org.tesserafem.cli.internal.manual;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import org.tesserafem.cli.internal.command.Usage;

/** Runs a block in the way that its language and its marker ask for. See CONTRIBUTING.md. */
record BlockRunner(Workbench bench) {
  private static final String DEFAULT_BASE = "examples/cases/cook.toml";
  private static final Pattern PUBLIC_CLASS =
      Pattern.compile("(?m)^public (?:final )?class (\\w+)");
  private static final List<String> IMPORTS =
      List.of(
          "java.nio.file",
          "java.util",
          "org.tesserafem.assembly",
          "org.tesserafem.assembly.element",
          "org.tesserafem.assembly.form",
          "org.tesserafem.base",
          "org.tesserafem.mesh",
          "org.tesserafem.mesh.source",
          "org.tesserafem.physics",
          "org.tesserafem.simulation",
          "org.tesserafem.simulation.kit");

  void run(Block block) throws IOException, InterruptedException {
    assertThat(block.marker()).as("the marker").matches("|(not run|base|from): *\\S.*");
    if (!block.marked("not run").isEmpty()) {
      Commands.in(block.text()).forEach(Usage::check);
    } else if (!block.marked("from").isEmpty()) {
      String source = Files.readString(Workbench.PROJECT.resolve(block.marked("from")));
      assertThat(squeezed(source)).contains(squeezed(block.text()));
    } else {
      switch (block.language()) {
        case "sh" -> bench.run(block.text());
        case "toml" -> runCase(block);
        case "java" -> runProgram(block.text());
        case "json" -> parseJson(block.text());
        default ->
            throw new AssertionError(
                "nothing runs a block in '"
                    + block.language()
                    + "'; make it sh, toml, java or json, or put <!-- not run: REASON --> above"
                    + " it");
      }
    }
  }

  private static String squeezed(String code) {
    return code.replaceAll("(?m)^\\s*(//|#).*$", "").replaceAll("\\s+", "");
  }

  private void runCase(Block block) throws IOException, InterruptedException {
    String base = block.marked("base");
    String text = block.text();
    if (!base.isEmpty() || !Fragments.isWhole(text)) {
      Path file = Workbench.PROJECT.resolve(base.isEmpty() ? DEFAULT_BASE : base);
      text = Fragments.merged(Files.readString(file), text);
    }
    Files.writeString(bench.work().resolve("examples/cases/block.toml"), text);
    bench.run("tessera run examples/cases/block.toml --subdomains 2");
  }

  /** Takes statements, or a public class with a main method. */
  private void runProgram(String text) throws IOException, InterruptedException {
    assertThat(text).as("a test may not reach a cluster; mark it").doesNotContain(".cluster(");
    Matcher declared = PUBLIC_CLASS.matcher(text);
    boolean whole = declared.find();
    String name = whole ? declared.group(1) : "Snippet";
    String imports =
        IMPORTS.stream().map(item -> "import " + item + ".*;").collect(Collectors.joining());
    String opening =
        "public class Snippet { public static void main(String[] args) throws Exception {";
    Path classes = Files.createTempDirectory(bench.work(), "program");
    Path source = classes.resolve(name + ".java");
    Files.writeString(source, imports + (whole ? text : opening + text + "}}"));
    StringWriter messages = new StringWriter();
    PrintWriter log = new PrintWriter(messages, true);
    int status =
        ToolProvider.findFirst("javac")
            .orElseThrow()
            .run(
                log,
                log,
                "-proc:none",
                "-encoding",
                "UTF-8",
                "-cp",
                Workbench.CLASS_PATH,
                source.toString());
    assertThat(status).as(messages.toString()).isZero();
    bench.run(String.join(" ", "tessera", StandIn.PROGRAM, classes.getFileName().toString(), name));
  }

  private static void parseJson(String text) throws IOException {
    try (JsonParser parser = new JsonFactory().createParser(text)) {
      assertThat(parser.nextToken()).isNotNull();
      assertThat(parser.skipChildren().nextToken()).isNull();
    }
  }
}
