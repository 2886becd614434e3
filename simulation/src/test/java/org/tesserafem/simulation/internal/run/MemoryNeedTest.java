package org.tesserafem.simulation.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tesserafem.assembly.Model;
import org.tesserafem.assembly.internal.form.Declaration;
import org.tesserafem.mesh.CellShape;

class MemoryNeedTest {
  /**
   * The stencils of a regular grid: 7, 9, 15 and 27 points, and 8^d entries for 2^d nodes of Q2.
   */
  @ParameterizedTest
  @CsvSource({
    "poisson, TRIANGLE, lagrange1, 2, 1, 7",
    "poisson, QUADRILATERAL, lagrange1, 1, 1, 9",
    "poisson, TRIANGLE, lagrange2, 2, 4, 46",
    "poisson, QUADRILATERAL, lagrange2, 1, 4, 64",
    "poisson, TETRAHEDRON, lagrange1, 6, 1, 15",
    "poisson, WEDGE, lagrange1, 2, 1, 21",
    "poisson, HEXAHEDRON, lagrange2, 1, 8, 512",
    "elasticity, HEXAHEDRON, lagrange1, 1, 3, 243"
  })
  void countsTheUnknownsAndEntriesOfOneSquareOrCube(
      String model, CellShape shape, String element, int cells, int unknowns, int entries) {
    Declaration form =
        Declaration.of(
            Model.named(model).physics(),
            List.of(shape),
            shape.dimension(),
            element,
            (key, all, usual) -> all.get(0));
    MemoryNeed.PerCell cell = MemoryNeed.perCell(form, 0);
    assertThat(cells * cell.unknowns()).isCloseTo(unknowns, within(1e-9));
    assertThat(cells * cell.entries()).isCloseTo(entries, within(1e-9));
  }
}
