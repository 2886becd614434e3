package org.tesserafem.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tesserafem.assembly.element.Element;
import org.tesserafem.assembly.form.Physics;

/** Compiles a model and an element that are on no class path, and runs them from their own jar. */
class OutsideJarTest {
  private static final String MODEL =
      """
      package outside;

      import java.util.List;
      import org.tesserafem.assembly.form.*;

      /** Solves -div grad u + decay u + b = source, where b is the mean of u in each cell. */
      public final class Screened implements Physics {
        public String name() {
          return "screened";
        }

        public void define(WeakForm form) {
          Field u = form.field("value", List.of("u"));
          Field b = form.field("b", List.of("b"), "constant");
          Parameter decay = form.parameter("decay").positive();
          Parameter source = form.parameter("source");
          form.stiffness((p, a) -> {
            for (int i = 0; i < form.dimension(); i++) {
              a.add(u.derivative(i), u.derivative(i), 1);
            }
            a.add(u.value(), u.value(), p.get(decay));
            a.add(u.value(), b.value(), 1);
            a.add(b.value(), u.value(), 1);
            a.add(b.value(), b.value(), -1);
          });
          form.load((p, l) -> l.add(u.value(), p.get(source)));
        }
      }
      """;

  private static final String ELEMENT =
      """
      package outside;

      import java.util.*;
      import org.tesserafem.assembly.element.*;
      import org.tesserafem.mesh.CellShape;

      public final class Bubbled implements Element {
        public String name() {
          return "bubbled";
        }

        public Optional<Basis> on(CellShape shape) {
          List<Polynomial> space = new ArrayList<>(Polynomial.upToDegree(2, 1));
          space.add(Polynomial.monomial(1, 1)
              .plus(-1, Polynomial.monomial(2, 1)).plus(-1, Polynomial.monomial(1, 2)));
          List<Unknown> unknowns = List.of(Unknown.valueAt(0, 0), Unknown.valueAt(1, 0),
              Unknown.valueAt(0, 1), Unknown.valueAt(1 / 3.0, 1 / 3.0));
          return shape == CellShape.TRIANGLE
              ? Optional.of(Basis.dual(shape, 1, space, unknowns)) : Optional.empty();
        }
      }
      """;

  private static final String CASE =
      """
      parameters = { k = 3 }
      mesh = { generate = "rectangle", size = [1, 1], cells = [24, 24], cell = "triangle" }
      physics = { model = "screened", element = "bubbled" }
      [[region]]
      decay = "k + x"
      source = "(pi^2 + k + x + 1) * sin(pi * x)"
      [[boundary]]
      on = ["xmin", "xmax"]
      value = 0
      [[probe]]
      name = "middle"
      at = [0.5, 0.5]
      field = "u"
      """;

  @TempDir static Path workshop;
  private static Path jar;
  @TempDir Path folder;

  @BeforeAll
  static void buildJar() throws IOException {
    Path classes = Files.createDirectories(workshop.resolve("classes"));
    Path services = Files.createDirectories(classes.resolve("META-INF/services"));
    Files.writeString(services.resolve(Physics.class.getName()), "outside.Screened\n");
    Files.writeString(services.resolve(Element.class.getName()), "outside.Bubbled\n");
    jar = workshop.resolve("outside.jar");
    runTool(
        "javac",
        "-proc:none",
        "-cp",
        System.getProperty("java.class.path"),
        "-d",
        classes,
        Files.writeString(workshop.resolve("Screened.java"), MODEL),
        Files.writeString(workshop.resolve("Bubbled.java"), ELEMENT));
    runTool("jar", "cf", jar, "-C", classes, ".");
  }

  private static void runTool(String name, Object... words) {
    String[] arguments = Arrays.stream(words).map(Object::toString).toArray(String[]::new);
    assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, arguments))
        .isZero();
  }

  @Test
  void runsWithTheSameBitsOnThreadsAndMembers() throws IOException {
    JsonTree threads = Invocation.solve(folder, CASE, "--plugins", jar, "--subdomains", 3);
    byte[] fields = Files.readAllBytes(folder.resolve("out/solution.vtu"));
    JsonTree members =
        Invocation.solve(folder, CASE, "--plugins", jar, "--subdomains", 3, "--members", 2);
    assertThat(threads.number("/probes/middle")).isCloseTo(1, within(2e-3));
    assertThat(threads.text("/solver/preconditioner")).isEqualTo("block-triangular");
    assertThat(members.number("/members")).isEqualTo(2);
    assertThat(members.number("/probes/middle")).isEqualTo(threads.number("/probes/middle"));
    assertThat(folder.resolve("out/solution.vtu")).hasBinaryContent(fields);
  }

  @Test
  void parametersAreCheckedLikeBuiltInOnes() throws IOException {
    Invocation.run(folder, CASE.replace("decay", "decai"), "--plugins", jar)
        .refused("case.toml:5", "'decai'", "'decay'");
    Invocation.run(folder, CASE.replace("\"k + x\"", "-1"), "--plugins", jar)
        .refused("case.toml:5", "must be positive");
    Invocation.run(folder, CASE.replace("\"k + x\"", "\"x - k\""), "--plugins", jar)
        .refused("case.toml:5", "cell", "must be positive");
    Invocation.run(folder, CASE.replace("\"k + x\"", "[1, 2]"), "--plugins", jar)
        .refused("case.toml:5", "takes one value");
  }

  @Test
  void isListedWithItsKeys() {
    assertThat(Invocation.of("list", "--plugins", jar).succeeded().out())
        .contains(
            "  screened\n    region: decay, source\n",
            "  bubbled\n",
            "  stokes\n    region: viscosity");
    assertThat(Invocation.of("list").succeeded().out()).doesNotContain("screened", "bubbled");
  }
}
