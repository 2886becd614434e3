package org.tesserafem.assembly.internal.element;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tesserafem.assembly.element.Basis;
import org.tesserafem.assembly.element.Element;
import org.tesserafem.assembly.element.Polynomial;
import org.tesserafem.assembly.element.Unknown;
import org.tesserafem.mesh.CellShape;

/** Crouzeix and Raviart's linear element, which is continuous at the centre of each facet. */
public final class CrouzeixRaviart implements Element {
  @Override
  public String name() {
    return "crouzeix-raviart";
  }

  @Override
  public Optional<Basis> on(CellShape shape) {
    if (!shape.isSimplex() || shape == CellShape.LINE) {
      return Optional.empty();
    }
    int dimension = shape.dimension();
    List<Unknown> unknowns = new ArrayList<>();
    for (int facet = 0; facet <= dimension; facet++) {
      unknowns.add(Unknown.valueAt(shape.centre(dimension - 1, facet)));
    }
    return Optional.of(Basis.dual(shape, 1, Polynomial.upToDegree(dimension, 1), unknowns));
  }
}
