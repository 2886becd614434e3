package org.tesserafem.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.tesserafem.assembly.Model;
import org.tesserafem.base.InputException;
import org.tesserafem.mesh.MeshSource;
import org.tesserafem.mesh.internal.CellType;
import org.tesserafem.mesh.source.Meshes;

class WeaklyOverlappingTest {
  private static final String NAME = "weakly-overlapping";
  private static final Solver WEAK = Solver.auto().preconditioner(NAME).tolerance(1e-10);

  /** Four iterations a digit. */
  private static final int FEW = 40;

  private static MeshSource plateWithHole(int levels) {
    return Meshes.refine(
        Meshes.polygon("POLYGON ((0 0, 3 0, 3 2, 0 2, 0 0), (1 0.7, 1.8 0.8, 1.3 1.4, 1 0.7))")
            .triangles(0.5),
        levels);
  }

  private static Problem heated(MeshSource mesh) {
    return Problem.on(mesh)
        .model(Model.named("heat").set("conductivity", "1 + x").set("source", "1 + y"));
  }

  /** Solves both ways, compares a field at every node, and returns the iterative solution. */
  private static Solution agrees(Problem problem, Solver solver, int subdomains, String field) {
    double[] direct =
        problem.solver(Solver.auto().method("direct")).subdomains(1).solve().nodalValues(field);
    Solution solution = problem.solver(solver).subdomains(subdomains).solve();
    double largest = Arrays.stream(direct).map(Math::abs).max().orElseThrow();
    assertThat(largest).isPositive();
    assertThat(solution.nodalValues(field)).containsExactly(direct, within(1e-7 * largest));
    return solution;
  }

  @ParameterizedTest
  @CsvSource({"element, 3", "row, 7"})
  void givesTheDirectAnswerOnAnUnstructuredMesh(String layout, int subdomains) {
    Problem problem =
        heated(plateWithHole(2))
            .region(Region.where("x > 2.1").set("conductivity", 8))
            .fix("hole1")
            .boundary(Boundary.on("outer").set("transfer", 2).set("ambient", 1));
    assertThat(agrees(problem, WEAK.layout(layout), subdomains, "u").iterations()).isLessThan(20);
  }

  @Test
  void countDoesNotGrowWithTheLevels() {
    int[] counts = new int[4];
    Arrays.setAll(
        counts,
        k ->
            heated(plateWithHole(k + 1))
                .fix("outer")
                .solver(WEAK)
                .subdomains(6)
                .solve()
                .iterations());
    assertThat(counts[3]).isLessThanOrEqualTo(counts[0] + 3);
  }

  @ParameterizedTest
  @CsvSource({"0, 4", "2, 1"})
  void isExactWhereASubdomainHasTheWholeFineMesh(int levels, int subdomains) {
    Solution solution = agrees(heated(plateWithHole(levels)).fix("outer"), WEAK, subdomains, "u");
    assertThat(solution.iterations()).isOne();
    assertThat(solution.notes().toString().contains("set mesh.refine")).isEqualTo(levels == 0);
  }

  static Stream<Arguments> meshes() {
    MeshSource square = Meshes.rectangle(2, 1).quadrilaterals(6, 3);
    UnaryOperator<double[]> bend = x -> new double[] {x[0], x[1] + 0.2 * x[0] * x[0]};
    MeshSource curved =
        TestMeshes.curved(Meshes.rectangle(2, 1).triangles(6, 3), CellType.TRIANGLE6, 2, bend);
    return Stream.of(
        Arguments.of(square, "lagrange1", 3),
        Arguments.of(square, "lagrange2", 2),
        Arguments.of(square, "serendipity2", 2),
        Arguments.of(curved, "lagrange2", 2),
        Arguments.of(curved, "lagrange1", 2),
        Arguments.of(Meshes.refine(TestMeshes.mixed(), 1).mesh(), "lagrange1", 3),
        Arguments.of(Meshes.box(2, 1, 1).hexahedra(4, 2, 2), "lagrange1", 2),
        Arguments.of(Meshes.box(2, 1, 1).wedges(4, 2, 2), "lagrange1", 2),
        Arguments.of(Meshes.box(2, 1, 1).tetrahedra(4, 2, 2), "lagrange2", 1));
  }

  @ParameterizedTest
  @MethodSource("meshes")
  void servesEveryShapeAndOrder(MeshSource coarse, String element, int levels) {
    Problem problem =
        heated(Meshes.refine(coarse, levels))
            .element(element)
            .boundary(Boundary.where("x < 1e-9").set("value", 0));
    assertThat(agrees(problem, WEAK, 4, "u").iterations()).isLessThan(20);
  }

