package org.tesserafem.simulation.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tesserafem.base.InputException;
import org.tesserafem.mesh.source.Meshes;
import org.tesserafem.physics.Elasticity;
import org.tesserafem.simulation.Boundary;
import org.tesserafem.simulation.Problem;
import org.tesserafem.simulation.Solution;

class AxisymmetryTest {
  private static Elasticity material() {
    return Elasticity.axisymmetric().young(1000).poisson(0.3);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void solidRodUnderPressureAndPullIsExactUpToTheAxis(int subdomains) {
    Solution rod =
        Problem.on(Meshes.rectangle(2, 3).triangles(4, 5))
            .model(material())
            .boundary(Boundary.on("ymin").set("uy", 0))
            .boundary(Boundary.on("xmax").set("pressure", 2))
            .boundary(Boundary.on("ymax").set("traction", 0, 5))
            .exact("-0.0029 * x", "0.0062 * y")
            .subdomains(subdomains)
            .solve();
    assertThat(rod.error("max")).isLessThan(1e-13);
    assertThat(rod.reaction("ymin")[1]).isCloseTo(-5 * Math.PI * 4, within(1e-9));
    for (String stress : List.of("stress_xx", "stress_zz")) {
      assertThat(rod.min(stress)).isCloseTo(-2, within(1e-9));
      assertThat(rod.max(stress)).isCloseTo(-2, within(1e-9));
    }
  }

  @Test
  void thickSphereFollowsLame() {
    // With radii 1 and 2 and pressure 7, the hoop stress is 1 + 4 / r^3.
    String strain = "(0.4 + 1.3 * 4 / (x^2 + y^2)^1.5) / 1000";
    Solution sphere =
        Problem.on(Meshes.ring(1, 2, 90).quadrilaterals(16, 48))
            .model(material())
            .element("lagrange2")
            .boundary(Boundary.on("start").set("uy", 0))
            .boundary(Boundary.on("inner").set("pressure", 7))
            .exact("x * " + strain, "y * " + strain)
            .probe("equator", "stress_zz", 1.5, 0)
            .probe("pole", "stress_zz", 0, 1.5)
            .solve();
    assertThat(sphere.error("max")).isLessThan(0.002 * 0.0056);
    assertThat(sphere.probe("equator")).isCloseTo(1 + 4 / 3.375, withinPercentage(0.5));
    assertThat(sphere.probe("pole")).isCloseTo(1 + 4 / 3.375, withinPercentage(0.5));
    assertThat(sphere.reaction("start")[1]).isCloseTo(-7 * Math.PI, within(1e-6));
  }

  @Test
  void nodalForceIsTheTotalRoundTheCircle() {
    // A slender ring of radius R and section A under a total radial force F has F / (2 pi A).
    Solution ring =
        Problem.on(Meshes.rectangle(1, 1).origin(999.5, 0).quadrilaterals(1, 1))
            .model(material())
            .boundary(Boundary.on("ymin").set("uy", 0))
            .boundary(Boundary.on("boundary").set("force", Math.PI / 2, 0))
            .solve();
    assertThat(ring.max("stress_zz")).isCloseTo(1, withinPercentage(0.2));
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1, -0.001})
  void negativeRadiusIsRefused(double origin) {
    Problem across =
        Problem.on(Meshes.rectangle(2, 1).origin(origin, 0).quadrilaterals(4, 2))
            .model(material())
            .fix("ymin");
    assertThatThrownBy(across::solve)
        .isInstanceOf(InputException.class)
        .hasMessageContaining("x is the radius");
  }
}
