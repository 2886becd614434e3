package org.tesserafem.examples.internal.overlap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;

class AdaptiveTableTest {
  @Test
  void theQuadratureResolvesTheLayerOnTheCoarsestMesh() {
    double e = AdaptiveTable.EPSILON;
    // The integrals of g and of its slope, squared; y(1 - y) gives 1/30 and its slope 1/3.
    double values = 8.0 / 3 - 6 * e + 4 * e * e;
    double slopes = 2 / e - 2;
    double norm = Math.sqrt((values + slopes) / 900 + 2 * values / 90);
    double[] zeros = new double[BoundaryLayer.COARSE.mesh().nodeCount()];
    assertThat(LayerError.h1(e, BoundaryLayer.COARSE, zeros))
        .isCloseTo(norm, withinPercentage(0.01));
  }

  @Test
  void adaptingBeatsUniformRefinementWithUnderHalfTheUnknowns() {
    AdaptiveTable.Row uniform = AdaptiveTable.Row.uniform(2);
    AdaptiveTable.Row adapted = AdaptiveTable.Row.adaptive(uniform.cells() / 4);
    assertThat(adapted.unknowns()).isLessThan(uniform.unknowns() / 2);
    assertThat(adapted.error()).isLessThan(uniform.error());
  }
}
