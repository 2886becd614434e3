package org.tesserafem.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class MangledCaseTest {
  private static final String SOLID =
      """
      title = "A plate"
      parameters = { a = 2, b = "a / 4" }
      mesh = { generate = "ring", radii = [1, "a"], angle = 90, cells = [2, 3], cell = "triangle" }
      physics = { model = "elasticity", plane = "stress", element = "lagrange2" }
      region = [{ young = 3, poisson = 0.3, thickness = "b", body_force = [0, "-x"] }]
      boundary = [{ on = "start", displacement = [0, 0] }, { where = "x < 1e-9", pressure = 1 }]
      solver = { method = "cg", preconditioner = "amg", tolerance = 1e-6, max_iterations = 40 }
      partition.method = "rcb"
      probe = [{ name = "p", at = [1, 1], field = "von_mises" }]
      verify.exact = [0, "y"]
      """;
  private static final List<String> WORDS =
      List.of(
          "",
          "0",
          "-1",
          "1",
          "0.5",
          "1e308",
          "1e-320",
          "9223372036854775807",
          "nan",
          "-inf",
          "true",
          "1979-05-27",
          "07:32:00",
          "\"\"",
          "\"x\"",
          "\"1/x\"",
          "\"sqrt(-y)\"",
          "\"boundary\"",
          "\"\\u0000\"",
          "\"\\uD800\"",
          "[]",
          "[[]]",
          "{}",
          "[{}]",
          "[1, \"b\"]",
          "\"",
          "'''",
          "[",
          "]",
          "{",
          "=",
          ".",
          ",",
          "#",
          "\\",
          "\n",
          "é");
  private static final Pattern TOKEN = Pattern.compile("\"[^\"]*\"|[\\w.-]+|\\S");
  private static final Pattern VALUE = Pattern.compile("\"[^\"]*\"|(?<=[ \\[])[\\d][\\w.-]*");

  @Property(seed = "20", tries = 250)
  void isSolvedOrRefusedButNeverABug(@ForAll long seed) throws IOException {
    SplittableRandom random = new SplittableRandom(seed);
    String text = random.nextBoolean() ? SOLID : Invocation.ROD;
    for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
      // Most edits change a value, so that they get past the syntax.
      List<MatchResult> tokens =
          (random.nextInt(3) == 0 ? TOKEN : VALUE).matcher(text).results().toList();
      MatchResult target = tokens.get(random.nextInt(tokens.size()));
      text =
          text.substring(0, target.start())
              + WORDS.get(random.nextInt(WORDS.size()))
              + text.substring(target.end());
    }
    Path folder = Files.createDirectories(Path.of("target", "mangled"));
    Invocation run = Invocation.run(folder, text, "--subdomains", 1 + random.nextInt(2));
    assertThat(run.status()).as(text + run.err()).isIn(0, 2, 3);
    assertThat(Files.exists(folder.resolve("out/solution.vtu"))).isEqualTo(run.status() == 0);
    if (run.status() != 2) {
      assertThat(JsonTree.read(folder.resolve("out/summary.json")).number("/version")).isOne();
    }
  }
}
