package org.tesserafem.physics.internal.shell;

import org.tesserafem.assembly.form.Cell;
import org.tesserafem.assembly.form.Point;

/** The cell matrix of a plate or shell, as a sum of squares of strains. */
final class Stiffness {
  /** The share of the drilling stiffness that holds the modes which the reduced rule misses. */
  private static final double HOURGLASS = 1e-4;

  private final Wall wall;
  private final Section section;
  private double[] scaled = new double[0];

  Stiffness(Wall wall) {
    this.wall = wall;
    section = wall.section;
  }

  void fill(Cell cell, double[][] matrix) {
    Strains strains = wall.strains(cell);
    if (scaled.length != matrix.length) {
      scaled = new double[matrix.length];
    }
    strains.tieShear();
    if (wall.stretches) {
      strains.tieMembrane();
      warnOfWarp(cell, strains);
      addDrilling(cell, strains, strains.reducedRule, 1, matrix);
      addDrilling(cell, strains, strains.fullRule, HOURGLASS, matrix);
    }
    for (int q = 0; q < strains.fullRule.length; q++) {
      Station at = strains.visit(strains.fullRule[q]);
      double weight = Gauss.weight(strains.fullRule, q) * at.area();
      section.read(cell.at(at.reference));
      addIsotropic(strains.bend(at), weight * section.bending(), matrix);
      for (double[] angle : strains.shear(at)) {
        addSquare(angle, weight * section.shear(strains), matrix);
      }
      if (wall.stretches) {
        addIsotropic(strains.stretch(at, section.thickness()), weight * section.membrane(), matrix);
      }
    }
  }

  /**
   * No tying keeps a mesh of irregularly warped cells free of membrane locking at any thickness.
   */
  private void warnOfWarp(Cell cell, Strains strains) {
    Point p = cell.at(strains.reducedRule[0].reference);
    if (strains.warp() > 0.5 * strains.order * p.get(section.thicknessKey)) {
      p.warn(
          "some cells are warped by about the shell's thickness or more, which on an irregular mesh"
              + " can spoil the displacements; compare with a finer mesh, or run the cells along"
              + " the lines of curvature");
    }
  }

  /** Hughes and Brezzi's penalty, which ties the rotation about the normal to the surface's. */
  private void addDrilling(
      Cell cell, Strains strains, Station[] rule, double share, double[][] matrix) {
    for (int q = 0; q < rule.length; q++) {
      Station at = strains.visit(rule[q]);
      section.read(cell.at(at.reference));
      double weight = share * Gauss.weight(rule, q) * at.area();
      addSquare(strains.drill(at), weight * section.drilling(strains), matrix);
    }
  }

  /** Plane stress splits into the squares of e00 + nu e11, e11 and e01. */
  private void addIsotropic(double[][] strain, double stiffness, double[][] matrix) {
    double nu = section.poisson();
    Vectors.add(strain[0], nu, strain[1]);
    addSquare(strain[0], stiffness, matrix);
    addSquare(strain[1], stiffness * (1 - nu * nu), matrix);
    addSquare(strain[2], stiffness * 2 * (1 - nu), matrix);
  }

  /** Both factors carry the root of the weight, so the matrix is symmetric to the bit. */
  private void addSquare(double[] row, double weight, double[][] matrix) {
    double root = Math.sqrt(weight);
    for (int node = 0, k = 0; k < scaled.length; node++) {
      for (int component = 0; component < wall.count; component++) {
        scaled[k++] = root * row[wall.column(node, component)];
      }
    }
    for (int k = 0; k < scaled.length; k++) {
      if (scaled[k] != 0) {
        Vectors.add(matrix[k], scaled[k], scaled);
      }
    }
  }
}
