package org.tesserafem.physics.internal.shell;

import java.util.Arrays;
import org.tesserafem.assembly.element.Basis;

/**
 * A point of the reference quadrilateral, with the mid-surface of the current cell there.
 *
 * <p>It gives strains as rows: coefficients of the cell's unknowns, six to a node. With tangents
 * a_i, the director v interpolated from the normals at the nodes, and its change d interpolated
 * from rotation x normal, Naghdi's covariant strains are
 *
 * <pre>
 * stretch_ij = sym(a_i . u,j)    bend_ij = sym(a_i . d,j + v,i . u,j)    shear_i = a_i . d + v . u,i
 * </pre>
 *
 * All vanish in a rigid motion, whatever the cell's shape.
 */
final class Station {
  /** Unknowns per node: three displacements, then three rotations. */
  static final int UNKNOWNS = 6;

  final double[] reference;
  final double[] values;
  final double[][] slopes;
  final double[][] tangents = new double[2][3];

  /** An orthonormal frame: along the first tangent, across it, and the normal. */
  final double[][] frame = new double[3][3];

  /** The derivative of each reference coordinate, by the frame's first two axes. */
  final double[][] inverse = new double[2][2];

  private final double[] director = new double[3];
  private final double[][] directorSlopes = new double[2][3];
  private double[][] normals = new double[0][];
  private double area;

  Station(Basis basis, double... reference) {
    this.reference = reference;
    values = basis.values(reference);
    slopes = basis.gradients(reference);
  }

  /** Finds the tangents and the frame. */
  void place(double[][] nodes) {
    Vectors.blend(tangents[0], slopes[0], nodes);
    Vectors.blend(tangents[1], slopes[1], nodes);
    Vectors.cross(frame[2], tangents[0], tangents[1]);
    area = Vectors.normalise(frame[2], frame[2]);
    double length = Vectors.normalise(frame[0], tangents[0]);
    Vectors.cross(frame[1], frame[2], frame[0]);
    inverse[0][0] = 1 / length;
    inverse[1][0] = -Vectors.dot(tangents[1], frame[0]) / area;
    inverse[1][1] = length / area;
  }

  /** Interpolates the director. */
  void direct(double[][] nodalNormals) {
    normals = nodalNormals;
    Vectors.blend(director, values, normals);
    Vectors.blend(directorSlopes[0], slopes[0], normals);
    Vectors.blend(directorSlopes[1], slopes[1], normals);
  }

  /** Returns the ratio of physical to reference area. */
  double area() {
    return area;
  }

  /** Gives the rows 00, 11 and 01. */
  void stretch(double[][] rows) {
    for (double[] row : rows) {
      Arrays.fill(row, 0);
    }
    for (int i = 0; i < 2; i++) {
      addDisplacement(rows[i], 1, slopes[i], tangents[i]);
      addDisplacement(rows[2], 0.5, slopes[i], tangents[1 - i]);
    }
  }

  void bend(int i, int j, double[] row) {
    Arrays.fill(row, 0);
    addTilt(row, 0.5, slopes[j], tangents[i]);
    addTilt(row, 0.5, slopes[i], tangents[j]);
    addDisplacement(row, 0.5, slopes[j], directorSlopes[i]);
    addDisplacement(row, 0.5, slopes[i], directorSlopes[j]);
  }

  void shear(int i, double[] row) {
    Arrays.fill(row, 0);
    addTilt(row, 1, values, tangents[i]);
    addDisplacement(row, 1, slopes[i], director);
  }

  /** Gives the rotation about the normal, less that which the displacements imply. */
  void drill(double[] row) {
    Arrays.fill(row, 0);
    addDisplacement(row, -0.5 * inverse[0][0], slopes[0], frame[1]);
    addDisplacement(row, 0.5 * inverse[1][0], slopes[0], frame[0]);
    addDisplacement(row, 0.5 * inverse[1][1], slopes[1], frame[0]);
    for (int node = 0; node < values.length; node++) {
      for (int axis = 0; axis < 3; axis++) {
        row[node * UNKNOWNS + 3 + axis] = values[node] * frame[2][axis];
      }
    }
  }

  /** Adds the part along a direction of a weighted sum of the nodes' displacements. */
  static void addDisplacement(double[] row, double factor, double[] weights, double[] direction) {
    for (int node = 0; node < weights.length; node++) {
      for (int axis = 0; axis < 3; axis++) {
        row[node * UNKNOWNS + axis] += factor * weights[node] * direction[axis];
      }
    }
  }

  /** The same for the changes of their normals: a . (rotation x v) = rotation . (v x a). */
  private void addTilt(double[] row, double factor, double[] weights, double[] a) {
    for (int node = 0; node < weights.length; node++) {
      double[] v = normals[node];
      double weight = factor * weights[node];
      row[node * UNKNOWNS + 3] += weight * (v[1] * a[2] - v[2] * a[1]);
      row[node * UNKNOWNS + 4] += weight * (v[2] * a[0] - v[0] * a[2]);
      row[node * UNKNOWNS + 5] += weight * (v[0] * a[1] - v[1] * a[0]);
    }
  }

  /** Turns the rows 00, 11 and 01 of a covariant tensor into those in the frame. */
  void tensorToFrame(double[][] rows) {
    double a = inverse[0][0];
    double b = inverse[1][0];
    double c = inverse[1][1];
    Vectors.scale(rows[1], c * c, rows[1]);
    Vectors.add(rows[1], b * b, rows[0]);
    Vectors.add(rows[1], 2 * b * c, rows[2]);
    Vectors.scale(rows[2], a * c, rows[2]);
    Vectors.add(rows[2], a * b, rows[0]);
    Vectors.scale(rows[0], a * a, rows[0]);
  }

  /** Turns the two rows of a covariant vector into those in the frame. */
  void vectorToFrame(double[][] rows) {
    Vectors.scale(rows[1], inverse[1][1], rows[1]);
    Vectors.add(rows[1], inverse[1][0], rows[0]);
    Vectors.scale(rows[0], inverse[0][0], rows[0]);
  }
}
