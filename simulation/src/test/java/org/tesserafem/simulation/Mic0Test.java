package org.tesserafem.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tesserafem.assembly.Model;
import org.tesserafem.assembly.form.Field;
import org.tesserafem.assembly.form.Physics;
import org.tesserafem.assembly.form.WeakForm;
import org.tesserafem.base.InputException;
import org.tesserafem.mesh.Mesh;
import org.tesserafem.mesh.MeshSource;
import org.tesserafem.mesh.internal.CellBlock;
import org.tesserafem.mesh.internal.CellType;
import org.tesserafem.mesh.internal.Facets;
import org.tesserafem.mesh.internal.MeshData;
import org.tesserafem.mesh.internal.MeshLabels;
import org.tesserafem.mesh.source.Meshes;
import org.tesserafem.physics.ConvectionDiffusion;
import org.tesserafem.physics.Heat;

class Mic0Test {
  private static final Solver MIC0 = Solver.auto().preconditioner("mic0").tolerance(1e-11);
  private static final List<String> PARTITIONERS = List.of("strips", "rcb", "multilevel", "boxes");

  /** Two species that diffuse at different rates, and turn into each other. */
  private static final class TwoSpecies implements Physics {
    @Override
    public String name() {
      return "two-species";
    }

    @Override
    public void define(WeakForm form) {
      Field amounts = form.field("amounts", List.of("u", "v"));
      form.stiffness(
          (p, a) -> {
            for (int c = 0; c < 2; c++) {
              a.add(amounts.derivative(c, 0), amounts.derivative(c, 0), 1 + 9 * c);
              a.add(amounts.derivative(c, 1), amounts.derivative(c, 1), 1 + 9 * c);
              a.add(amounts.value(c), amounts.value(c), 3);
              a.add(amounts.value(c), amounts.value(1 - c), -3);
            }
          });
      form.load((p, l) -> l.add(amounts.value(0), 1));
    }
  }

  /** Cells of a distorted unit square, in random order and each from a random corner. */
  private static Mesh shuffled(int nx, int ny, long seed, BiPredicate<Integer, Integer> kept) {
    Random random = new Random(seed);
    List<int[]> cells = new ArrayList<>();
    for (int k = 0; k < nx * ny; k++) {
      if (kept.test(k % nx, k / nx)) {
        int first = k + k / nx;
        cells.add(new int[] {first, first + 1, first + nx + 2, first + nx + 1});
      }
    }
    Collections.shuffle(cells, random);
    Map<Integer, Integer> numbers = new LinkedHashMap<>();
    int[] nodes = new int[4 * cells.size()];
    for (int c = 0; c < cells.size(); c++) {
      int turn = random.nextInt(4);
      for (int v = 0; v < 4; v++) {
        nodes[4 * c + v] =
            numbers.computeIfAbsent(cells.get(c)[(v + turn) % 4], point -> numbers.size());
      }
    }
    double[] coordinates = new double[2 * numbers.size()];
    numbers.forEach(
        (point, node) -> {
          int i = point % (nx + 1);
          int j = point / (nx + 1);
          coordinates[2 * node] = (i + (i % nx == 0 ? 0 : 0.4 * random.nextDouble() - 0.2)) / nx;
          coordinates[2 * node + 1] = (j + 0.4 * random.nextDouble() - 0.2) / ny + 0.3 * i / nx;
        });
    return new MeshData(
        2,
        coordinates,
        List.of(new CellBlock(CellType.QUADRILATERAL4, 0, nodes)),
        List.of(),
        new MeshLabels("the test mesh", n -> n + 1L, c -> c + 1L, List.of()),
        Facets::exterior);
  }

  private static Problem heat(MeshSource mesh, String element, String support) {
    return Problem.on(mesh)
        .model(Heat.conduction().source(1))
        .element(element)
        .boundary(Boundary.where(support).set("value", "1 + y"));
  }

  private static Problem square(int n) {
    return heat(Meshes.rectangle(1, 1).quadrilaterals(n, n), "rotated-mp", "y < 1e-9");
  }

