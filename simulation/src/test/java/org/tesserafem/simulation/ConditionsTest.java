package org.tesserafem.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tesserafem.base.InputException;
import org.tesserafem.base.NotConvergedException;
import org.tesserafem.mesh.source.Meshes;
import org.tesserafem.physics.ConvectionDiffusion;
import org.tesserafem.physics.Elasticity;
import org.tesserafem.physics.Heat;

/** Regions, supports, loads and probes, right and wrong. */
class ConditionsTest {
  private static Problem strip() {
    return Problem.on(Meshes.rectangle(2, 1).quadrilaterals(8, 4))
        .solver(Solver.auto().tolerance(1e-12))
        .subdomains(4);
  }

  private static Problem sheet() {
    return strip().model(Elasticity.planeStress().young(100).poisson(0.3).thickness(0.5));
  }

  private static void assertRefused(Problem problem, String... words) {
    assertThatThrownBy(problem::solve)
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(words);
  }

  @Test
  void planeStressAndPlaneStrainDiffer() {
    for (boolean stress : new boolean[] {true, false}) {
      Solution pulled =
          strip()
              .model(
                  (stress ? Elasticity.planeStress() : Elasticity.planeStrain())
                      .young(100)
                      .poisson(0.3))
              .boundary(Boundary.on("xmin").set("ux", 0))
              .boundary(Boundary.on("ymin").set("uy", 0))
              .boundary(Boundary.on("xmax").set("pressure", -10))
              .solve();
      assertThat(pulled.max("ux")).isCloseTo(stress ? 0.2 : 0.2 * 0.91, within(1e-10));
      assertThat(pulled.min("uy")).isCloseTo(stress ? -0.03 : -0.03 * 1.3, within(1e-10));
      assertThat(pulled.max("von_mises")).isCloseTo(stress ? 10 : Math.sqrt(79), within(1e-8));
    }
  }

  @Test
  void placeCannotDependOnTime() {
    Problem warming = strip().model(Heat.conduction()).analysis(Transient.until(1, 0.5));
    assertRefused(
        warming.boundary(Boundary.where("x < 1e-9 and t < 0.5").set("value", 1)), "cannot use t");
    assertRefused(warming.region(Region.where("x < 1 + t").set("source", 1)), "cannot use t");
  }

  @Test
  void pointThatAConditionDropsIsNoted() {
    for (boolean stray : new boolean[] {true, false}) {
      String place = "x < 1e-9 or (y < 1e-9 and x < 1.01)" + (stray ? " or x + y > 2.999" : "");
      Solution held =
          strip().model(Heat.conduction()).boundary(Boundary.where(place).set("value", 1)).solve();
      assertThat(held.notes().toString().contains("leaves out nodes")).isEqualTo(stray);
    }
  }

  private static Problem fineBar() {
    return Problem.on(Meshes.rectangle(1, 1).quadrilaterals(60, 60))
        .model(Heat.conduction().set("source", 1))
        .probe("end", "u", 1, 0)
        .subdomains(3);
  }

  @Test
  void hugeFilmCoefficientDoesNotHideTheRestOfTheBody() {
    Boundary film = Boundary.on("xmin").set("transfer", 1e12).set("ambient", 300);
    assertThat(fineBar().boundary(film).solve().probe("end")).isCloseTo(300.5, within(1e-6));
  }

  @Test
  void stiffMaterialAtASupportDoesNotHideTheSoftOne() {
    Solution bar =
        fineBar()
            .region(Region.where("x < 0.5").set("conductivity", 1e9))
            .boundary(Boundary.on("xmin").set("value", 300))
            .solve();
    assertThat(bar.probe("end")).isCloseTo(300.125, within(1e-4));
  }

