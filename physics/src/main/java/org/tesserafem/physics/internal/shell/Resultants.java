package org.tesserafem.physics.internal.shell;

import java.util.ArrayList;
import java.util.List;
import org.tesserafem.assembly.form.Cell;
import org.tesserafem.assembly.form.WeakForm;

/** The forces and moments per length in a plate or shell, on the global axes, and its stress. */
final class Resultants {
  private static final String AXES = "xyz";

  /** The axes of each component of a tensor; in space, in the order that ParaView takes. */
  private static final int[][] IN_SPACE = {{0, 0}, {1, 1}, {2, 2}, {0, 1}, {1, 2}, {0, 2}};

  private static final int[][] IN_PLANE = {{0, 0}, {1, 1}, {0, 1}};

  private final Wall wall;
  private final Section section;
  private final int[][] pairs;
  private final double[] force = new double[3];
  private final double[] moment = new double[3];
  private double[] unknowns = new double[0];

  Resultants(Wall wall) {
    this.wall = wall;
    section = wall.section;
    pairs = wall.stretches ? IN_SPACE : IN_PLANE;
  }

  void declare(WeakForm form) {
    if (wall.stretches) {
      form.cellOutput("membrane", tensorNames("membrane_"), this::membraneForces).alwaysReported();
    }
    form.cellOutput("moment", tensorNames("moment_"), this::moments).alwaysReported();
    List<String> shear = List.of("shear_x", "shear_y", "shear_z");
    form.cellOutput("shear", shear.subList(0, wall.stretches ? 3 : 2), this::shearForces);
    form.cellOutput("von_mises", List.of("von_mises"), this::vonMises).alwaysReported();
  }

  private List<String> tensorNames(String prefix) {
    List<String> names = new ArrayList<>();
    for (int[] pair : pairs) {
      names.add(prefix + AXES.charAt(pair[0]) + AXES.charAt(pair[1]));
    }
    return names;
  }

  private Strains load(Cell cell) {
    Strains strains = wall.strains(cell);
    if (unknowns.length != strains.atNodes.length * Station.UNKNOWNS) {
      unknowns = new double[strains.atNodes.length * Station.UNKNOWNS];
    }
    for (int node = 0; node < strains.atNodes.length; node++) {
      for (int component = 0; component < wall.count; component++) {
        unknowns[wall.column(node, component)] = cell.solution(node, component);
      }
    }
    return strains;
  }

  private Station visit(Cell cell, Strains strains, int node) {
    section.read(cell.at(strains.inside(node)));
    return strains.visit(strains.atNodes[node]);
  }

  private void membraneForces(Cell cell, double[][] out) {
    Strains strains = load(cell);
    strains.tieMembrane();
    for (int node = 0; node < out.length; node++) {
      Station at = visit(cell, strains, node);
      planeStress(strains.stretch(at, section.thickness()), section.membrane(), force);
      toGlobal(force, at.frame, out[node]);
    }
  }

  private void moments(Cell cell, double[][] out) {
    Strains strains = load(cell);
    for (int node = 0; node < out.length; node++) {
      Station at = visit(cell, strains, node);
      planeStress(strains.bend(at), section.bending(), moment);
      toGlobal(moment, at.frame, out[node]);
    }
  }

  private void shearForces(Cell cell, double[][] out) {
    Strains strains = load(cell);
    strains.tieShear();
    for (int node = 0; node < out.length; node++) {
      Station at = visit(cell, strains, node);
      double[][] angles = strains.shear(at);
      for (int i = 0; i < 2; i++) {
        double along = section.shear(strains) * Vectors.dot(angles[i], unknowns);
        Vectors.add(out[node], along, at.frame[i]);
      }
    }
  }

  /** Gives the greater of the two faces' stresses. */
  private void vonMises(Cell cell, double[][] out) {
    Strains strains = load(cell);
    if (wall.stretches) {
      strains.tieMembrane();
    }
    for (int node = 0; node < out.length; node++) {
      Station at = visit(cell, strains, node);
      double t = section.thickness();
      if (wall.stretches) {
        planeStress(strains.stretch(at, t), section.membrane(), force);
      }
      planeStress(strains.bend(at), section.bending(), moment);
      out[node][0] = Math.max(onFace(6 / t), onFace(-6 / t)) / t;
    }
  }

  private double onFace(double lever) {
    double a = force[0] + lever * moment[0];
    double b = force[1] + lever * moment[1];
    double c = force[2] + lever * moment[2];
    return Math.sqrt((a * a + b * b + (a - b) * (a - b)) / 2 + 3 * c * c);
  }

  private void planeStress(double[][] strain, double stiffness, double[] out) {
    double nu = section.poisson();
    double along = Vectors.dot(strain[0], unknowns);
    double across = Vectors.dot(strain[1], unknowns);
    out[0] = stiffness * (along + nu * across);
    out[1] = stiffness * (across + nu * along);
    out[2] = stiffness * (1 - nu) * Vectors.dot(strain[2], unknowns);
  }

  private void toGlobal(double[] local, double[][] frame, double[] out) {
    double[] a = frame[0];
    double[] b = frame[1];
    for (int k = 0; k < pairs.length; k++) {
      int i = pairs[k][0];
      int j = pairs[k][1];
      out[k] =
          local[0] * a[i] * a[j] + local[1] * b[i] * b[j] + local[2] * (a[i] * b[j] + b[i] * a[j]);
    }
  }
}