  private static Solution assertMatchesDirect(Problem problem, Solver solver) {
    double[] direct = problem.solver(Solver.auto().method("direct")).solve().nodalValues("u");
    Solution ours = problem.solver(solver).solve();
    double size = Arrays.stream(direct).map(Math::abs).max().orElseThrow();
    assertThat(ours.nodalValues("u")).containsExactly(direct, within(1e-7 * size));
    return ours;
  }

  /** After a few steps the residual still shows any change in the preconditioner. */
  private static double earlyResidual(Problem problem, Solver solver) {
    return problem.solver(solver.method("cg").tolerance(0.05)).solve().relativeResidual();
  }

  private static void assertSameForAnyPartition(Supplier<Problem> problem, Solver solver) {
    double serial = earlyResidual(problem.get().subdomains(1), solver);
    for (int k = 0; k < PARTITIONERS.size(); k++) {
      Problem parts = problem.get().subdomains(2 + k).partitioner(PARTITIONERS.get(k));
      assertThat(earlyResidual(parts, solver)).isCloseTo(serial, within(1e-9));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"rotated-mp", "rotated-mv"})
  void givesTheDirectAnswerOnADistortedMeshWithJumps(String element) {
    Problem problem =
        heat(shuffled(24, 20, 1, (i, j) -> true), element, "x < 1e-9")
            .region(Region.where("x < 0.4 and y > 0.5").set("conductivity", 1e4))
            .region(Region.where("x > 0.6").set("conductivity", 1e-3))
            .subdomains(3);
    int ours = assertMatchesDirect(problem, MIC0).iterations();
    int jacobi = problem.solver(MIC0.preconditioner("jacobi")).solve().iterations();
    assertThat(2 * ours).isLessThan(jacobi);
    assertMatchesDirect(problem, MIC0.layout("element"));
  }

