package org.tesserafem.assembly.internal.expression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tesserafem.base.InputException;
import org.tesserafem.base.internal.WireReader;
import org.tesserafem.base.internal.WireWriter;

class ExpressionTest {
  private static Expression parse(String text) {
    return Expression.parse(text, Map.of("k", 10.0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "1 + 2*3 - 4/8; 6.5",
        "-x^2; -4",
        "2^3^2; 512",
        "2**-1; 0.5",
        "x*y + z - t; 4",
        "k/x/5; 1",
        "1.5D1 + .5e-1; 15.05",
        "if(x < y, k, -k); 10",
        "1 < x <= 2; 1",
        "3 < x < 5; 0",
        "not x > 3 and y != 3 or t == 7; 1",
        "max(x, y, z) + min(1, x); 6",
        "cos(pi) + log(exp(2)) + sqrt(abs(-9)); 4",
        "mod(-1, y) + atan2(0, 1); 2",
        "x < 0 and sqrt(-x) > 1; 0",
        "if(x > 0, 1, log(-x)); 1"
      })
  void followsTheRulesOfMathematics(String text, double expected) {
    assertThat(parse(text).at(2, 3, 5, 7)).isCloseTo(expected, within(1e-14));
  }

  @Test
  void undefinedConditionIsNeitherTrueNorFalse() {
    assertThat(parse("if(sqrt(x) < 1, 1, 0)").at(-1, 0, 0, 0)).isNaN();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "2x; a product needs its *", "1,5; decimals with a point", "sine(x); did you mean 'sin'",
            "kk; did you mean 'k'", "(1 + x; expected ')'",
        "x = 1; write ==", "if(x, 1); takes 3", "1 +; expected a number", "1.2.3; not a number",
            "System.exit(0); unknown name 'System'"
      })
  void mistakeIsExplained(String text, String message) {
    assertThatThrownBy(() -> parse(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void nestingAndLengthAreLimited() {
    assertThatThrownBy(() -> parse("(".repeat(5000) + "1")).hasMessageContaining("nest at most");
    assertThatThrownBy(() -> parse("x+".repeat(20_000) + "1"))
        .hasMessageContaining("at most 20000 characters");
  }

  @Property(seed = "1", tries = 2000)
  void anyTextIsRefusedOrEvaluatesAlikeEveryWay(@ForAll long seed) {
    String[] words = {
      "x", "y", "t", "k", "2", "0.5", "+", "-", "*", "/", "^", "(", ")", "exp(", "if(", ",", "<",
      " and ", "e"
    };
    Random random = new Random(seed);
    String text =
        random
            .ints(1 + random.nextInt(7), 0, words.length)
            .mapToObj(w -> words[w])
            .collect(Collectors.joining());
    Expression expression;
    try {
      expression = parse(text);
    } catch (InputException e) {
      assertThat(e).hasMessageContaining("at character");
      return;
    }
    double[] out = new double[1];
    new BatchEvaluator(expression, 1).evaluate(new double[][] {{0.3}, {-1.7}, {0}}, 4, out, 1);
    WireWriter wire = new WireWriter();
    expression.write(wire);
    double alone = expression.at(0.3, -1.7, 0, 4);
    assertThat(out).containsExactly(alone);
    assertThat(new double[] {Expression.read(new WireReader(wire.toBytes())).at(0.3, -1.7, 0, 4)})
        .containsExactly(alone);
  }
}
