package org.tesserafem.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A square of side 2 under a tension of 150, whose corner moves by 150 * 2 / 1500 = 0.2. */
class UntidyCaseTest {
  private static final String MESH =
      """
      $MeshFormat
      2.2 0 8
      $EndMeshFormat
      $PhysicalNames
      2
      1 1 "côté fixe"
      1 2 "right"
      $EndPhysicalNames
      $Nodes
      4
      1 0 0 0
      2 2 0 0
      3 2 2 0
      4 0 2 0
      $EndNodes
      $Elements
      3
      1 1 2 1 1 1 4
      2 1 2 2 2 2 3
      3 3 2 0 1 1 2 3 4
      $EndElements
      """;

  private static final String CASE =
      """
      [parameters]
      "poussée" = 150.0
      [mesh]
      file = "my meshes/new.msh"
      merge = false
      [physics]
      model = "elasticity"
      plane = "stress"
      element = "lagrange1"
      [[region]]
      young = 1500.0
      poisson = 0.3
      [[boundary]]
      on = "côté fixe"
      ux = 0
      [[boundary]]
      where = "abs(y) < 1e-9 and x < pi"
      uy = 0
      [[boundary]]
      on = "right"
      traction = ["poussée", 0]
      [solver]
      method = "cg"
      preconditioner = "amg"
      amg = { cycle = "v", threshold = 0.1 }
      [[probe]]
      name = "corner"
      at = [2, 2]
      field = "ux"
      """;

  @TempDir Path folder;

  private Invocation run(byte[] text, byte[] mesh, Object... options) throws IOException {
    Files.write(Files.createDirectories(folder.resolve("my meshes")).resolve("new.msh"), mesh);
    Path file = Files.write(folder.resolve("a case.toml"), text);
    List<Object> words = new ArrayList<>(List.of("run", file, "--out", folder.resolve("out")));
    words.addAll(List.of(options));
    return Invocation.of(false, words);
  }

  private Invocation run(String text, String mesh, Object... options) throws IOException {
    return run(
        text.getBytes(StandardCharsets.UTF_8), mesh.getBytes(StandardCharsets.UTF_8), options);
  }

  private void assertSolved(Invocation run) throws IOException {
    run.succeeded();
    assertThat(JsonTree.read(folder.resolve("out/summary.json")).number("/probes/corner"))
        .isCloseTo(0.2, within(1e-8));
  }