  /**
   * A solution in the coarse space is every local problem's too, but only if the restrictions and
   * the hanging nodes are exact.
   */
  @Property(seed = "2002", tries = 10)
  void findsACoarseSolutionAtOnce(
      @ForAll @IntRange(max = 4) int shape,
      @ForAll boolean quadratic,
      @ForAll @IntRange(min = 2, max = 7) int subdomains) {
    MeshSource coarse =
        switch (shape) {
          case 0 -> Meshes.polygon("POLYGON ((0 0, 2 0, 2 1, 0 1, 0 0))").triangles(0.4);
          case 1 -> Meshes.rectangle(2, 1).quadrilaterals(5, 3);
          case 2 -> Meshes.box(2, 1, 1).tetrahedra(3, 2, 1);
          case 3 -> Meshes.box(2, 1, 1).wedges(3, 2, 1);
          default -> Meshes.box(2, 1, 1).hexahedra(4, 2, 1);
        };
    Solution solution =
        Problem.on(Meshes.refine(coarse, (shape < 2 ? 3 : 2) - (quadratic ? 1 : 0)))
            .model(Model.named("poisson").set("source", quadratic ? -2 : 0))
            .element(quadratic ? "lagrange2" : "lagrange1")
            .boundary(Boundary.where("x < 1e-9").set("value", 0))
            .boundary(Boundary.where("x > 2 - 1e-9").set("flux", quadratic ? 4 : 1))
            .exact(quadratic ? "x^2" : "x")
            .solver(WEAK)
            .subdomains(subdomains)
            .partitioner("multilevel")
            .solve();
    assertThat(solution.iterations()).isOne();
    assertThat(solution.error("max")).isLessThan(1e-10);
  }

  /** The load crowds into a corner, so that the levels differ along the interfaces. */
  @ParameterizedTest
  @CsvSource({"2, lagrange1", "2, lagrange2", "3, lagrange1"})
  void servesAnAdaptedMesh(int dimension, String element) {
    MeshSource coarse = dimension == 2 ? plateWithHole(0) : Meshes.box(2, 1, 1).tetrahedra(4, 2, 2);
    Function<MeshSource, Problem> on =
        mesh ->
            Problem.on(mesh)
                .model(Model.named("poisson").set("source", "exp(-4*(x^2 + y^2))"))
                .element(element)
                .boundary(Boundary.where("x < 1e-9").set("value", 0));
    Solution adapted =
        on.apply(coarse).subdomains(5).adapt(Adapt.toCells(2000)).solver(WEAK).solve();
    assertThat(adapted.iterations()).isBetween(2, 20);
    double[] direct =
        on.apply(adapted.mesh()).solver(Solver.auto().method("direct")).solve().nodalValues("u");
    assertThat(adapted.nodalValues("u")).containsExactly(direct, within(1e-7 * adapted.max("u")));
  }

  private static Problem loaded(MeshSource mesh) {
    return Problem.on(mesh)
        .model(
            Model.named("elasticity")
                .choose("plane", "stress")
                .set("young", 2e15)
                .set("poisson", 0.3)
                .set("density", 1e13)
                .set("body_force", 0, -1e9));
  }

  @Test
  void keepsASupportThatTheCoarseMeshCannotShow() {
    Problem problem =
        loaded(Meshes.refine(Meshes.rectangle(4, 1).triangles(8, 2), 3))
            .region(Region.where("abs(x - 3.02) < 0.03").set("young", 1e15))
            .boundary(Boundary.where("x < 1e-9 and y > 0.1 and y < 0.4").set("displacement", 0, 0));
    Solution solution = agrees(problem, WEAK.tolerance(1e-9), 4, "uy");
    assertThat(solution.iterations()).isLessThan(FEW);
    assertThat(solution.notes())
        .anyMatch(note -> note.contains("0.03' is too small for the coarse mesh"));
  }

  @Test
  void solvesABodyThatFloats() {
    Problem problem =
        Problem.on(Meshes.refine(Meshes.rectangle(2, 1).triangles(8, 4), 2))
            .model(Model.named("poisson").set("source", "x - 1"));
    assertThat(agrees(problem, WEAK, 4, "u").iterations()).isLessThan(FEW);
  }

  @Test
  void takesInexactLocalSolves() {
    Solver inexact = WEAK.option(NAME, "local", "ilut").option(NAME, "local_tolerance", "0.1");
    assertThat(agrees(loaded(plateWithHole(2)).fix("hole1"), inexact, 4, "uy").iterations())
        .isLessThan(FEW);
  }

  /** One subdomain takes one iteration only if it assembles the very matrix of each solve. */
  @Test
  void assemblesTheMatrixOfATimeStep() {
    Problem heat =
        heated(plateWithHole(1))
            .fix("outer")
            .region(Region.where("x < 2").set("conductivity", "1 + 9*t"))
            .analysis(Transient.until(0.3, 0.1).lumped());
    assertThat(agrees(heat, WEAK, 1, "u").iterations()).isEqualTo(3);
    assertThat(agrees(heat, WEAK, 4, "u").iterations()).isLessThan(3 * 15);
    Problem waves =
        loaded(plateWithHole(1))
            .fix("hole1")
            .analysis(Transient.until(0.2, 0.1).rayleigh(0.5, 0.01));
    assertThat(agrees(waves, WEAK, 1, "uy").iterations()).isEqualTo(1 + 2);
  }

  @Test
  void findsFrequencies() {
    Problem problem = loaded(plateWithHole(1)).fix("hole1").analysis(Modal.lowest(2)).subdomains(3);
    double[] direct = problem.solver(Solver.auto().method("direct")).solve().frequencies();
    assertThat(problem.solver(WEAK.tolerance(1e-8)).solve().frequencies())
        .containsExactly(direct, within(1e-7 * direct[0]));
  }

  @Test
  void refusesWhatItCannotServe() {
    Problem problem = heated(plateWithHole(1)).fix("outer").subdomains(3);
    assertThatThrownBy(() -> problem.solver(WEAK.method("cg")).solve())
        .isInstanceOf(InputException.class)
        .hasMessageContaining("symmetric");
    assertThatThrownBy(() -> problem.solver(WEAK).element("crouzeix-raviart").solve())
        .isInstanceOf(InputException.class)
        .hasMessageContaining("needs a continuous element");
  }
}
