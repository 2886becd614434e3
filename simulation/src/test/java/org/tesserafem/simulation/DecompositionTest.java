package org.tesserafem.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tesserafem.base.InputException;
import org.tesserafem.mesh.MeshSource;
import org.tesserafem.mesh.source.Meshes;
import org.tesserafem.physics.Elasticity;
import org.tesserafem.physics.Heat;

/** The answer depends neither on the subdomains nor on where they run. */
class DecompositionTest {
  private static final MeshSource BLOCK = Meshes.refine(Meshes.box(2, 1, 1).tetrahedra(3, 2, 2), 1);

  private static Problem block() {
    return Problem.on(BLOCK)
        .model(
            Elasticity.solid()
                .young(1e3)
                .poisson(0.3)
                .set("body_force", "0", "sin(3*x)", "-exp(y)"))
        .region(Region.where("x > 1").set("young", 5e3))
        .element("lagrange2")
        .fix("xmin")
        .probe("inside", "von_mises", 1, 0.5, 0.5);
  }

  @ParameterizedTest
  @CsvSource({
    "2,cg,jacobi,element,rcb",
    "7,cg,block-jacobi,element,multilevel",
    "7,fgmres,block-jacobi,row,strips",
    "16,auto,auto,auto,multilevel"
  })
  void manySubdomainsGiveTheAnswerOfOne(
      int subdomains, String method, String preconditioner, String layout, String partitioner) {
    Solution one = block().subdomains(1).solver(Solver.auto().method("direct")).solve();
    Solver solver =
        Solver.auto()
            .method(method)
            .preconditioner(preconditioner)
            .layout(layout)
            .restart(200)
            .tolerance(1e-11);
    Solution many = block().subdomains(subdomains).partitioner(partitioner).solver(solver).solve();
    assertThat(many.unknowns()).isEqualTo(3 * 13 * 9 * 9);
    assertThat(many.nodalValues("uz")).containsExactly(one.nodalValues("uz"), within(1e-9));
    assertThat(many.nodalValues("stress_xz"))
        .containsExactly(one.nodalValues("stress_xz"), within(1e-6));
    assertThat(many.probe("inside")).isCloseTo(one.probe("inside"), within(1e-6));
    assertThat(many.reaction("xmin")[2]).isCloseTo(2 * (Math.E - 1), within(1e-7));
  }

  @Test
  void moreSubdomainsThanCellsAreLoweredWithANote() {
    Solution tiny =
        Problem.on(Meshes.rectangle(1, 1).triangles(1, 1))
            .model(Heat.conduction())
            .boundary(Boundary.on("boundary").set("value", "x"))
            .subdomains(9)
            .solve();
    assertThat(tiny.max("u")).isEqualTo(1);
    assertThat(tiny.notes()).anyMatch(note -> note.contains("subdomains"));
  }

  @Test
  void membersGiveTheBitsOfThreads(@TempDir Path folder) {
    Solution threads = block().subdomains(5).solve();
    Solution members = block().subdomains(5).members(2).solve();
    threads.write(folder.resolve("threads.vtu"));
    members.write(folder.resolve("members.vtu"));
    assertThat(folder.resolve("members.vtu")).hasSameBinaryContentAs(folder.resolve("threads.vtu"));
    assertThat(members.reaction("xmin")).containsExactly(threads.reaction("xmin"));
    assertThat(members.relativeResidual()).isEqualTo(threads.relativeResidual());
  }

  /** Holds a lambda, which cannot travel as data. */
  public static final class Heated implements ProblemDefinition {
    @Override
    public void define(Problem problem) {
      problem
          .model(Heat.conduction().set("source", (x, y, z, t) -> Math.sin(x + t)))
          .fix("xmin")
          .analysis(Transient.until(1, 0.5));
    }
  }

  @Test
  void javaCodeRunsOnMembersByItsClassAndStreamsItsFrames(@TempDir Path folder) {
    MeshSource grid = Meshes.rectangle(1, 1).triangles(12, 12);
    for (int members : new int[] {0, 2}) {
      Problem.on(grid)
          .definedBy(Heated.class)
          .subdomains(3)
          .members(members)
          .writeSeries(folder.resolve(members + ".pvd"))
          .solve();
    }
    assertThat(folder.resolve("2_0002.vtu")).hasSameBinaryContentAs(folder.resolve("0_0002.vtu"));
    Problem inline = Problem.on(grid).members(2);
    new Heated().define(inline);
    assertThatThrownBy(inline::solve)
        .isInstanceOf(InputException.class)
        .hasMessageContaining("ProblemDefinition");
  }
}
