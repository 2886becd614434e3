package org.tesserafem.cli.internal.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
  @ParameterizedTest
  @CsvSource({
    "0, 0",
    "-0.0, 0",
    "770000, 770000",
    "999999.6, 1e6",
    "-0.10649372, -0.106494",
    "0.001, 0.001",
    "1.25e-4, 1.25e-4",
    "4.9e-324, 4.94066e-324",
    "NaN, NaN"
  })
  void showsSixDigits(double value, String text) {
    assertThat(Numbers.of(value)).isEqualTo(text);
  }

  @Test
  void jsonHasNoNumberThatIsNotFinite() {
    assertThat(Json.of(Map.of("a", new double[] {1.5, Double.NaN, Double.NEGATIVE_INFINITY})))
        .isEqualToIgnoringWhitespace("{\"a\": [1.5, null, null]}");
  }
}
