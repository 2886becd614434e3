package org.tesserafem.krylov.internal.amg;

import java.util.Arrays;
import org.tesserafem.krylov.internal.system.Halo;
import org.tesserafem.krylov.internal.system.Hints;
import org.tesserafem.krylov.internal.system.RowMatrix;

/**
 * A level as the coarsening sees it. A point is {@code group} consecutive block rows: the six rigid
 * motions of an aggregate are two blocks of three, so that the kernels for three serve all levels.
 *
 * @param isConstant whether the near-null space is the constant of a scalar problem, and not stored
 * @param modes the near-null space on the halo's nodes, by unknown and then by vector
 * @param coordinates those of the halo's nodes; unused if the dimension is 0
 */
record Grid(
    RowMatrix matrix,
    boolean isConstant,
    int group,
    int modeCount,
    double[] modes,
    int dimension,
    double[] coordinates) {

  /** Collective: returns the finest level. Without a near-null space, constants stand in. */
  static Grid finest(RowMatrix matrix, Hints hints) {
    int size = matrix.local().blockSize();
    int owned = matrix.ownedLength();
    double[][] given = hints.nearNullSpace();
    if (size == 1
        && given.length <= 1
        && !matrix.communicator().any(given.length == 1 && varies(given[0], owned))) {
      return constant(matrix);
    }
    int count = given.length > 0 ? given.length : size;
    double[] modes = new double[owned * count];
    for (int m = 0; m < count; m++) {
      for (int i = 0; i < owned; i++) {
        modes[i * count + m] =
            given.length > 0 ? given[m][i] : i % size == m && !hints.isFixed(i) ? 1 : 0;
      }
    }
    return spread(matrix, 1, count, modes, hints.dimension(), hints.coordinates());
  }

  private static boolean varies(double[] vector, int length) {
    double level = 0;
    for (int i = 0; i < length; i++) {
      if (vector[i] != level && vector[i] != 0) {
        if (level != 0) {
          return true;
        }
        level = vector[i];
      }
    }
    return false;
  }

  static Grid constant(RowMatrix matrix) {
    return new Grid(matrix, true, 1, 1, new double[0], 0, new double[0]);
  }

  /**
   * Collective: makes a level from the owned nodes' modes and coordinates. Every block row of a
   * point carries the point's coordinates.
   */
  static Grid spread(
      RowMatrix matrix, int group, int count, double[] modes, int dimension, double[] positions) {
    Halo halo = matrix.halo();
    int width = matrix.local().blockSize() * count;
    double[] allModes = Arrays.copyOf(modes, halo.size() * width);
    halo.update(allModes, width);
    double[] allPositions = Arrays.copyOf(positions, halo.size() * dimension);
    halo.update(allPositions, dimension);
    return new Grid(matrix, false, group, count, allModes, dimension, allPositions);
  }

  int pointCount() {
    return matrix.local().rowCount() / group;
  }
}
