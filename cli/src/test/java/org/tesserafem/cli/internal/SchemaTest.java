package org.tesserafem.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.harrel.jsonschema.Dialects;
import dev.harrel.jsonschema.Validator;
import dev.harrel.jsonschema.ValidatorFactory;
import dev.harrel.jsonschema.providers.GsonNode;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tomlj.Toml;

class SchemaTest {
  private static final String TEXT = Invocation.of("schema").succeeded().out();
  private static final Validator VALIDATOR =
      new ValidatorFactory()
          .withJsonNodeFactory(new GsonNode.Factory())
          .withDefaultDialect(new Dialects.Draft7Dialect())
          .createValidator();

  /** Registering holds it against the copy of draft 7 that is in the validator's jar. */
  private static final URI SCHEMA = VALIDATOR.registerSchema(TEXT);

  @TempDir Path folder;

  private static List<String> faults(String toml) {
    return VALIDATOR.validate(SCHEMA, Toml.parse(toml).toJson()).getErrors().stream()
        .map(error -> error.getInstanceLocation() + ": " + error.getError())
        .toList();
  }

  @Test
  void everyExampleAndBenchmarkMeetsIt() throws IOException {
    List<Path> cases;
    try (Stream<Path> examples = Files.walk(Invocation.EXAMPLES);
        Stream<Path> bench = Files.list(Invocation.PROJECT.resolve("bench"))) {
      cases = Stream.concat(examples, bench).filter(p -> p.toString().endsWith(".toml")).toList();
    }
    assertThat(cases).hasSizeGreaterThan(20);
    for (Path file : cases) {
      assertThat(faults(Files.readString(file))).as(file.toString()).isEmpty();
    }
    assertThat(faults(Invocation.ROD)).isEmpty();
  }

  /** Each row replaces some text of the rod's case; a semicolon stands for a line end. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [physics] | [physic]
          cells | cels
          source | sorce
          source | young
          value | traction
          "poisson" | "poison"
          "poisson" | "poisson";plane = "stress"
          "poisson" | "poisson";element = "p9"
          "rectangle" | "box"
          size | file = "a.msh";size
          [4, 2] | [4, 0]
          [4, 2] | [4, 2];cell = "tetrahedron"
          [4, 2] | [4, 2];radii = [1, 2]
          source = 1 | source = true
          source = 1 | source = [1, 2]
          on = ["xmin", "xmax"] | on = []
          on = ["xmin", "xmax"] | flux = 1
          field = "u" | field = "ux"
          name = "middle" | # no name
          [mesh] | solver.method = "gmers";[mesh]
          [mesh] | solver.amg.treshold = 1;[mesh]
          [mesh] | analysis.step = 1;[mesh]
          [mesh] | analysis.type = "transient";[mesh]
          [mesh] | output.fields = "no";[mesh]
          [mesh] | parameters.a = [1];[mesh]
          """)
  void whatARunRefusesDoesNotMeetIt(String old, String replacement) throws IOException {
    assertThat(Invocation.ROD).containsOnlyOnce(old);
    String text = Invocation.ROD.replace(old, replacement.replace(';', '\n'));
    Invocation.run(folder, text).refused("case.toml");
    assertThat(faults(text)).isNotEmpty();
  }

  @Test
  void itKnowsTheModelsThatAreFoundAsServices() {
    assertThat(faults(Invocation.ROD.replace("\"poisson\"", "\"bratu\"").replace("source = 1", "")))
        .isEmpty();
  }
}
