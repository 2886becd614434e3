package org.tesserafem.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Holds the code of the tutorial equal to files that are compiled and run. */
class TutorialTest {
  private static String squeezed(String code) {
    return code.replaceAll("\\s+", "");
  }

  @Test
  void everyListingIsPartOfAFileThatTheTestsRun() throws IOException {
    StringBuilder sources = new StringBuilder();
    for (String file :
        List.of(
            "src/main/java/org/tesserafem/examples/Bratu.java",
            "src/main/java/org/tesserafem/examples/Stokes.java",
            "src/test/java/org/tesserafem/examples/BratuTest.java",
            "cases/bratu.toml")) {
      sources.append(squeezed(Files.readString(Path.of(file))));
    }
    String page = Files.readString(Path.of("../docs/writing-physics.md"));
    List<String> listings =
        Pattern.compile("```(?:java|toml)\n(.*?)```", Pattern.DOTALL)
            .matcher(page)
            .results()
            .map(found -> found.group(1))
            .toList();
    assertThat(listings).hasSizeGreaterThanOrEqualTo(4);
    for (String listing : listings) {
      assertThat(sources.indexOf(squeezed(listing))).as(listing).isNotNegative();
    }
  }
}
