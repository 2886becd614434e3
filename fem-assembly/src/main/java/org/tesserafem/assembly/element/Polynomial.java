package org.tesserafem.assembly.element;

import java.util.Arrays;
import java.util.List;
import org.tesserafem.base.InputException;
import org.tesserafem.mesh.CellShape;
import org.tesserafem.mesh.internal.NodalBasis;

/** A polynomial in the coordinates of a reference cell. */
public final class Polynomial {
  private final int[][] powers;
  private final double[] coefficients;

  private Polynomial(int[][] powers, double[] coefficients) {
    this.powers = powers;
    this.coefficients = coefficients;
  }

  /** Returns the product of the coordinates, each to its power: (2, 1) is x squared times y. */
  public static Polynomial monomial(int... powers) {
    return new Polynomial(new int[][] {powers.clone()}, new double[] {1});
  }

  /** Returns the monomials in {@code dimension} coordinates whose total degree is at most this. */
  public static List<Polynomial> upToDegree(int dimension, int degree) {
    CellShape simplex =
        List.of(CellShape.LINE, CellShape.TRIANGLE, CellShape.TETRAHEDRON).get(dimension - 1);
    return Arrays.stream(NodalBasis.powers(simplex, degree, false))
        .map(Polynomial::monomial)
        .toList();
  }

  /** Returns this plus a multiple of another polynomial. */
  public Polynomial plus(double factor, Polynomial other) {
    int[][] allPowers = Arrays.copyOf(powers, powers.length + other.powers.length);
    double[] all = Arrays.copyOf(coefficients, allPowers.length);
    for (int k = 0; k < other.powers.length; k++) {
      allPowers[powers.length + k] = other.powers[k];
      all[powers.length + k] = factor * other.coefficients[k];
    }
    return new Polynomial(allPowers, all);
  }

  /** Returns the value, or with {@code axis} from 0 up the derivative along it. */
  double evaluate(double[] point, int axis) {
    double sum = 0;
    for (int k = 0; k < powers.length; k++) {
      sum += coefficients[k] * NodalBasis.monomial(powers[k], point, axis);
    }
    return sum;
  }

  /** Returns the degree as quadrature on that shape counts it. */
  int degreeOn(CellShape shape) {
    int highest = 0;
    for (int[] term : powers) {
      if (term.length != shape.dimension()) {
        throw new InputException(
            "a monomial on a " + shape + " needs " + shape.dimension() + " powers");
      }
      int[] p = Arrays.copyOf(term, 3);
      int base = shape == CellShape.WEDGE ? p[0] + p[1] : Math.max(p[0], p[1]);
      highest = Math.max(highest, shape.isSimplex() ? p[0] + p[1] + p[2] : Math.max(base, p[2]));
    }
    return highest;
  }
}
