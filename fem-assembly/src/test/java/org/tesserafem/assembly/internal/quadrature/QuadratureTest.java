package org.tesserafem.assembly.internal.quadrature;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tesserafem.mesh.CellShape;
import org.tesserafem.mesh.internal.NodalBasis;

class QuadratureTest {
  private static double factorial(int n) {
    return n < 2 ? 1 : n * factorial(n - 1);
  }

  /** Dirichlet's formula on the simplex of the leading axes, times 1 / (p + 1) for each other. */
  private static double integral(CellShape shape, int[] powers) {
    int simplex = shape.isSimplex() ? powers.length : shape == CellShape.WEDGE ? 2 : 0;
    double product = 1 / factorial(Arrays.stream(powers, 0, simplex).sum() + simplex);
    for (int axis = 0; axis < powers.length; axis++) {
      product *= axis < simplex ? factorial(powers[axis]) : 1.0 / (powers[axis] + 1);
    }
    return product;
  }

  @ParameterizedTest
  @EnumSource(CellShape.class)
  void integratesEveryMonomialOfItsDegree(CellShape shape) {
    for (int degree = 1; degree <= 9; degree++) {
      Rule rule = Quadrature.on(shape, degree);
      for (int[] powers : NodalBasis.powers(shape, degree, false)) {
        double sum =
            IntStream.range(0, rule.size())
                .mapToDouble(
                    q -> rule.weights()[q] * NodalBasis.monomial(powers, rule.points()[q], -1))
                .sum();
        assertThat(sum).isCloseTo(integral(shape, powers), withinPercentage(1e-11));
      }
    }
  }

  @ParameterizedTest
  @EnumSource(names = "LINE", mode = EnumSource.Mode.EXCLUDE)
  void facetRulesObeyTheDivergenceTheorem(CellShape shape) {
    double outflow = 0;
    for (int facet = 0; facet < shape.entityCount(shape.dimension() - 1); facet++) {
      Rule rule = Quadrature.onFacet(shape, facet, 2);
      for (int q = 0; q < rule.size(); q++) {
        outflow +=
            rule.weights()[q]
                * Points.dot(
                    Arrays.stream(rule.points()[q]).map(x -> x + 1).toArray(), rule.normal());
      }
    }
    assertThat(outflow)
        .isCloseTo(shape.dimension() * integral(shape, new int[shape.dimension()]), within(1e-14));
  }
}
