package com.example.membrane;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tesserafem.assembly.element.Basis;
import org.tesserafem.assembly.element.Element;
import org.tesserafem.assembly.element.Polynomial;
import org.tesserafem.assembly.element.Unknown;
import org.tesserafem.mesh.CellShape;

/** The Lagrange quadrilateral with four by four values, cubic in each direction. */
public final class Bicubic implements Element {
  @Override
  public String name() {
    return "bicubic";
  }

  @Override
  public Optional<Basis> on(CellShape shape) {
    if (shape != CellShape.QUADRILATERAL) {
      return Optional.empty();
    }
    List<Polynomial> space = new ArrayList<>();
    List<Unknown> unknowns = new ArrayList<>();
    for (int i = 0; i <= 3; i++) {
      for (int j = 0; j <= 3; j++) {
        space.add(Polynomial.monomial(i, j));
        unknowns.add(Unknown.valueAt(i / 3.0, j / 3.0));
      }
    }
    return Optional.of(Basis.dual(shape, 3, space, unknowns));
  }
}
