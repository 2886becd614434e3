package org.tesserafem.simulation.kit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.tesserafem.mesh.CellShape;
import org.tesserafem.mesh.Mesh;
import org.tesserafem.physics.Elasticity;
import org.tesserafem.simulation.Boundary;
import org.tesserafem.simulation.Problem;
import org.tesserafem.simulation.Solution;
import org.tesserafem.simulation.Solver;

/** Elasticity's patch tests and rates, at a Poisson's ratio where the Lame constants differ. */
class VectorPatchTest {
  private static final double YOUNG = 1000;
  private static final double NU = 0.35;
  private static final double MU = YOUNG / (2 * (1 + NU));
  private static final double LAMBDA = YOUNG * NU / ((1 + NU) * (1 - 2 * NU));

  static Stream<Arguments> continuousElements() {
    return ElementContractTest.everyElementOnEveryShape()
        .filter(pair -> ((String) pair.get()[0]).matches(".*[12]"));
  }

  private static Problem solid(Mesh mesh, String element, String... bodyForce) {
    Elasticity model = mesh.dimension() == 2 ? Elasticity.planeStrain() : Elasticity.solid();
    return Problem.on(mesh)
        .model(
            model
                .young(YOUNG)
                .poisson(NU)
                .set("body_force", Arrays.copyOf(bodyForce, mesh.dimension())))
        .element(element)
        .solver(Solver.auto().tolerance(1e-12))
        .subdomains(3);
  }

  @ParameterizedTest
  @MethodSource("continuousElements")
  void constantStressIsExact(String element, CellShape shape) {
    int d = shape.dimension();
    String[] exact =
        Arrays.copyOf(new String[] {"1 + 2*x + 3*y - z", "-x + 5*y + 2*z", "4*x - y - 3*z"}, d);
    double pressure = LAMBDA * (d == 2 ? 7 : 4);
    double[] onXmax = Arrays.copyOf(new double[] {pressure + 4 * MU, 2 * MU, 3 * MU}, d);
    Problem problem =
        solid(TrialMeshes.rough(shape, 3, false), element, "0", "0", "0").exact(exact);
    problem.boundary(Boundary.where("x > 1 - 1e-9").set("traction", onXmax));
    for (String side :
        List.of("x < 1e-9", "y < 1e-9", "y > 1 - 1e-9", "z < 1e-9", "z > 1 - 1e-9")
            .subList(0, 2 * d - 1)) {
      problem.boundary(Boundary.where(side).set("displacement", exact));
    }
    Solution patch = problem.solve();
    assertThat(patch.error("max")).isLessThan(1e-9);
    Map<String, Double> stresses =
        Map.of(
            "xx",
            onXmax[0],
            "yy",
            pressure + 10 * MU,
            "zz",
            pressure - (d == 2 ? 0 : 6 * MU),
            "xy",
            2 * MU,
            "yz",
            d == 2 ? 0 : MU,
            "xz",
            d == 2 ? 0 : 3 * MU);
    stresses.forEach(
        (part, stress) -> {
          assertThat(patch.min("stress_" + part)).as(part).isCloseTo(stress, within(1e-4));
          assertThat(patch.max("stress_" + part)).as(part).isCloseTo(stress, within(1e-4));
        });
  }

  @ParameterizedTest
  @CsvSource({
    "lagrange1,TRIANGLE,16",
    "lagrange1,QUADRILATERAL,16",
    "lagrange2,TRIANGLE,8",
    "lagrange2,QUADRILATERAL,8",
    "lagrange1,HEXAHEDRON,6",
    "serendipity2,HEXAHEDRON,4"
  })
  void errorsFallAtTheirOrders(String element, CellShape shape, int cells) {
    // The gradient of exp(x + y) has div(stress) = 2 (lambda + 2 mu) times itself.
    String[] exact =
        Arrays.copyOf(new String[] {"exp(x + y)", "exp(x + y)", "0"}, shape.dimension());
    String force = -2 * (LAMBDA + 2 * MU) + " * exp(x + y)";
    IntFunction<Solution> solve =
        n ->
            solid(TrialMeshes.smooth(shape, n), element, force, force, "0")
                .boundary(Boundary.on("boundary").set("displacement", exact))
                .exact(exact)
                .solve();
    Rates rates = Rates.between(solve.apply(cells), solve.apply(2 * cells));
    int degree = element.endsWith("2") ? 2 : 1;
    assertThat(rates.l2()).isCloseTo(degree + 1, within(0.1));
    assertThat(rates.h1()).isCloseTo(degree, within(0.1));
  }
}
