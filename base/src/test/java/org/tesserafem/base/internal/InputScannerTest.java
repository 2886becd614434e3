package org.tesserafem.base.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tesserafem.base.InputException;

class InputScannerTest {
  @TempDir Path folder;

  private Path file(byte[] bytes) throws IOException {
    return Files.write(folder.resolve("input.txt"), bytes);
  }

  private InputScanner scan(String text) throws IOException {
    return InputScanner.open(file(text.getBytes(StandardCharsets.UTF_8)));
  }

  private static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }

  private static void assertParsesLikeTheJdk(DecimalParser parser, String text) {
    double parsed = parser.parse((text + " ").getBytes(StandardCharsets.US_ASCII), 0);
    if (Double.compare(parsed, Double.parseDouble(text)) != 0 || parser.end() != text.length()) {
      throw new AssertionError(text + " was read as " + parsed);
    }
  }

  @Property(seed = "1")
  void roundsCorrectly(@ForAll long seed) {
    Random random = new Random(seed);
    DecimalParser parser = new DecimalParser();
    for (int i = 0; i < 300; i++) {
      String digits = Long.toUnsignedString(random.nextLong() >>> random.nextInt(24));
      assertParsesLikeTheJdk(parser, digits + "e" + (random.nextInt(680) - 350));
      assertParsesLikeTheJdk(parser, "-0.00" + digits);
      double value = Math.scalb(random.nextDouble(), random.nextInt(120) - 40);
      assertParsesLikeTheJdk(parser, Double.toString(value));
      BigDecimal tie = new BigDecimal(value).add(new BigDecimal(Math.ulp(value) / 2));
      assertParsesLikeTheJdk(parser, tie.round(new java.math.MathContext(19)).toString());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "1.5D+02,150",
    "2d-1,0.2",
    "+.5,0.5",
    "5.,5",
    "0.25-101,0.25e-101",
    "1e-999,0",
    "9007199254740993,9007199254740992",
    "4.9e-324,4.9e-324",
    "2.08000e+005,208000"
  })
  void readsEverySpelling(String text, double value) throws IOException {
    try (InputScanner in = scan(text)) {
      assertThat(in.nextDouble("a value")).isEqualTo(value);
      assertThat(in.skipWhitespace()).isFalse();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1,5|decimal comma", "NaN|not a finite", "1e999|not a finite", "1e|'1e'", "1-2|'1-2'",
        ".|'.'", "1.2.3|'1.2.3'", "0x10|'0x10'", "−1|not plain ASCII", "''|truncated"
      })
  void namesTheLineAndTheCause(String text, String cause) throws IOException {
    try (InputScanner in = scan("\r\n\r \n\t" + text)) {
      in.skipWhitespace();
      assertThatThrownBy(() -> in.nextDouble("a value"))
          .isInstanceOf(InputException.class)
          .hasMessageContainingAll("input.txt, line 4", "a value", cause.replace("'", ""));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.0", "99999999999999999999", "-", "7x", "11", "\n1"})
  void refusesWhatIsNoIndex(String text) throws IOException {
    try (InputScanner in = scan(text)) {
      assertThatThrownBy(() -> in.nextInt("an index", 1, 10)).isInstanceOf(InputException.class);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,false",
    "UTF-16LE,true",
    "UTF-16BE,false",
    "UTF-16BE,true",
    "UTF-32LE,true",
    "UTF-32BE,true",
    "windows-1252,false"
  })
  void decodesAcrossBuffers(String encoding, boolean marked) throws IOException {
    String text = "12 -0.125 Träger €\r\n".repeat(9000);
    byte[] bytes = ((marked ? "\ufeff" : "") + text).getBytes(Charset.forName(encoding));
    for (byte[] content : List.of(bytes, gzip(bytes))) {
      assertThat(InputFile.readText(file(content), 1 << 20)).isEqualTo(text.replace("\r", ""));
      try (InputScanner in = InputScanner.open(file(content))) {
        StringBuilder echo = new StringBuilder();
        while (in.skipWhitespace()) {
          echo.append(in.nextLong("a count")).append(' ').append(in.nextDouble("a value"));
          echo.append(' ').append(in.restOfLine()).append("\r\n");
        }
        assertThat(echo.toString()).isEqualTo(text);
        assertThat(in.line()).isEqualTo(9001);
      }
    }
  }

  @Test
  void readsEveryMemberOfAGzipFile() throws IOException {
    Path path = file(gzip(new byte[] {'a'}));
    Files.write(path, gzip(new byte[] {'b'}), StandardOpenOption.APPEND);
    assertThat(InputFile.readText(path, 9)).isEqualTo("ab");
  }

  @Test
  void refusesFilesThatCannotBeRead() throws IOException {
    assertThatThrownBy(() -> InputFile.readText(folder, 9)).hasMessageContaining("folder");
    assertThatThrownBy(() -> InputScanner.open(folder.resolve("none")))
        .hasMessageContaining("no such file");
    Path large = file(gzip("x".repeat(100).getBytes(StandardCharsets.UTF_8)));
    assertThatThrownBy(() -> InputFile.readText(large, 99)).hasMessageContaining("limit of 99");
    Path cut = file(Arrays.copyOf(Files.readAllBytes(large), 14));
    assertThatThrownBy(() -> InputFile.readText(cut, 999)).hasMessageContaining("truncated");
  }
}
