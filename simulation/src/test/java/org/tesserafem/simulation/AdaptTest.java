package org.tesserafem.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Comparator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tesserafem.base.InputException;
import org.tesserafem.mesh.Mesh;
import org.tesserafem.mesh.MeshSource;
import org.tesserafem.mesh.source.Meshes;
import org.tesserafem.physics.ConvectionDiffusion;
import org.tesserafem.physics.Elasticity;
import org.tesserafem.physics.Heat;

class AdaptTest {
  private static final MeshSource L_SHAPE =
      Meshes.polygon("POLYGON ((0 0, 1 0, 1 1, -1 1, -1 -1, 0 -1, 0 0))").triangles(0.3);

  /** The angle is taken round the bisector of the domain, away from the cut of atan2. */
  private static final String CORNER = "(x^2 + y^2)^(1/3) * cos(2/3 * atan2(-x - y, y - x))";

  /** The energy of that solution: twice the integral of sec^(4/3) from 0 to pi/4. */
  private static final double CORNER_ENERGY = 1.836226661875;

  private static Problem corner() {
    return Problem.on(L_SHAPE)
        .model(Heat.conduction())
        .boundary(Boundary.on("boundary").set("value", CORNER))
        .exact(CORNER)
        .subdomains(3);
  }

  private static double estimate(Solution solution) {
    double[] estimates = solution.estimatedErrors();
    return estimates[estimates.length - 1];
  }

  /** Uniform refinement has the rate 1/3 in the unknowns here, with either element. */
  @ParameterizedTest
  @CsvSource({"lagrange1, 0.5, 400", "lagrange2, 1, 300"})
  void aReentrantCornerCostsNoOrder(String element, double rate, int cells) {
    Solution coarse = corner().element(element).adapt(Adapt.toCells(cells)).solve();
    Solution fine = corner().element(element).adapt(Adapt.toCells(8 * cells)).solve();
    assertThat(fine.targetMet()).isTrue();
    assertThat(fine.mesh().cellCount()).isBetween((int) (7.2 * cells), 8 * cells);
    double measured =
        Math.log(coarse.error("h1") / fine.error("h1"))
            / Math.log((double) fine.unknowns() / coarse.unknowns());
    assertThat(measured).isGreaterThan(0.9 * rate);
  }

  @Test
  void theEstimateIsNearTheTrueErrorAndIsAField() {
    Solution solution = corner().adapt(Adapt.toTolerance(0.02)).solve();
    double[] estimates = solution.estimatedErrors();
    assertThat(solution.targetMet()).isTrue();
    assertThat(estimates[estimates.length - 2]).isGreaterThan(0.02);
    assertThat(estimate(solution))
        .isLessThanOrEqualTo(0.02)
        .isCloseTo(solution.error("h1") / Math.sqrt(CORNER_ENERGY), withinPercentage(10));

    double[] field = solution.nodalValues("error_estimate");
    int worst =
        IntStream.range(0, field.length)
            .boxed()
            .max(Comparator.comparing(n -> field[n]))
            .orElseThrow();
    Mesh mesh = solution.mesh();
    assertThat(Math.hypot(mesh.coordinate(worst, 0), mesh.coordinate(worst, 1))).isLessThan(0.01);
    assertThat(solution.max("error_estimate")).isEqualTo(field[worst]);
  }

  @Test
  void elasticErrorsAreMeasuredInEnergyWhichNoRotationSwells() {
    // Pure bending, with a rotation a thousand times the strain on top.
    String[] bent = {"x*y - 1000*y", "-(x^2 + 0.3*y^2)/2 + 1000*x"};
    Solution solution =
        Problem.on(Meshes.rectangle(4, 2).origin(0, -1).triangles(4, 2))
            .model(Elasticity.planeStress().young(1).poisson(0.3))
            .boundary(Boundary.on("xmin").set("displacement", bent))
            .boundary(Boundary.on("xmax").set("traction", "y", "0"))
            .probe("tip", "uy", 4, 0)
            .solver(Solver.auto().method("direct"))
            .adapt(Adapt.toTolerance(0.08))
            .subdomains(2)
            .solve();
    // The squared relative error in energy is about the relative error of the deflection.
    double deflection = 4000 - solution.probe("tip");
    assertThat(estimate(solution)).isCloseTo(Math.sqrt(1 - deflection / 8), withinPercentage(25));
    assertThat(estimate(solution)).isBetween(0.05, 0.08);
  }

