package org.tesserafem.assembly.internal.batch;

import org.tesserafem.assembly.internal.lanes.Lanes;

/** The derivative of the map at one reference point of each cell of a batch, and its inverse. */
public final class Jacobians {
  private final double[] referenceNormal;
  private final double[][][] tangents;
  private final double[][][] inverse;
  private final double[][] normal;
  private final double[] measure;
  private final double[] scratch;

  Jacobians(int spaceDimension, double[] referenceNormal, int capacity) {
    this.referenceNormal = referenceNormal;
    tangents = new double[spaceDimension][spaceDimension][capacity];
    inverse = new double[spaceDimension][spaceDimension][capacity];
    normal = new double[referenceNormal.length == 0 ? 0 : spaceDimension][capacity];
    measure = new double[capacity];
    scratch = new double[capacity];
  }

  void compute(double[][] nodeSlopes, double[][][] offsets, int n) {
    int spaceDimension = offsets.length;
    for (int along = 0; along < nodeSlopes.length; along++) {
      for (int axis = 0; axis < spaceDimension; axis++) {
        Lanes.combine(
            tangents[along][axis], nodeSlopes[along], offsets[axis], 0, offsets[axis].length, n);
      }
    }
    if (nodeSlopes.length < spaceDimension) {
      // A surface's unit normal as a third tangent makes the inverse the tangential one.
      for (int axis = 0; axis < 3; axis++) {
        cross(tangents[2][axis], 0, 1, axis, n);
      }
      normalise(tangents[2], n);
    }
    invert(n);
    if (normal.length > 0) {
      for (int axis = 0; axis < spaceDimension; axis++) {
        Lanes.combine(normal[axis], referenceNormal, inverse[axis], 0, referenceNormal.length, n);
      }
      normalise(normal, n);
      Lanes.product(measure, measure, scratch, n);
    }
  }

  private void invert(int n) {
    int size = tangents.length;
    for (int axis = 0; axis < size; axis++) {
      for (int along = 0; along < size; along++) {
        if (size == 2) {
          Lanes.scale(
              inverse[axis][along], axis == along ? 1 : -1, tangents[1 - along][1 - axis], n);
        } else {
          cross(inverse[axis][along], (along + 1) % 3, (along + 2) % 3, axis, n);
        }
      }
    }
    Lanes.clear(measure, n);
    for (int axis = 0; axis < size; axis++) {
      Lanes.addProduct(measure, tangents[0][axis], inverse[axis][0], n);
    }
    for (double[][] row : inverse) {
      for (double[] entry : row) {
        Lanes.quotient(entry, entry, measure, n);
      }
    }
  }

  /** Sets {@code out} to one component of the cross product of two tangents. */
  private void cross(double[] out, int first, int second, int axis, int n) {
    int j = (axis + 1) % 3;
    int k = (axis + 2) % 3;
    Lanes.cross(
        out, tangents[first][j], tangents[second][k], tangents[first][k], tangents[second][j], n);
  }

  /** Leaves the length in {@link #scratch}. */
  private void normalise(double[][] vector, int n) {
    Lanes.dot(scratch, vector, vector, vector.length, n);
    Lanes.sqrt(scratch, n);
    for (double[] component : vector) {
      Lanes.quotient(component, component, scratch, n);
    }
  }

  /** Returns the derivative of each coordinate along a reference axis. */
  public double[][] tangent(int along) {
    return tangents[along];
  }

  /** Returns the derivatives of the reference coordinates, by axis of space and then their own. */
  public double[][][] inverse() {
    return inverse;
  }

  /** Returns the ratio of physical to reference measure, of the cell or of the facet. */
  public double[] measure() {
    return measure;
  }

  /** Returns the facet's outward unit normal; it has no components inside a cell. */
  double[][] normal() {
    return normal;
  }
}
