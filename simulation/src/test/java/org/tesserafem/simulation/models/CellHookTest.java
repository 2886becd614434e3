package org.tesserafem.simulation.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tesserafem.assembly.Model;
import org.tesserafem.assembly.form.Cell;
import org.tesserafem.assembly.form.Field;
import org.tesserafem.assembly.form.Parameter;
import org.tesserafem.assembly.form.Physics;
import org.tesserafem.assembly.form.WeakForm;
import org.tesserafem.mesh.source.Meshes;
import org.tesserafem.physics.Heat;
import org.tesserafem.simulation.Modal;
import org.tesserafem.simulation.Problem;
import org.tesserafem.simulation.Region;
import org.tesserafem.simulation.Solution;

/** Holds the cell-level hook against the same model stated point by point. */
class CellHookTest {
  /** Diffusion on linear triangles, with a lumped mass and a flux as a result. */
  private static final class Triangles implements Physics {
    private static final double[] CENTRE = {1.0 / 3, 1.0 / 3};

    @Override
    public String name() {
      return "triangles";
    }

    @Override
    public void define(WeakForm form) {
      Field u = form.field("value", List.of("u"));
      Parameter k = form.parameter("conductivity");
      form.cellStiffness(
          (cell, matrix) -> {
            double factor = cell.at(CENTRE).get(k) / (4 * area(cell));
            for (int a = 0; a < 3; a++) {
              for (int b = 0; b < 3; b++) {
                matrix[a][b] +=
                    factor
                        * (side(cell, a, 0) * side(cell, b, 0)
                            + side(cell, a, 1) * side(cell, b, 1));
              }
            }
          });
      form.cellMass(
          (cell, matrix) -> {
            for (int a = 0; a < 3; a++) {
              matrix[a][a] += area(cell) / 3;
            }
          });
      form.load((p, l) -> l.add(u.value(), 1));
      form.cellOutput(
          "flux_x",
          List.of("flux_x"),
          (cell, rows) -> {
            for (int pair = 0; pair < 9; pair++) {
              double slope = -side(cell, pair % 3, 1) / (2 * area(cell));
              rows[pair / 3][0] -= cell.at(CENTRE).get(k) * slope * cell.solution(pair % 3, 0);
            }
          });
    }

    private static double side(Cell cell, int opposite, int axis) {
      return cell.position((opposite + 2) % 3, axis) - cell.position((opposite + 1) % 3, axis);
    }

    private static double area(Cell cell) {
      return (side(cell, 0, 0) * side(cell, 1, 1) - side(cell, 0, 1) * side(cell, 1, 0)) / 2;
    }
  }

  private static Problem square(Model<?> model) {
    return Problem.on(Meshes.rectangle(1, 1).triangles(30, 20)).model(model).fix("boundary");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void varyingParameterGivesTheSameSolution(int subdomains) {
    Solution byCell =
        square(Model.of(new Triangles()).set("conductivity", "1 + 5*x + y"))
            .subdomains(subdomains)
            .solve();
    Solution byPoint =
        square(Heat.conduction().set("conductivity", "1 + 5*x + y").source(1)).solve();
    assertThat(byCell.nodalValues("u")).containsExactly(byPoint.nodalValues("u"), within(1e-13));
  }

  @Test
  void outputsAreAveragedWithinEachMaterial() {
    Region stiff = Region.where("y > 0.5").set("conductivity", 9);
    Solution byCell =
        square(Model.of(new Triangles()).set("conductivity", 1)).region(stiff).solve();
    Solution byPoint = square(Heat.conduction().source(1)).region(stiff).solve();
    assertThat(byCell.nodalValues("flux_x"))
        .containsExactly(byPoint.nodalValues("flux_x"), within(1e-11));
  }

  @Test
  void cellMassGivesTheFrequencyOfTheFivePointStencil() {
    double omega = Math.hypot(60 * Math.sin(Math.PI / 60), 40 * Math.sin(Math.PI / 40));
    Solution drum =
        square(Model.of(new Triangles()).set("conductivity", 1)).analysis(Modal.lowest(1)).solve();
    assertThat(2 * Math.PI * drum.frequencies()[0]).isCloseTo(omega, within(1e-7));
  }
}
