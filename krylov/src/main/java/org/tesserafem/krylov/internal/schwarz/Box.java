package org.tesserafem.krylov.internal.schwarz;

import java.util.Arrays;
import org.tesserafem.cluster.internal.Communicator;

/** The smallest box along the axes that holds some points. */
final class Box {
  /** Coordinates that differ by less than this share of the longest side count as equal. */
  private static final double ROUNDING = 1e-9;

  /** The highest coordinate along each axis, and then minus the lowest. */
  private final double[] reach;

  private final int dimension;

  private Box(double[] reach) {
    this.reach = reach;
    dimension = reach.length / 2;
  }

  static Box around(double[] positions, int count, int dimension) {
    double[] reach = new double[2 * dimension];
    Arrays.fill(reach, Double.NEGATIVE_INFINITY);
    for (int e = 0; e < count * dimension; e++) {
      int axis = e % dimension;
      reach[axis] = Math.max(reach[axis], positions[e]);
      reach[dimension + axis] = Math.max(reach[dimension + axis], -positions[e]);
    }
    return new Box(reach);
  }

  /** Collective: returns the box around every subdomain's. */
  Box aroundAll(Communicator communicator) {
    double[] all = reach.clone();
    communicator.max(all);
    return new Box(all);
  }

  double low(int axis) {
    return -reach[dimension + axis];
  }

  double side(int axis) {
    return reach[axis] - low(axis);
  }

  /** Returns the distance under which two coordinates count as equal. */
  double slack() {
    double longest = 0;
    for (int axis = 0; axis < dimension; axis++) {
      longest = Math.max(longest, side(axis));
    }
    return ROUNDING * longest;
  }

  boolean contains(double[] positions, int point) {
    double slack = slack();
    for (int axis = 0; axis < dimension; axis++) {
      double x = positions[point * dimension + axis];
      if (x < low(axis) - slack || x > reach[axis] + slack) {
        return false;
      }
    }
    return true;
  }
}
