package org.tesserafem.mesh.internal.abaqus;

import java.util.List;
import org.tesserafem.mesh.internal.build.MeshBuilder;

/**
 * Parts at a place in the model, with labels and set names of their own.
 *
 * @param parts the part that is placed, then what the instance itself defines
 * @param placement a translation, two points on an axis, and the degrees to turn about it
 *     afterwards
 */
record Instance(String name, List<Part> parts, double[] placement) {
  static final int PLACEMENT = 10;

  /** Returns a part as it is. */
  static Instance of(Part part) {
    return new Instance(part.name, List.of(part), new double[PLACEMENT]);
  }

  /** Adds the nodes, with an offset on their labels. */
  void addNodes(MeshBuilder builder, long offset) {
    double[] point = new double[3];
    for (Part part : parts) {
      for (int node = 0; node < part.nodeLabels.size(); node++) {
        for (int axis = 0; axis < 3; axis++) {
          point[axis] = part.positions[3 * node + axis] + placement[axis];
        }
        if (placement[9] != 0) {
          rotate(point);
        }
        builder.addNodeTag(offset + part.nodeLabels.get(node));
        builder.addPosition(point[0], point[1], point[2]);
      }
    }
  }

  /** Rodrigues' formula. */
  private void rotate(double[] point) {
    double[] axis = new double[3];
    double[] arm = new double[3];
    double squares = 0;
    double along = 0;
    for (int i = 0; i < 3; i++) {
      axis[i] = placement[6 + i] - placement[3 + i];
      arm[i] = point[i] - placement[3 + i];
      squares += axis[i] * axis[i];
      along += axis[i] * arm[i];
    }
    double cos = StrictMath.cos(Math.toRadians(placement[9]));
    double sin = StrictMath.sin(Math.toRadians(placement[9]));
    for (int i = 0; i < 3; i++) {
      double across = axis[(i + 1) % 3] * arm[(i + 2) % 3] - axis[(i + 2) % 3] * arm[(i + 1) % 3];
      double axial = axis[i] * along / squares;
      point[i] =
          placement[3 + i] + axial + cos * (arm[i] - axial) + sin * across / Math.sqrt(squares);
    }
  }
}
