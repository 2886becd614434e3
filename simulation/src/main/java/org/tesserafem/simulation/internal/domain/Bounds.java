package org.tesserafem.simulation.internal.domain;

/** The box around the whole mesh. */
final class Bounds {
  private Bounds() {}

  /** Collective: returns the least x, y and z, then the greatest. */
  static double[] of(Subdomain domain) {
    int dimension = domain.mesh().spaceDimension();
    double[] box = new double[6];
    for (int axis = 0; axis < dimension; axis++) {
      double[] range = Ranges.of(domain.mesh().coordinates(), axis, dimension);
      box[axis] = -range[0];
      box[3 + axis] = range[1];
    }
    domain.communicator().max(box);
    for (int axis = 0; axis < 3; axis++) {
      box[axis] = -box[axis];
    }
    return box;
  }
}
