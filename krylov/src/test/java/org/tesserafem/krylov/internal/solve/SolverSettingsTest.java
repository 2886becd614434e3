package org.tesserafem.krylov.internal.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.tesserafem.base.InputException;
import org.tesserafem.base.internal.WireReader;
import org.tesserafem.base.internal.WireWriter;

class SolverSettingsTest {
  private static final SolverSettings DEFAULTS = SolverSettings.defaults();

  static Stream<Arguments> mistakes() {
    return Stream.of(
        Arguments.of(DEFAULTS.withMethod("gmers"), "did you mean 'gmres'"),
        Arguments.of(DEFAULTS.withPreconditioner("jacoby"), "did you mean 'jacobi'"),
        Arguments.of(DEFAULTS.withLayout("rows"), "did you mean 'row'"),
        Arguments.of(DEFAULTS.withTolerance(0), "solver.tolerance"),
        Arguments.of(DEFAULTS.withTolerance(Double.NaN), "solver.tolerance"),
        Arguments.of(DEFAULTS.withMaxIterations(0), "solver.max_iterations"),
        Arguments.of(DEFAULTS.withRestart(-1), "solver.restart"),
        Arguments.of(DEFAULTS.withOption("threshold", "1"), "must name its preconditioner"),
        Arguments.of(DEFAULTS.withOption("amg.treshold", "1"), "did you mean 'threshold'"),
        Arguments.of(DEFAULTS.withOption("amg.threshold", "high"), "a number from 0.0 to 1.0"),
        Arguments.of(DEFAULTS.withOption("amg.sweeps", "1.5"), "a whole number"),
        Arguments.of(DEFAULTS.withOption("amg.cycle", "f"), "one of"));
  }

  @ParameterizedTest
  @MethodSource("mistakes")
  void namesTheMistake(SolverSettings settings, String message) {
    assertThatThrownBy(settings::check)
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void survivesTheWire() {
    SolverSettings settings =
        new SolverSettings("cg", "amg", "row", 1e-5, 7, 9, Map.of("amg.sweeps", "2"));
    WireWriter out = new WireWriter();
    settings.write(out);
    assertThat(SolverSettings.read(new WireReader(out.toBytes()))).isEqualTo(settings);
  }
}
