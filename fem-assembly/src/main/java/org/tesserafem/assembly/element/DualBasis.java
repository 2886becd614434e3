package org.tesserafem.assembly.element;

import java.util.List;
import org.tesserafem.assembly.internal.quadrature.Points;
import org.tesserafem.base.InputException;
import org.tesserafem.base.internal.SmallMatrix;
import org.tesserafem.mesh.CellShape;

/** A basis found by inverting the unknowns of a space's polynomials. */
final class DualBasis implements Basis {
  private final CellShape shape;
  private final int degree;
  private final int highestDegree;
  private final List<Polynomial> space;
  private final List<Unknown> unknowns;
  private final double[][] coefficients;

  DualBasis(CellShape shape, int degree, List<Polynomial> space, List<Unknown> unknowns) {
    this.shape = shape;
    this.degree = degree;
    this.space = List.copyOf(space);
    this.unknowns = List.copyOf(unknowns);
    int n = space.size();
    if (n != unknowns.size()) {
      throw new InputException(
          "an element on a "
              + shape
              + " has "
              + n
              + " polynomials but "
              + unknowns.size()
              + " unknowns; give it as many of each");
    }
    int highest = degree;
    double[][] vandermonde = new double[n][n];
    for (int m = 0; m < n; m++) {
      Polynomial polynomial = space.get(m);
      highest = Math.max(highest, polynomial.degreeOn(shape));
      for (int i = 0; i < n; i++) {
        vandermonde[m][i] = unknowns.get(i).of(point -> polynomial.evaluate(point, -1));
      }
    }
    highestDegree = highest;
    coefficients =
        SmallMatrix.inverse(vandermonde)
            .orElseThrow(
                () ->
                    new InputException(
                        "the unknowns of an element on a "
                            + shape
                            + " do not determine its"
                            + " polynomials; move the unknowns or change the space"));
  }

  @Override
  public CellShape shape() {
    return shape;
  }

  @Override
  public int degree() {
    return degree;
  }

  @Override
  public int highestDegree() {
    return highestDegree;
  }

  @Override
  public List<Unknown> unknowns() {
    return unknowns;
  }

  @Override
  public double[] values(double[] point) {
    return evaluate(point, -1);
  }

  @Override
  public double[][] gradients(double[] point) {
    double[][] gradients = new double[shape.dimension()][];
    for (int axis = 0; axis < gradients.length; axis++) {
      gradients[axis] = evaluate(point, axis);
    }
    return gradients;
  }

  private double[] evaluate(double[] point, int axis) {
    double[] polynomials = new double[space.size()];
    for (int m = 0; m < polynomials.length; m++) {
      polynomials[m] = space.get(m).evaluate(point, axis);
    }
    double[] functions = new double[polynomials.length];
    for (int i = 0; i < functions.length; i++) {
      functions[i] = Points.dot(coefficients[i], polynomials);
    }
    return functions;
  }
}
