package org.tesserafem.examples.internal.sbs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tesserafem.mesh.source.Meshes;
import org.tesserafem.physics.Elasticity;
import org.tesserafem.simulation.Boundary;
import org.tesserafem.simulation.Problem;
import org.tesserafem.simulation.Solver;

/** Expected counts are those of an independent sequential implementation, on the cantilever. */
class SbsCountsTest {
  private static int count(Variant variant, int strips) {
    return Structures.cantilever().subdomains(strips).solver(variant.solver()).solve().iterations();
  }

  @ParameterizedTest
  @CsvSource({"1, 0.75, 0, 636, 644", "1, 1, 0.05, 897, 922", "2, 0.75, 0.001, 454, 464"})
  void globalCountsHardlyDependOnTheStrips(
      int order, double rho, double psi, int forTwo, int forSixteen) {
    int two = count(Variant.sbs(order, rho, psi), 2);
    int sixteen = count(Variant.sbs(order, rho, psi), 16);
    assertThat(two).isCloseTo(forTwo, withinPercentage(10));
    assertThat(sixteen).isCloseTo(forSixteen, withinPercentage(10));
    assertThat(sixteen).isCloseTo(two, withinPercentage(5));
  }

  @ParameterizedTest
  @CsvSource({"2, 25, 20, 23", "4, 72, 48, 42", "8, 156, 98, 75", "16, 286, 174, 125"})
  void countsOnTheSchurComplement(int strips, int diagonal, int first, int second) {
    double tolerance = Variant.interfaceTolerance(Structures.cantilever(), strips);
    assertThat(count(Variant.diagonal().onInterface(tolerance), strips))
        .isCloseTo(diagonal, withinPercentage(10));
    assertThat(count(Variant.sbs(1, 1, 0.001).onInterface(tolerance), strips))
        .isCloseTo(first, withinPercentage(10));
    assertThat(count(Variant.sbs(2, 0.75, 0).onInterface(tolerance), strips))
        .isCloseTo(second, withinPercentage(10));
  }

  @Test
  void theStudyNotesAnIndefinitePreconditionerAndGoesOn() {
    List<String> failures = new ArrayList<>();
    assertThat(Variant.sbs(1, 0.5, 0).solve(Structures.cantilever(), 2, failures::add)).isEmpty();
    assertThat(failures).singleElement().asString().contains("not positive definite", "rho");
  }

  @ParameterizedTest
  @CsvSource({
    "cg, sbs, sbs, order, 1",
    "cg, sbs, sbs, order, 2",
    "cg, jacobi, jacobi, block, 7",
    "schur-cg, sbs, sbs, order, 2",
    "schur-cg, jacobi, jacobi, block, 6",
    "schur-cg, auto, schur-cg, complement, explicit",
    "schur-cg, sbs, schur-cg, complement, implicit"
  })
  void givesTheDirectSolversAnswerOnAnUnstructuredMesh(
      String method, String preconditioner, String table, String key, String value) {
    Problem bracket =
        Problem.on(Meshes.polygon("POLYGON((0 0, 3 0, 3 1, 1 1, 1 2, 0 2, 0 0))").triangles(0.2))
            .model(Elasticity.planeStress().young(1).poisson(0.3).bodyForce(0, -1e-3))
            .boundary(Boundary.where("y > 2 - 1e-9").set("displacement", 0.01, 0))
            .subdomains(5);
    double[] direct = bracket.solver(Solver.auto().method("direct")).solve().nodalValues("uy");
    Solver solver =
        Solver.auto().method(method).preconditioner(preconditioner).option(table, key, value);
    assertThat(bracket.solver(solver.tolerance(1e-11)).solve().nodalValues("uy"))
        .containsExactly(direct, within(1e-8));
  }
}