  @Property(seed = "2003", tries = 25)
  void thePartitionChangesNothing(
      @ForAll @IntRange(min = 3, max = 9) int nx,
      @ForAll @IntRange(min = 3, max = 9) int ny,
      @ForAll @IntRange(min = 2, max = 9) int subdomains,
      @ForAll @IntRange(max = 3) int partitioner,
      @ForAll boolean hole,
      @ForAll long seed) {
    Mesh mesh = shuffled(nx, ny, seed, (i, j) -> !(hole && i == 1 && j == 1));
    Problem problem = heat(mesh, "rotated-mv", "x < 1e-9");
    double serial = earlyResidual(problem.subdomains(1), MIC0);
    problem.subdomains(subdomains).partitioner(PARTITIONERS.get(partitioner));
    assertThat(earlyResidual(problem, MIC0)).isCloseTo(serial, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(strings = {"modified", "original"})
  void servesSquaresRingsAndSeparateBodies(String matrix) {
    Solver solver = MIC0.option("mic0", "matrix", matrix);
    List<Supplier<Problem>> problems =
        List.of(
            () -> square(12),
            () ->
                heat(
                    Meshes.ring(1, 2, 360).quadrilaterals(5, 36), "rotated-mp", "x*x + y*y < 1.01"),
            () ->
                heat(shuffled(11, 9, 2, (i, j) -> i != 4), "rotated-mp", "x < 1e-9 or x > 0.999"));
    for (Supplier<Problem> problem : problems) {
      assertMatchesDirect(problem.get().subdomains(2), solver);
      assertSameForAnyPartition(problem, solver);
    }
  }

  /** At 45 degrees half of the couplings of adjacent edges vanish for MP. */
  @Test
  void sharplySkewedCellsDoNotMakeItSingular() {
    MeshData mesh = MeshData.of(Meshes.rectangle(1, 1).quadrilaterals(48, 48));
    for (int k = 0; k < mesh.coordinates().length; k += 2) {
      mesh.coordinates()[k] += mesh.coordinates()[k + 1];
    }
    Problem problem = heat(mesh, "rotated-mp", "y < 1e-9").subdomains(2);
    int jacobi = problem.solver(MIC0.preconditioner("jacobi")).solve().iterations();
    assertThat(2 * assertMatchesDirect(problem, MIC0).iterations()).isLessThan(jacobi);
  }

  @Test
  void servesEachComponentOfAVectorField() {
    Problem problem =
        Problem.on(Meshes.rectangle(1, 1).quadrilaterals(8, 8))
            .model(Model.of(new TwoSpecies()))
            .element("rotated-mv")
            .fix("xmin")
            .subdomains(3);
    double[] direct = problem.solver(Solver.auto().method("direct")).solve().nodalValues("v");
    assertThat(problem.solver(MIC0).solve().nodalValues("v")).containsExactly(direct, within(1e-8));
  }

  @Test
  void overlapChangesNoBit() {
    Problem problem = square(16).subdomains(4);
    assertThat(problem.solver(MIC0).solve().nodalValues("u"))
        .isEqualTo(
            problem.solver(MIC0.option("mic0", "overlap", "false")).solve().nodalValues("u"));
  }

  @Test
  void unitsDoNotMatter() {
    int plain = 0;
    for (double unit : new double[] {1, 0x1p-70, 0x1p70}) {
      Problem problem =
          Problem.on(Meshes.rectangle(Math.sqrt(unit), Math.sqrt(unit)).quadrilaterals(16, 16))
              .model(Heat.conduction().conductivity(unit).source(1))
              .element("rotated-mv")
              .fix("ymax");
      int iterations = assertMatchesDirect(problem, MIC0).iterations();
      plain = plain == 0 ? iterations : plain;
      assertThat(iterations).isEqualTo(plain);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-8, 1e-3, 10})
  void servesTransientAndReactionTerms(double time) {
    assertMatchesDirect(
        square(10).analysis(Transient.until(2 * time, time).initial("x")).subdomains(2), MIC0);
    assertMatchesDirect(
        Problem.on(shuffled(10, 10, 3, (i, j) -> true))
            .model(Heat.conduction().reaction(1 / time).set("source", "x"))
            .element("rotated-mv"),
        MIC0);
  }

  @Test
  void thePublishedRuleIsAnOptionThatOwnsUpToItsResidual() {
    Solver plain = Solver.auto().preconditioner("mic0");
    Solver ruled = plain.option("mic0", "energy_tolerance", "1e-6");
    Solution full = square(32).solver(plain).solve();
    Solution early = square(32).solver(ruled).solve();
    assertThat(full.relativeResidual()).isLessThan(1e-8);
    assertThat(full.notes()).noneMatch(note -> note.contains("energy_tolerance"));
    assertThat(early.relativeResidual()).isGreaterThan(1e-6);
    assertThat(early.notes()).anyMatch(note -> note.contains("energy_tolerance"));
    assertRefused(square(4).solver(ruled.method("gmres")), "method = \"cg\"");
  }

  @Test
  void refusesWhatCannotWork() {
    MeshSource unstructured = Meshes.polygon("POLYGON((0 0,1 0,0 1,0 0))").quadrilaterals(0.2);
    for (int subdomains : new int[] {1, 7}) {
      assertRefused(
          heat(unstructured, "rotated-mp", "x < 1e-9").solver(MIC0).subdomains(subdomains),
          "needs a structured mesh");
    }
    assertRefused(square(4).element("lagrange1").solver(MIC0), "rotated-mp");
    assertRefused(
        heat(TestMeshes.mixed(), "rotated-mp", "x < 1e-9").solver(MIC0).subdomains(3),
        "quadrilaterals alone");
    assertRefused(
        square(4).model(ConvectionDiffusion.withDiffusivity(1).velocity(1, 0)).solver(MIC0),
        "symmetric");
  }

  private static void assertRefused(Problem problem, String words) {
    assertThatThrownBy(problem::solve)
        .isInstanceOf(InputException.class)
        .hasMessageContaining(words);
  }
}
