package org.tesserafem.assembly.internal.element;

import java.util.List;
import java.util.Optional;
import org.tesserafem.assembly.element.Basis;
import org.tesserafem.assembly.element.Element;
import org.tesserafem.assembly.element.Polynomial;
import org.tesserafem.assembly.element.Unknown;
import org.tesserafem.mesh.CellShape;

/** One value in each cell, as for the pressure that goes with a nonconforming velocity. */
public final class ConstantElement implements Element {
  @Override
  public String name() {
    return "constant";
  }

  @Override
  public Optional<Basis> on(CellShape shape) {
    int dimension = shape.dimension();
    return Optional.of(
        Basis.dual(
            shape,
            0,
            List.of(Polynomial.monomial(new int[dimension])),
            List.of(Unknown.valueAt(shape.centre(dimension, 0)))));
  }
}
