package org.tesserafem.physics.internal.shell;

import java.util.Arrays;
import org.tesserafem.assembly.element.Basis;
import org.tesserafem.assembly.form.Cell;

/**
 * The strains of a four- or nine-node cell, in the frame of a {@link Station}. The transverse shear
 * is tied as in Dvorkin and Bathe's MITC elements. Each cell uses its own normals, so a fold needs
 * no special care, and the order of a cell's nodes does not matter.
 *
 * <p>The rows that a method returns are valid until the next call.
 */
final class Strains {
  /** Sampling just inside a cell keeps to its side of a jump in a parameter. */
  private static final double INSET = 1e-9;

  final int order;
  final Station[] fullRule;
  final Station[] reducedRule;
  final Station[] atNodes;

  private final double[][] nodes;
  private final double[][] normals;
  private final Tying[] shear;
  private final Membrane membrane;
  private final double[][] tensor;
  private final double[][] vector;
  private final double[][] insideNodes;
  private double area;

  Strains(Basis basis) {
    int count = basis.unknowns().size();
    order = count == 4 ? 1 : 2;
    fullRule = Gauss.stations(basis, order + 1);
    reducedRule = Gauss.stations(basis, order);
    atNodes = new Station[count];
    insideNodes = new double[count][2];
    for (int node = 0; node < count; node++) {
      double[] at = basis.unknowns().get(node).location();
      atNodes[node] = new Station(basis, at);
      Arrays.setAll(insideNodes[node], axis -> at[axis] + INSET * (0.5 - at[axis]));
    }
    nodes = new double[count][3];
    normals = new double[count][3];
    double[] along = Gauss.points(order);
    double[] across = order == 1 ? new double[] {0, 1} : new double[] {0, 0.5, 1};
    shear =
        new Tying[] {
          new Tying(basis, along, across, (at, row) -> at.shear(0, row)),
          new Tying(basis, across, along, (at, row) -> at.shear(1, row))
        };
    membrane = order == 1 ? new FourNodeMembrane(basis) : new NineNodeMembrane(basis);
    tensor = new double[3][count * Station.UNKNOWNS];
    vector = new double[][] {tensor[0], tensor[1]};
  }

  /** Takes in a cell's shape. Positions count from its first node, so that none costs digits. */
  void load(Cell cell) {
    for (int node = 0; node < nodes.length; node++) {
      for (int axis = 0; axis < 3; axis++) {
        nodes[node][axis] = cell.position(node, axis) - cell.position(0, axis);
      }
    }
    for (int node = 0; node < nodes.length; node++) {
      atNodes[node].place(nodes);
      System.arraycopy(atNodes[node].frame[2], 0, normals[node], 0, 3);
    }
    area = 0;
    for (int q = 0; q < reducedRule.length; q++) {
      reducedRule[q].place(nodes);
      area += Gauss.weight(reducedRule, q) * reducedRule[q].area();
    }
  }

  /** Prepares {@link #shear(Station)} for the loaded cell. */
  void tieShear() {
    shear[0].sample(nodes, normals);
    shear[1].sample(nodes, normals);
  }

  /** Prepares {@link #stretch} for the loaded cell. */
  void tieMembrane() {
    membrane.load(nodes, normals);
  }

  /** Moves a station onto the loaded cell. */
  Station visit(Station station) {
    station.place(nodes);
    station.direct(normals);
    return station;
  }

  /** Returns the reference point at which to read the parameters for a node. */
  double[] inside(int node) {
    return insideNodes[node];
  }

  /** Returns how far one corner is from the plane of the other three, roughly. */
  double warp() {
    double[] normal = reducedRule[0].frame[2];
    double warp = 0;
    for (int k = 0; k < 4; k++) {
      warp += (k % 2 == 0 ? 1 : -1) * Vectors.dot(nodes[k], normal);
    }
    return Math.abs(warp);
  }

  double area() {
    return area;
  }

  /** Returns the membrane strains 00, 11 and 01. */
  double[][] stretch(Station at, double thickness) {
    membrane.stretch(at, thickness, tensor);
    at.tensorToFrame(tensor);
    return tensor;
  }

  /** Returns the changes of curvature 00, 11 and 01. */
  double[][] bend(Station at) {
    at.bend(0, 0, tensor[0]);
    at.bend(1, 1, tensor[1]);
    at.bend(0, 1, tensor[2]);
    at.tensorToFrame(tensor);
    return tensor;
  }

  /** Returns the two transverse shear angles. */
  double[][] shear(Station at) {
    shear[0].interpolate(at, vector[0]);
    shear[1].interpolate(at, vector[1]);
    at.vectorToFrame(vector);
    return vector;
  }

  double[] drill(Station at) {
    at.drill(tensor[0]);
    return tensor[0];
  }
}
