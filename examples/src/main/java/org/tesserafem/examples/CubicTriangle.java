package org.tesserafem.examples;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tesserafem.assembly.element.Basis;
import org.tesserafem.assembly.element.Element;
import org.tesserafem.assembly.element.Polynomial;
import org.tesserafem.assembly.element.Unknown;
import org.tesserafem.mesh.CellShape;

/**
 * A new element in one file: the cubic Lagrange triangle. Its line in {@code META-INF/services}
 * makes it known as {@code element = "cubic-triangle"}.
 */
public final class CubicTriangle implements Element {
  @Override
  public String name() {
    return "cubic-triangle";
  }

  @Override
  public Optional<Basis> on(CellShape shape) {
    if (shape != CellShape.TRIANGLE) {
      return Optional.empty();
    }
    // Ten values: at the vertices, at the thirds of each edge, and at the centre.
    List<Unknown> unknowns = new ArrayList<>();
    for (int i = 0; i <= 3; i++) {
      for (int j = 0; i + j <= 3; j++) {
        unknowns.add(Unknown.valueAt(i / 3.0, j / 3.0));
      }
    }
    return Optional.of(Basis.dual(shape, 3, Polynomial.upToDegree(2, 3), unknowns));
  }
}
