package org.tesserafem.examples.internal.polynomial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.IntSummaryStatistics;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tesserafem.mesh.source.Meshes;
import org.tesserafem.physics.Elasticity;
import org.tesserafem.simulation.Boundary;
import org.tesserafem.simulation.Problem;
import org.tesserafem.simulation.Solver;

/** The counts are those of an independent sequential implementation. */
class CantileverMeshTest {
  private static void assertCount(CantileverMesh mesh, Solver solver, int expected) {
    assertThat((double) mesh.pulled().subdomains(2).solver(solver).solve().iterations())
        .isCloseTo(expected, withinPercentage(10));
  }

  @ParameterizedTest
  @CsvSource({
    "1, false, 7, 6, 6, 6",
    "2, false, 12, 11, 10, 9",
    "3, false, 20, 18, 16, 15",
    "4, false, 51, 41, 31, 29",
    "2, true, 64, 42, 36, 31",
    "3, true, 66, 40, 35, 32",
    "4, true, 103, 77, 68, 51"
  })
  void degreesSevenToTenTakeTheKnownCounts(
      int number, boolean slender, int seven, int eight, int nine, int ten) {
    CantileverMesh mesh = CantileverMesh.mesh(number);
    int[] counts = {seven, eight, nine, ten};
    for (int k = 0; k < counts.length; k++) {
      assertCount(slender ? mesh.slender() : mesh, CantileverMesh.fgmres("gls", 7 + k), counts[k]);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "gls, 1, 9, 48",
    "gls, 3, 8, 23",
    "gls, 20, 5, 6",
    "neumann, 20, 4, 16",
  })
  void otherPolynomialsTakeTheKnownCounts(String name, int degree, int first, int second) {
    assertCount(CantileverMesh.mesh(1), CantileverMesh.fgmres(name, degree), first);
    assertCount(CantileverMesh.mesh(2), CantileverMesh.fgmres(name, degree), second);
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "2, 21"})
  void incompleteFactorsTakeTheKnownCounts(int number, double expected) {
    Solver ilu = CantileverMesh.incompleteLu();
    assertThat((double) CantileverMesh.mesh(number).pulled().solver(ilu).solve().iterations())
        .isCloseTo(expected, withinPercentage(10));
  }

  @Test
  void theThreeFormsAgreeWithinTwoIterations() {
    Solver gls = CantileverMesh.fgmres("gls", 7);
    IntSummaryStatistics counts = new IntSummaryStatistics();
    for (Solver form :
        List.of(gls.method("fgmres-basic"), gls.layout("element"), gls.layout("row"))) {
      for (int subdomains : new int[] {1, 3, 8}) {
        Problem problem = CantileverMesh.mesh(4).pulled().subdomains(subdomains);
        counts.accept(problem.solver(form).solve().iterations());
      }
    }
    assertThat(counts.getMax() - counts.getMin()).isLessThanOrEqualTo(2);
  }

  private static double[] membrane(Solver solver) {
    return Problem.on(Meshes.polygon("POLYGON ((0 0, 48 44, 48 60, 0 44, 0 0))").triangles(3))
        .model(Elasticity.planeStress().young(1).poisson(0.3))
        .boundary(Boundary.where("x < 1e-6").set("displacement", 0.5, -0.25))
        .boundary(Boundary.where("x > 48 - 1e-6").set("traction", 0, 1.0 / 16))
        .subdomains(5)
        .solver(solver.tolerance(1e-11))
        .solve()
        .nodalValues("uy");
  }

  @ParameterizedTest
  @CsvSource({"fgmres-basic, element", "fgmres, element", "fgmres, row", "cg, auto"})
  void givesTheDirectSolversAnswerOnAnUnstructuredMesh(String method, String layout) {
    double[] direct = membrane(Solver.auto().method("direct"));
    for (String name : List.of("gls", "neumann")) {
      assertThat(membrane(Solver.auto().method(method).layout(layout).preconditioner(name)))
          .containsExactly(direct, within(1e-6));
    }
  }
}