  @Test
  void stressStaysSharpBetweenMaterials(@TempDir Path folder) throws IOException {
    Solution stretched =
        sheet()
            .region(Region.where("y > 0.5").set("young", 300))
            .boundary(Boundary.on("xmin").set("ux", 0))
            .boundary(Boundary.on("ymin").set("uy", 0))
            .boundary(Boundary.on("xmax").set("ux", 0.2))
            .probe("below", "stress_xx", 1, 0.49)
            .probe("above", "stress_xx", 1, 0.51)
            .solve();
    assertThat(stretched.probe("below")).isCloseTo(10, within(1e-8));
    assertThat(stretched.probe("above")).isCloseTo(30, within(1e-8));
    assertThat(stretched.reaction("xmax")[0]).isCloseTo(20 * 0.5, within(1e-8));
    stretched.write(folder.resolve("two.vtu"));
    assertThat(Files.readString(folder.resolve("two.vtu"), StandardCharsets.ISO_8859_1))
        .contains("NumberOfPoints=\"" + (45 + 9) + "\"");
  }

  @Test
  void regionsThatDifferOnlyInTheirLoadAreOneMaterial() {
    // u' is 0.5 - x up to x = 0.5 and 0 beyond; the cells beside x = 0.5 have 0.125 and 0.
    Solution heated =
        strip()
            .model(Heat.conduction())
            .region(Region.where("x < 0.5").set("source", 1))
            .fix("xmin")
            .probe("seam", "flux_x", 0.5, 0.5)
            .solve();
    assertThat(heated.probe("seam")).isCloseTo(-0.0625, within(1e-9));
    assertThat(heated.notes()).anyMatch(note -> note.startsWith("24 cells are in no region"));
  }

  @Test
  void filmCoefficientAloneHoldsTheTemperature() {
    Solution cooled =
        strip()
            .model(Heat.conduction().conductivity(4))
            .boundary(Boundary.on("xmin").set("flux", 8))
            .boundary(Boundary.on("xmax").set("transfer", 2).set("ambient", 20))
            .exact("28 - 2*x")
            .solve();
    assertThat(cooled.error("max")).isLessThan(1e-9);
  }

