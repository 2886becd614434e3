package org.tesserafem.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tesserafem.base.InputException;
import org.tesserafem.mesh.source.Meshes;
import org.tesserafem.physics.Elasticity;

class ModalTest {
  private static Problem steelBar() {
    return Problem.on(Meshes.box(1, 0.02, 0.02).hexahedra(30, 1, 1))
        .model(Elasticity.solid().young(210e9).poisson(0).set("density", 7850))
        .element("lagrange2");
  }

  /** Euler and Bernoulli's frequency for a root of the beam's characteristic equation. */
  private static double bending(double root) {
    return root * root / (2 * Math.PI) * Math.sqrt(210e9 * 0.02 * 0.02 / 12 / 7850);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void squareCantileverBendsAlikeInTwoPlanes(int subdomains) {
    double[] found =
        steelBar()
            .fix("xmin")
            .analysis(Modal.lowest(4))
            .subdomains(subdomains)
            .solve()
            .frequencies();
    double[] roots = {1.875104, 1.875104, 4.694091, 4.694091};
    for (int m = 0; m < roots.length; m++) {
      assertThat(found[m]).isCloseTo(bending(roots[m]), withinPercentage(0.3));
    }
  }

  @Test
  void freeBodyHasSixRigidModesFirst() {
    double[] found = steelBar().analysis(Modal.lowest(8)).subdomains(2).solve().frequencies();
    assertThat(found[5]).isLessThan(1e-3 * found[6]);
    assertThat(found[6]).isCloseTo(bending(4.730041), withinPercentage(0.3));
    assertThat(found[7]).isCloseTo(found[6], withinPercentage(1e-4));
  }

  @Test
  void lumpedChainMatchesItsClosedFormInEveryMode() {
    Problem chain =
        Problem.on(Meshes.rectangle(4, 0.01).quadrilaterals(4, 1))
            .model(Elasticity.planeStress().young(1).poisson(0).set("density", 1))
            .boundary(Boundary.on("boundary").set("uy", 0))
            .fix("xmin")
            .subdomains(2);
    double[] found = chain.analysis(Modal.lowest(4).lumped()).solve().frequencies();
    for (int m = 0; m < 4; m++) {
      assertThat(found[m]).isCloseTo(Math.sin((2 * m + 1) * Math.PI / 16) / Math.PI, within(1e-9));
    }
    assertThatThrownBy(chain.analysis(Modal.lowest(9))::solve)
        .isInstanceOf(InputException.class)
        .hasMessageContaining("only 8 modes");
  }

  @Test
  void shapeHasUnitModalMass() {
    Solution axial =
        steelBar()
            .boundary(Boundary.on("boundary").set("uy", 0).set("uz", 0))
            .fix("xmin")
            .analysis(Modal.lowest(1))
            .solve();
    assertThat(axial.max("ux"))
        .isCloseTo(Math.sqrt(2 / (7850 * 0.02 * 0.02)), withinPercentage(1e-3));
  }
}