  /** Here the gradients of neighbouring cells agree at their nodes, though both are wrong. */
  @Test
  void theEstimateSeesTheErrorInsideQuadraticCells() {
    Solution solution =
        Problem.on(Meshes.refine(Meshes.rectangle(1, 1).triangles(4, 4), 1))
            .model(Heat.conduction().set("source", "-6*x"))
            .element("lagrange2")
            .boundary(Boundary.on("xmin", "xmax").set("value", "x^3"))
            .exact("x^3")
            .adapt(Adapt.toTolerance(0.01))
            .subdomains(3)
            .solve();
    assertThat(estimate(solution))
        .isCloseTo(solution.error("h1") / Math.sqrt(9.0 / 5), withinPercentage(10));
  }

  @Test
  void aKinkBetweenMaterialsIsNoError() {
    Solution solution =
        Problem.on(Meshes.box(2, 1, 1).tetrahedra(4, 2, 2))
            .model(Heat.conduction())
            .region(Region.where("x > 1").set("conductivity", 50))
            .fix("xmin")
            .boundary(Boundary.on("xmax").set("flux", 1))
            .adapt(Adapt.toTolerance(1e-4))
            .subdomains(3)
            .solve();
    assertThat(solution.estimatedErrors()).hasSize(1);
    assertThat(solution.max("u")).isCloseTo(1.02, within(1e-6));
  }

  @Test
  void aMeshWithNothingFreeIsNotTakenForExact() {
    Solution solution =
        Problem.on(Meshes.rectangle(1, 1).triangles(1, 1))
            .model(Heat.conduction().source(1))
            .fix("boundary")
            .adapt(Adapt.toTolerance(0.05))
            .subdomains(2)
            .solve();
    assertThat(solution.max("u")).isCloseTo(0.0736714, withinPercentage(0.5));
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "multilevel", "flow"})
  void theAnswerDoesNotDependOnThePartition(String partitioner) {
    Supplier<Problem> layer =
        () ->
            Problem.on(Meshes.box(1, 1, 1).tetrahedra(3, 3, 3))
                .model(ConvectionDiffusion.withDiffusivity(0.05).velocity(1, 0.3, 0.1).source(1))
                .fix("boundary")
                .probe("middle", "u", 0.7, 0.5, 0.5)
                .solver(Solver.auto().tolerance(1e-12))
                .adapt(Adapt.toTolerance(0.01).maxPasses(3));
    Solution alone = layer.get().subdomains(1).solve();
    Solution shared = layer.get().subdomains(5).partitioner(partitioner).solve();
    assertThat(shared.unknowns()).isEqualTo(alone.unknowns());
    assertThat(shared.estimatedErrors()).containsExactly(alone.estimatedErrors(), within(1e-9));
    assertThat(shared.probe("middle")).isCloseTo(alone.probe("middle"), within(1e-9));
  }

  @Test
  void aTargetThatIsMissedIsSaidSo() {
    Solution small = corner().adapt(Adapt.toTolerance(1e-3).maxCells(500)).solve();
    assertThat(small.targetMet()).isFalse();
    assertThat(small.mesh().cellCount()).isBetween(450, 500);
    assertThat(small.notes()).anyMatch(note -> note.contains("max_cells = 500"));

    Solution once = corner().adapt(Adapt.toTolerance(1e-3).maxPasses(1)).solve();
    assertThat(once.targetMet()).isFalse();
    assertThat(once.mesh().cellCount()).isEqualTo(L_SHAPE.mesh().cellCount());

    assertThat(corner().adapt(Adapt.toCells(10)).solve().targetMet()).isFalse();
  }

  @Test
  void aSingularityOfInfiniteEnergyEndsTheRefinement() {
    Solution solution =
        Problem.on(Meshes.rectangle(1, 1).triangles(2, 2))
            .model(Heat.conduction())
            .fix("xmin")
            .boundary(Boundary.on("ymin").set("value", 1))
            .adapt(Adapt.toTolerance(0.01).maxCells(100_000))
            .subdomains(1)
            .solve();
    assertThat(solution.targetMet()).isFalse();
    assertThat(solution.notes()).anyMatch(note -> note.contains("a singularity"));
  }

  @Test
  void aConditionThatNewNodesFailIsRefused() {
    Problem problem =
        Problem.on(Meshes.ring(1, 2, 90).triangles(2, 6))
            .model(Heat.conduction().source(1))
            .fix("outer")
            .boundary(Boundary.where("abs(hypot(x, y) - 1) < 1e-9").set("value", 1))
            .adapt(Adapt.toTolerance(0.02));
    assertThatThrownBy(problem::solve)
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("boundary 2", "of its facets", "select a group");
  }
}