  @Test
  void errorNormsAreThoseOfTheirDefinitions() {
    Solution zero = strip().model(Heat.conduction()).fix("boundary").exact("x*y").solve();
    assertThat(zero.error("l2")).isCloseTo(Math.sqrt(8.0 / 9), within(1e-12));
    assertThat(zero.error("h1")).isCloseTo(Math.sqrt(8.0 / 9 + 10.0 / 3), within(1e-9));
    assertThat(zero.error("max")).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"lagrange1", "lagrange2"})
  void nodalForceActsOnceAtEachMeshNode(String element) {
    Solution loaded =
        sheet()
            .element(element)
            .fix("xmin")
            .boundary(Boundary.where("abs(x - 1) < 1e-9").set("force", 0, -3))
            .solve();
    assertThat(loaded.reaction("xmin")).containsExactly(new double[] {0, 5 * 3}, within(1e-8));
  }

  @Test
  void laterSupportWinsWithAWarning() {
    Solution lid =
        strip()
            .model(Heat.conduction())
            .fix("boundary")
            .boundary(Boundary.on("ymax").set("value", 1))
            .probe("corner", "u", 0, 1)
            .solve();
    assertThat(lid.probe("corner")).isCloseTo(1, within(1e-12));
    assertThat(lid.reaction("boundary")[0] + lid.reaction("ymax")[0]).isCloseTo(0, within(1e-9));
    assertThat(lid.notes()).anyMatch(note -> note.startsWith("boundary 2: 'u' overrides"));
  }

  @Test
  void balancedNeumannProblemIsSolvedWithZeroMean() {
    Solution free =
        strip()
            .model(Heat.conduction().source(-2))
            .element("lagrange2")
            .boundary(Boundary.on("xmax").set("flux", 4))
            .exact("x^2 - 4/3")
            .solve();
    assertThat(free.error("max")).isLessThan(1e-9);
    assertThat(free.notes()).anyMatch(note -> note.contains("The loads balance"));
  }

  @Test
  void freeBodyIsExplained() {
    assertRefused(
        strip().model(Heat.conduction().source(1)), "free to move", "do not balance", "'value'");
    assertRefused(sheet(), "free to move", "no load reaches it");
    assertRefused(
        sheet()
            .boundary(Boundary.on("xmin").set("ux", 0))
            .boundary(Boundary.on("xmax").set("traction", 1, 1e-6)),
        "translation along y");
    assertRefused(
        sheet()
            .boundary(Boundary.where("x + y < 1e-9").set("displacement", 0, 0))
            .boundary(Boundary.on("xmax").set("traction", 0, 1)),
        "nothing resists rotation about z,");
    assertRefused(
        strip().model(ConvectionDiffusion.withDiffusivity(1).velocity(1, 0)), "not unique");
  }

  @Test
  void partThatWasNeverGluedIsFound() {
    Problem loose =
        Problem.on(TestMeshes.twoSquares(1))
            .model(Elasticity.planeStress().young(1).poisson(0.3).bodyForce(0, -1));
    assertRefused(
        loose.boundary(Boundary.where("x < 1e-9").set("displacement", 0, 0)).subdomains(2),
        "2 separate parts",
        "(1, 0)",
        "coincident");
  }

  @Test
  void badPlacesAreNamed() {
    assertRefused(
        sheet().fix("xmni"), "boundary 1", "did you mean 'xmin'", "ymax (dimension 1, size 8)");
    assertRefused(
        sheet().boundary(Boundary.where("x > 3").set("ux", 0)),
        "'x > 3' selects nothing",
        "(0, 0) to (2, 1)");
    assertRefused(
        sheet().fix("xmin").boundary(Boundary.where("x + y < 1e-9").set("traction", 1, 0)),
        "'traction' acts on edges");
    assertRefused(sheet().region(Region.on("xmin").set("young", 1)), "has no cells");
    assertRefused(sheet().fix("xmin").probe("far", "ux", 2.3, 1.4), "'far'", "lies 0.5 outside");
    assertRefused(
        Problem.on(TestMeshes.mixed())
            .model(Elasticity.planeStress().young(1).poisson(0))
            .fix("left")
            .boundary(Boundary.on("seam").set("pressure", 1)),
        "passes between cells");
  }

  @Test
  void badValuesAreNamedTogether() {
    assertRefused(
        strip()
            .model(Elasticity.solid().young(-1).set("poison", 0.3))
            .boundary(Boundary.on("xmin").set("traction", 1, 2, 3))
            .probe("p", "uz", 0, 0),
        "needs 'plane'",
        "'young' is -1",
        "did you mean 'poisson'",
        "list of 2 values",
        "unknown field 'uz'");
    assertRefused(
        sheet().fix("xmin").region(Region.where("x > 1").set("young", "1.5 - x")),
        "region 1: 'young' is -",
        "cell ",
        "must be positive");
    assertRefused(
        sheet().boundary(Boundary.on("xmin").set("displacement", "1/y", "0")),
        "'ux' is infinite at (0, 0)");
    assertRefused(
        strip().model(Heat.conduction()).boundary(Boundary.on("xmin").set("transfer", 1)),
        "set 'ambient' too");
    assertRefused(
        strip().model(Elasticity.planeStress().young(1)).fix("xmin"), "'poisson' is not set");
  }

  @Test
  void unstablePairingsAreRefused() {
    assertRefused(sheet().element("rotated-mv"), "nonconforming", "lagrange1");
    assertRefused(
        strip()
            .model(ConvectionDiffusion.withDiffusivity(1e-3).velocity(1, 0))
            .element("rotated-mp")
            .fix("xmin"),
        "Peclet");
    assertRefused(sheet().element("crouzeix-raviart"), "no form for quadrilateral");
  }

  @Test
  void solveThatStopsShortThrows() {
    Problem capped = sheet().fix("xmin").boundary(Boundary.on("xmax").set("traction", 0, 1));
    assertThatThrownBy(
            capped.solver(Solver.auto().method("cg").preconditioner("jacobi").maxIterations(3))
                ::solve)
        .isInstanceOf(NotConvergedException.class)
        .hasMessageContaining("after 3 iterations");
  }
}
