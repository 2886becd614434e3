package org.tesserafem.mesh.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tesserafem.base.internal.IntList;
import org.tesserafem.base.internal.SmallMatrix;
import org.tesserafem.mesh.CellShape;

/** The linear or quadratic polynomials that are 1 at one node of a cell and 0 at the others. */
public final class NodalBasis {
  private final int dimension;
  private final List<double[]> nodes = new ArrayList<>();
  private final IntList parents = new IntList();
  private final int[][] powers;
  private final double[][] coefficients;

  /** Builds the basis on the nodes of the matching {@link CellType}. */
  public NodalBasis(CellShape shape, int order, boolean serendipity) {
    dimension = shape.dimension();
    for (int d = 0; d <= (order == 1 ? 0 : serendipity ? 1 : dimension); d++) {
      for (int e = 0; e < shape.entityCount(d); e++) {
        int[] vertices = shape.entity(d, e);
        if (vertices.length == 1 << d) {
          int mask = 0;
          for (int vertex : vertices) {
            mask |= 1 << vertex;
          }
          nodes.add(shape.centre(d, e));
          parents.add(mask);
        }
      }
    }
    powers = powers(shape, order, serendipity);
    double[][] vandermonde = new double[size()][size()];
    for (int m = 0; m < size(); m++) {
      for (int n = 0; n < size(); n++) {
        vandermonde[m][n] = monomial(powers[m], nodes.get(n), -1);
      }
    }
    coefficients = SmallMatrix.inverse(vandermonde).orElseThrow();
    for (double[] row : coefficients) {
      // On these nodes every coefficient is an integer; rounding removes the elimination's error.
      Arrays.setAll(row, m -> Math.rint(row[m]));
    }
  }

  /** Returns the exponents of the monomials that span the Lagrange or serendipity space. */
  public static int[][] powers(CellShape shape, int order, boolean serendipity) {
    int dimension = shape.dimension();
    List<int[]> powers = new ArrayList<>();
    for (int k = 0; k <= (dimension > 2 ? order : 0); k++) {
      for (int j = 0; j <= (dimension > 1 ? order : 0); j++) {
        for (int i = 0; i <= order; i++) {
          boolean inSpace =
              shape.isSimplex() ? i + j + k <= order : shape != CellShape.WEDGE || i + j <= order;
          int squares = shape == CellShape.WEDGE ? (i + j) / 2 + k / 2 : i / 2 + j / 2 + k / 2;
          if (inSpace && !(serendipity && squares > 1)) {
            powers.add(Arrays.copyOf(new int[] {i, j, k}, dimension));
          }
        }
      }
    }
    return powers.toArray(new int[0][]);
  }

  /** Returns a monomial at a point, or with {@code axis} from 0 up its derivative along it. */
  public static double monomial(int[] powers, double[] point, int axis) {
    double product = axis < 0 ? 1 : powers[axis];
    for (int d = 0; d < powers.length; d++) {
      for (int p = d == axis ? 1 : 0; p < powers[d]; p++) {
        product *= point[d];
      }
    }
    return product;
  }

  public int size() {
    return nodes.size();
  }

  /** Returns the reference coordinates of a node. */
  public double[] node(int index) {
    return nodes.get(index).clone();
  }

  /** Returns, as a bit set, the vertices whose mean is the node. */
  public int parents(int index) {
    return parents.get(index);
  }

  /** Returns each function's value at a reference point. For tabulating: it allocates. */
  public double[] values(double[] point) {
    return evaluate(point, -1);
  }

  /** Returns the derivatives at a reference point, by axis and then by function. */
  public double[][] gradients(double[] point) {
    double[][] gradients = new double[dimension][];
    Arrays.setAll(gradients, axis -> evaluate(point, axis));
    return gradients;
  }

  private double[] evaluate(double[] point, int axis) {
    double[] values = new double[size()];
    for (int m = 0; m < values.length; m++) {
      double monomial = monomial(powers[m], point, axis);
      for (int n = 0; n < values.length; n++) {
        values[n] += coefficients[n][m] * monomial;
      }
    }
    return values;
  }
}
