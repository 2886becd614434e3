package com.example.membrane;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.tesserafem.assembly.Model;
import org.tesserafem.assembly.Values;
import org.tesserafem.assembly.form.Value;
import org.tesserafem.mesh.CellShape;
import org.tesserafem.simulation.Solution;
import org.tesserafem.simulation.kit.Derivatives;
import org.tesserafem.simulation.kit.ElementContract;
import org.tesserafem.simulation.kit.PhysicsContract;

class MembraneTest {
  @Test
  void theElementConvergesAtOrderFour() {
    assertEquals(4, ElementContract.of("bicubic", CellShape.QUADRILATERAL).checkAll().l2(), 0.1);
  }

  @Test
  void theWeakFormMatchesTheEquation() {
    Value w = Values.parse("exp(x) * sin(2*y + 0.5)");
    Value laplacian = Derivatives.laplacian(w);
    Value pressure = (x, y, z, t) -> -2 * laplacian.at(x, y, z, t) + 3 * w.at(x, y, z, t);
    Model<?> model =
        Model.named("membrane").set("tension", 2).set("bed", 3).set("pressure", pressure);
    PhysicsContract.of(model, CellShape.QUADRILATERAL, w).checkAll();
  }

  @Test
  void membersGiveTheClosedFormWithTheBitsOfThreads() {
    Solution members = Strip.problem().members(2).solve();
    assertEquals(0.25 * (1 - 1 / Math.cosh(2)), members.probe("middle"), 1e-7);
    assertArrayEquals(Strip.problem().solve().nodalValues("w"), members.nodalValues("w"));
  }
}
