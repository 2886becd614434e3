package org.tesserafem.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tesserafem.cli.internal.Invocation.ROD;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadInputTest {
  @TempDir Path folder;

  /** Each row replaces some text of the rod's case; a semicolon stands for a line end. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          size = [1, 1] | size = [1, 1 | :4: not valid TOML | Unexpected
          "poisson" | poisson | :6: not valid TOML | need quotes
          "poisson" | “poisson” | :6: not valid TOML | straight quotes
          source = 1 | source = 1;source = 2 | :9: not valid TOML | previously defined
          [physics] | [physic] | :5: unknown key 'physic' | did you mean 'physics'
          cells | cels | :4: unknown mesh key 'cels' | did you mean 'cells'
          source | sorce | :8: unknown region key | did you mean 'source'
          value | valve | :11: unknown boundary key | did you mean 'value'
          "poisson" | "poison" | :6: unknown physics.model | did you mean 'poisson'
          "poisson" | "poisson";element = "p9" | :7: unknown element | lagrange2
          model = "poisson" | `` | physics.model is missing | elasticity
          "rectangle" | "square" | :2: unknown mesh.generate | rectangle
          generate = "rectangle" | file = "none.msh" | :2: there is no mesh file | relative to the case
          size | file = "a.msh";size | :1: [mesh] needs exactly one | generate
          size = [1, 1] | size = [1, 1, 1] | :3: mesh.size must be a list of 2 | not a list of 3
          size = [1, 1] | size = [1, -1] | :2: a generated mesh needs a positive | -1
          size = [1, 1] | size = [1, "x"] | :3: mesh.size must be a constant | x, y, z or t
          [4, 2] | [4, 2.5] | :4: mesh.cells must be a whole number | 2.5
          [4, 2] | [99999999, 99999999] | :2: the generated rectangle | fewer cells
          [4, 2] | [4, 2];cell = "tetrahedron" | :5: unknown mesh.cell | triangle
          source = 1 | source = true | :8: region.source must be a number | not true
          source = 1 | source = nan | :8: region.source must be finite | NaN
          source = 1 | source = "1/0" | :8: region.source must be finite | 1/0
          source = 1 | source = "2 x" | :8: region.source: in "2 x" | needs its *
          source = 1 | source = [1, 2] | :8: 'source' takes one value | not 2
          source = 1 | source = [[1, 2], [3, 4]] | :8: 'source' takes one value | not 4
          source = 1 | source = [[1, 2, 3], [4]] | :8: region.source must be a number | a list of 3
          [4, 2] | [4, 2];refine = 40 | :5: | refine fewer times
          source = 1 | capacity = -1 | :8: | capacity
          source = 1 | conductivity = -1 | :8: 'conductivity' is -1 | positive
          "xmax"] | "xmux"] | 'xmux' | xmax
          ["xmin", "xmax"] | [] | :10: boundary.on is an empty list | name a group
          ["xmin", "xmax"] | 1.5 | :10: boundary.on takes names or numbers | 1.5
          on = ["xmin", "xmax"] | where = "x > 7" | :9: | selects
          on = ["xmin", "xmax"] | `` | :9: | 'on' or 'where'
          value = 0 | flux = 1 | error: | balance
          [0.5, 0.5] | [3, 0.5] | 'middle' | outside
          field = "u" | field = "ux" | :12: unknown field 'ux' | flux_x
          name = "middle" | `` | :12: probe.name is missing | add it
          [mesh] | title = 3;[mesh] | :1: title must be text | not 3
          [mesh] | solver = "cg";[mesh] | :1: solver must be a table | "cg"
          [mesh] | solver.tolerance = 0;[mesh] | :1: solver.tolerance must be above 0 | 1e-8
          [mesh] | solver.method = "gmers";[mesh] | :1: unknown solver.method | did you mean 'gmres'
          [mesh] | solver.amg.treshold = 1;[mesh] | :1: unknown solver.amg key | treshold
          [mesh] | partition.method = "metis";[mesh] | :1: unknown partition.method | multilevel
          [mesh] | analysis.type = "model";[mesh] | :1: unknown analysis.type | did you mean 'modal'
          [mesh] | analysis.step = 1;[mesh] | :1: unknown analysis key | type = "static"
          [mesh] | analysis.type = "transient";[mesh] | :1: analysis.step is missing | analysis.end
          [mesh] | analysis = {type = "modal", modes = 2};[mesh] | :1: a modal analysis needs | mass
          [mesh] | output.fields = "no";[mesh] | :1: output.fields must be true or false | "no"
          [mesh] | parameters = {a = "b", b = "2 * a"};[mesh] | :1: parameters depend | a -> b -> a
          [mesh] | parameters.t = 1;[mesh] | :1: 't' has a meaning | rename
          [mesh] | parameters.a-b = 1;[mesh] | :1: 'a-b' cannot name | letters
          """)
  void aMistakeIsNamedWithItsLine(String old, String replacement, String place, String cure)
      throws IOException {
    assertThat(ROD).containsOnlyOnce(old);
    Invocation.run(folder, ROD.replace(old, replacement.replace(';', '\n'))).refused(place, cure);
    assertThat(folder.resolve("out/summary.json")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          --subdomains 0 | --subdomains must be a whole number from 1
          --members two | --members must be a whole number
          --subdomain 2 | did you mean '--subdomains'
          --subdomains | needs a value
          other.toml | one argument too many
          --plugins none.jar | there is no plug-in none.jar
          --plugins pom.xml | not a readable jar
          --set mesh={generate="polygon",wkt="POLYGON",cell_size=1} | the polygon cannot be read
          --set solver | write KEY=VALUE
          --set solver..method=cg | is not a key
          --set solver.metod=cg | --set solver.metod=cg: unknown solver key 'metod'; did you mean
          --set region.source=2 | as in region.0
          --set region.2.source=2 | add one as region.1
          --set physics.model.name=x | has no part 'name'
          --set mesh.cells=[1, | not valid TOML
          --set parameters.lenght=2 | unknown parameter 'lenght'
          """)
  void aBadOptionIsNamed(String options, String message) throws IOException {
    Invocation.run(folder, ROD, (Object[]) options.split(" ")).refused(message);
  }

  @Test
  void allMistakesComeTogetherAndNoneTwice() throws IOException {
    String text =
        ROD.replace("source = 1", "sorce = 1\nconductivity = '1 +'") + "[solver]\nrestrat = 3\n";
    Invocation run = Invocation.run(folder, text);
    run.refused(":8: unknown region key", ":9: region.conductivity", ":18: unknown solver key");
    assertThat(run.err()).hasLineCount(3);
  }

  @Test
  void anInlineEntryIsBlamedOnItsOwnLine() throws IOException {
    String probes =
        "probe = [\n"
            + "  { name = 'a', at = [0, 0], field = 'u' },\n\n"
            + "  { name = 'b', at = [0, 0] },\n"
            + "]\n";
    Invocation.run(folder, probes + ROD.substring(0, ROD.indexOf("[[probe]]")))
        .refused("case.toml:4: probe.field is missing");
  }

  @Test
  void endlessNestingIsRefused() throws IOException {
    Invocation.run(folder, "a = " + "[".repeat(20_000) + "]".repeat(20_000))
        .refused("nest at most");
    Invocation.run(folder, "a" + ".a".repeat(100) + " = 1").refused("nest at most");
  }

  @Test
  void aBadMeshOrAFreeBodyIsRefused() throws IOException {
    byte[] whole = Files.readAllBytes(Invocation.EXAMPLES.resolve("le1.msh"));
    Files.write(folder.resolve("le1.msh"), Arrays.copyOf(whole, whole.length / 2));
    Invocation.run(folder, Files.readString(Invocation.EXAMPLES.resolve("le1.toml")))
        .refused("le1.msh");
    Invocation.of(
            "run",
            Invocation.EXAMPLES.resolve("cantilever.toml"),
            "--out",
            folder,
            "--set",
            "boundary=[]")
        .refused("free to");
  }

  @Test
  void aBadCommandIsNamed() {
    Invocation.of().refused("Usage: tessera COMMAND");
    Invocation.of("rnu").refused("did you mean 'run'");
    Invocation.of("run").refused("needs a file");
    Invocation.of("run", folder.resolve("none.toml"), "--out", folder).refused("no such file");
    assertThat(Invocation.of("run", "--help").succeeded().out()).contains("--members M");
  }
}