  private static String edited(String old, String replacement) {
    assertThat(CASE).contains(old);
    return CASE.replace(old, replacement);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          1500.0 | 1.5D+03
          1500.0 | "15d2"
          1500.0 | 1500.
          0.3 | .3
          [2, 2] | [2.D0, 20d-1]
          0.1 } | "1D-1" }
          false | False
          "poussée" = | poussée =
          young = | young\u00a0=
          my meshes/new | my meshes\\new
          my meshes/new | my meshes\\\\new
          my meshes/new.msh | .\\My Meshes\\NEW.MSH
          "right" | "right "
          """)
  void anotherWayToTypeItMeansTheSame(String old, String replacement) throws IOException {
    assertSolved(run(edited(old, replacement), MESH));
  }

  @ParameterizedTest
  @ValueSource(strings = {"tr-TR", "de-DE", "ar-EG"})
  void capitalsMeanTheSameInAnyLocale(String tag) throws IOException {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag(tag));
    try {
      String capitals =
          CASE.toUpperCase(Locale.ROOT)
              .replace("CORNER", "corner")
              .replace("(Y)", "(y)")
              .replace("X <", "x <");
      Invocation run = run(capitals, MESH.toUpperCase(Locale.ROOT));
      assertSolved(run);
      assertThat(run.out()).contains("8 unknowns", "0.2");
    } finally {
      Locale.setDefault(before);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16", "UTF-16LE", "windows-1252"})
  void eitherFileMayComeFromWindows(String encoding) throws IOException {
    Charset charset = Charset.forName(encoding);
    UnaryOperator<String> windows = text -> text.replace("\n", " \t\r\n").replace(" = ", "\t=\t");
    assertSolved(run(windows.apply(CASE).getBytes(charset), MESH.getBytes(StandardCharsets.UTF_8)));
    assertSolved(
        run(
            ("\ufeff" + CASE).getBytes(StandardCharsets.UTF_8),
            windows.apply(MESH).getBytes(charset)));
  }

  @Test
  void accentsMayBeDecomposedOnEitherSide() throws IOException {
    assertSolved(run(Normalizer.normalize(CASE, Normalizer.Form.NFD), MESH));
    assertSolved(run(CASE, Normalizer.normalize(MESH, Normalizer.Form.NFD)));
    assumeTrue("UTF-8".equals(System.getProperty("sun.jnu.encoding")));
    Files.writeString(folder.resolve("pie\u0300ce.msh"), MESH);
    assertSolved(run(edited("my meshes/new", "pièce"), ""));
  }

  @Test
  void aStrayByteSpoilsNoName() throws IOException {
    for (String marked : List.of("#?\n" + CASE, edited("fixe\"", "fixe\" #?"))) {
      byte[] text = marked.getBytes(StandardCharsets.UTF_8);
      text[new String(text, StandardCharsets.ISO_8859_1).indexOf('?')] = (byte) 0xb0;
      assertSolved(run(text, MESH.getBytes(StandardCharsets.UTF_8)));
    }
  }

  @Test
  void overridesTakeTheSameForms() throws IOException {
    assertSolved(
        run(
            edited("young = 1500.0", "Young = 1").replace("[[region]]", "[[Region]]"),
            MESH,
            "--set=REGION.0.young=1.5D3",
            "--set=Solver.AMG.Threshold=1d-1",
            "--set=probe.0.at=[2d0, 2.]",
            "--set=output.Fields=False",
            "--set=mesh.file=\"my meshes\\new.msh\""));
    assertThat(folder.resolve("out/solution.vtu")).doesNotExist();
  }

  @Test
  void entriesOfTwoSpellingsKeepTheirOrder() throws IOException {
    String regions = "[[region]]\nyoung = 1\n[[Region]]\nyoung = 2\n[[region]]";
    assertSolved(run(edited("[[region]]", regions), MESH));
  }

  @Test
  void whatIsAmbiguousIsRefused() throws IOException {
    run(edited("poisson = 0.3", "poisson = 0.3\nPoisson = 0.2"), MESH)
        .refused(":13: 'poisson' is given twice");
    run(edited("1500.0", "\"1500 + T\""), MESH).refused(":11:", "unknown name 'T'");
    run(CASE, MESH.replace("côté fixe", "Right").replace("\"right\"", "\"RIGHT\""))
        .refused(":19: 'right' could be any of");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          0.3 | 0,3 | :12: | decimal comma
          0.3 | "0,3" | :12: | decimals with a point
          0.3 | "(0,3)" | :12: | decimals with a point
          0.3 | "sqrt(0,09)" | :12: | decimals with a point
          [2, 2] | [1,5, 1,5] | :28: | decimal comma
          [2, 2] | [1,5; 2] | :28: | decimal comma
          ["poussée", 0] | [150,5, 0,5] | :21: | decimal comma
          0.1 } | "0,1" } | :25: | not a comma
          """)
  void aDecimalCommaIsNamed(String old, String replacement, String line, String cause)
      throws IOException {
    run(edited(old, replacement), MESH).refused(line, cause);
  }

  @Test
  void aPolygonTakesFortranExponents() throws IOException {
    String polygon = "--set=mesh={generate='polygon', cell_size=1, wkt='%s'}";
    String text =
        CASE.replace("on = \"côté fixe\"", "where = 'x == 0'")
            .replace("on = \"right\"", "where = 'x == 2'");
    assertSolved(
        run(text, "", polygon.replace("%s", "polygon((0 0,\t2D0 0, .2d+1 2, 0 2.D0, 0 0))")));
    run(text, "", polygon.replace("%s", "POLYGON ((0 0, 2,5 0, 0 2, 0 0))"))
        .refused("decimals with a point");
  }

  @Test
  void groupsProbesAndKeysAreReportedTogetherInOrder() throws IOException {
    String text =
        edited("\"right\"", "\"rihgt\"")
            .replace("\"côté fixe\"", "\"left\"")
            .replace("[2, 2]", "[5, 2]");
    run(text, MESH).refused(":13: ", ":19: ", ":26: the probe 'corner' at (5, 2) lies 3 outside");
    Invocation run = run(text.replace("young", "yung").replace("method", "metod"), MESH);
    assertThat(run.err().lines().map(line -> line.split("toml:")[1].split(":")[0]))
        .containsExactly("11", "13", "19", "23", "26");
    run(text.replace("young", "yung").replace("new.msh", "none.msh"), MESH)
        .refused(":4: there is no mesh", ":11: unknown region key");
    run(text.replace("elasticity", "elastic"), MESH)
        .refused(":7: unknown physics.model", "no group 'rihgt'");
    run(edited("[2, 2]", "[5, 2]") + "[[probe]]\nname = 'b'\nat = [2, 6]\nfield = 'uy'", MESH)
        .refused("lies 3 outside", "lies 4 outside");
  }

  @Test
  void limitsRefuseBeforeMemoryIsSpent() throws IOException {
    run("\n\na = " + "[".repeat(100_000), MESH).refused(":3: lists and tables may nest at most 16");

    run(CASE, "*Node,\n" + "nset=a,\n".repeat(20_000)).refused("at most 65536 characters");
    ByteArrayOutputStream bomb = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bomb)) {
      out.write(" ".repeat(1 << 20).getBytes(StandardCharsets.US_ASCII));
    }
    byte[] member = bomb.toByteArray();
    for (int megabytes = 1; megabytes < 1000; megabytes++) {
      bomb.write(member);
    }
    run(CASE.getBytes(StandardCharsets.UTF_8), bomb.toByteArray())
        .refused("unpacks to over 200 times");
  }

  @Test
  void aCaseTooLargeForTheHeapIsRefusedBeforeItIsParsed() throws IOException {
    assumeTrue(Runtime.getRuntime().maxMemory() < 4_000_000L << 10);
    run("a = [" + "1,".repeat(2_000_000) + "]", MESH).refused(":1: the heap has room for");
  }
}
