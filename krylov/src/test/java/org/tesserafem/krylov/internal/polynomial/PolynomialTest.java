package org.tesserafem.krylov.internal.polynomial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tesserafem.linalg.internal.RecurrenceKernel.Step;

class PolynomialTest {
  private static final Intervals UNIT = new Intervals(0, 1);

  static double value(Polynomial polynomial, double t) {
    double older = 0;
    double last = polynomial.first();
    for (Step step : polynomial.steps()) {
      double next =
          step.source() + (step.product() * t + step.last()) * last + step.older() * older;
      older = last;
      last = next;
    }
    return last;
  }

  /** Under the Chebyshev weight on (0, 1), the least residual is a Dirichlet kernel. */
  private static double dirichletKernel(int degree, double t) {
    return Math.sin((2 * degree + 3) * Math.asin(Math.sqrt(t))) / ((2 * degree + 3) * Math.sqrt(t));
  }

  @Property(seed = "3", tries = 100)
  void residualsOnTheUnitIntervalHaveTheirClosedForms(
      @ForAll @IntRange(max = 200) int degree, @ForAll @IntRange(min = 1, max = 1000) int place) {
    double t = place / 1000.0;
    assertThat(1 - t * value(Polynomial.leastSquares(degree, UNIT), t))
        .isCloseTo(dirichletKernel(degree, t), within(1e-11));
    assertThat(1 - 30 * t * value(Polynomial.neumann(degree, 30), 30 * t))
        .isCloseTo(Math.pow(1 - t, degree + 1), within(1e-13));
  }

  /** The normal equations, on the unions of the paper's figure 2, by a finer rule of their own. */
  @Property(seed = "4", tries = 40)
  void theResidualIsOrthogonalToEveryOtherChoice(
      @ForAll @IntRange(max = 40) int degree,
      @ForAll @IntRange(max = 2) int union,
      @ForAll @DoubleRange(min = 0.01, max = 1000) double unit) {
    double[][] unions = {{0.1, 2.5}, {-4, -1, 7, 10}, {-6, -4.1, -3.9, -0.1, 0.1, 5.9, 6.1, 8}};
    double[] ends = Arrays.stream(unions[union]).map(end -> end * unit).toArray();
    Polynomial polynomial = Polynomial.leastSquares(degree, new Intervals(ends));
    double[] moments = new double[degree + 1];
    for (int k = 0; k < ends.length; k += 2) {
      for (int i = 0; i < 301; i++) {
        double t =
            ends[k] + (ends[k + 1] - ends[k]) * Math.pow(Math.sin((i + 0.5) * Math.PI / 602), 2);
        double residual = 1 - t * value(polynomial, t);
        double s = t / ends[ends.length - 1];
        for (int j = 0; j <= degree; j++) {
          moments[j] += residual * s * Math.cos(j * Math.acos(s)) / 301;
        }
      }
    }
    assertThat(moments).containsExactly(new double[degree + 1], within(1e-11));
  }

  @Test
  void stopsAtTheDegreeThatLeavesOnlyRounding() {
    Polynomial polynomial = Polynomial.leastSquares(500, new Intervals(1, 4));
    // Each degree gains a factor of 3 where the ends are as 1 to 4, and 3^27 is about 1e13.
    assertThat(polynomial.degree()).isBetween(26, 28);
    assertThat(value(polynomial, 2.5)).isCloseTo(0.4, within(1e-12));
  }

  /** The coefficients alternate in sign, so their sizes add up to P(-1). */
  @ParameterizedTest
  @ValueSource(ints = {1, 3, 10, 20, 50})
  void theStabilityMeasureHasItsClosedForms(int m) {
    double leastSquares = Math.sinh((2 * m + 3) * Math.log(1 + Math.sqrt(2))) / (2 * m + 3) - 1;
    assertThat(Polynomial.leastSquares(m, UNIT).stabilityBound())
        .isCloseTo(m * 0x1p-53 * leastSquares, withinPercentage(1e-8));
    assertThat(Polynomial.neumann(m, 1).stabilityBound())
        .isCloseTo(m * 0x1p-53 * (Math.pow(2, m + 1) - 1), withinPercentage(1e-8));
  }

  @Test
  void theStabilityMeasureBoundsASumOfPowers() {
    Polynomial polynomial = Polynomial.leastSquares(20, UNIT);
    double[] coefficients = polynomial.coefficients();
    double worst = 0;
    for (int place = 1; place <= 100; place++) {
      double t = place / 100.0;
      double sum = 0;
      for (int i = 20; i >= 0; i--) {
        sum = sum * t + coefficients[i];
      }
      worst = Math.max(worst, Math.abs(sum - (1 - dirichletKernel(20, t)) / t));
    }
    assertThat(worst).isBetween(1e-4 * polynomial.stabilityBound(), polynomial.stabilityBound());
    assertThat(Polynomial.leastSquares(600, UNIT).stabilityBound()).isEqualTo(Double.MAX_VALUE);
  }
}
