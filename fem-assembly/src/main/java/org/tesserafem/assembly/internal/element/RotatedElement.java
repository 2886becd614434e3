package org.tesserafem.assembly.internal.element;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tesserafem.assembly.element.Basis;
import org.tesserafem.assembly.element.Element;
import org.tesserafem.assembly.element.Polynomial;
import org.tesserafem.assembly.element.Unknown;
import org.tesserafem.mesh.CellShape;

/**
 * Rannacher and Turek's rotated bilinear and trilinear element: the linear functions and the
 * differences of the squares, with one unknown per facet. The triangles of a mixed mesh get the
 * linear functions alone.
 */
public abstract class RotatedElement implements Element {
  abstract Unknown unknown(CellShape shape, int facet);

  @Override
  public Optional<Basis> on(CellShape shape) {
    if (shape == CellShape.WEDGE || shape == CellShape.LINE) {
      return Optional.empty();
    }
    int dimension = shape.dimension();
    List<Polynomial> space = new ArrayList<>(Polynomial.upToDegree(dimension, 1));
    for (int axis = 1; axis < dimension && !shape.isSimplex(); axis++) {
      space.add(square(dimension, 0).plus(-1, square(dimension, axis)));
    }
    List<Unknown> unknowns = new ArrayList<>();
    for (int facet = 0; facet < shape.entityCount(dimension - 1); facet++) {
      unknowns.add(unknown(shape, facet));
    }
    return Optional.of(Basis.dual(shape, 1, space, unknowns));
  }

  private static Polynomial square(int dimension, int axis) {
    int[] powers = new int[dimension];
    powers[axis] = 2;
    return Polynomial.monomial(powers);
  }

  /** The unknowns are the values at the facets' centres. */
  public static final class Midpoint extends RotatedElement {
    @Override
    public String name() {
      return "rotated-mp";
    }

    @Override
    Unknown unknown(CellShape shape, int facet) {
      return Unknown.valueAt(shape.centre(shape.dimension() - 1, facet));
    }
  }

  /** The unknowns are the means over the facets. */
  public static final class MeanValue extends RotatedElement {
    @Override
    public String name() {
      return "rotated-mv";
    }

    @Override
    Unknown unknown(CellShape shape, int facet) {
      return Unknown.meanOver(shape, facet);
    }
  }
}
