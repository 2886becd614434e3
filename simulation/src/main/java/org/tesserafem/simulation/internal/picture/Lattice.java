package org.tesserafem.simulation.internal.picture;

import java.util.Arrays;
import org.tesserafem.cluster.internal.Communicator;
import org.tesserafem.mesh.internal.MeshData;

/** Equal bins over the whole mesh, the same on every subdomain. The outer ones straddle its box. */
final class Lattice {
  private static final int BITS = 20;
  private static final int MOST_STEPS = (1 << BITS) - 1;

  /** Keeps a thin body from falling flat. */
  private static final int FEWEST_STEPS = 3;

  /** The corners of the box: the lower one negated, so that one maximum finds both. */
  private final double[] box;

  private final double[] stepsPerLength = new double[3];
  private double binCount = 1;

  Lattice(double[] box, double spacing) {
    this.box = box;
    for (int axis = 0; axis < 3; axis++) {
      double extent = box[3 + axis] + box[axis];
      // The noise in a flat mesh's third coordinate is no thickness.
      if (extent > 1e-9 * longestSide(box)) {
        double steps = Math.max(FEWEST_STEPS, Math.min(MOST_STEPS, Math.rint(extent / spacing)));
        stepsPerLength[axis] = steps / extent;
        binCount *= steps + 1;
      }
    }
  }

  /** Collective. */
  static double[] boxOf(Communicator communicator, MeshData mesh) {
    int width = mesh.spaceDimension();
    double[] box = new double[6];
    Arrays.fill(box, 0, width, Double.NEGATIVE_INFINITY);
    Arrays.fill(box, 3, 3 + width, Double.NEGATIVE_INFINITY);
    double[] coordinates = mesh.coordinates();
    for (int at = 0; at < coordinates.length; at += width) {
      include(coordinates, at, width, box);
    }
    communicator.max(box);
    return box;
  }

  private static void include(double[] coordinates, int at, int width, double[] box) {
    for (int axis = 0; axis < width; axis++) {
      double x = coordinates[at + axis];
      if (-x > box[axis]) {
        box[axis] = -x;
      }
      if (x > box[3 + axis]) {
        box[3 + axis] = x;
      }
    }
  }

  private static double longestSide(double[] box) {
    return Math.max(box[0] + box[3], Math.max(box[1] + box[4], box[2] + box[5]));
  }

  /** Returns the spacing at which the box holds about so many bins, or a little fewer. */
  static double spacingFor(double[] box, double bins) {
    double spacing = longestSide(box);
    while (new Lattice(box, 0.95 * spacing).binCount < bins) {
      spacing *= 0.95;
    }
    return spacing;
  }

  long binOf(double[] coordinates, int at, int width) {
    long bin = 0;
    for (int axis = 0; axis < width; axis++) {
      bin = bin << BITS | (int) ((coordinates[at + axis] + box[axis]) * stepsPerLength[axis] + 0.5);
    }
    return bin;
  }

  /** Returns the square of the distance from the middle of the bin, in steps: under 1. */
  double offCentre(double[] coordinates, int at, int width) {
    double sum = 0;
    for (int axis = 0; axis < width; axis++) {
      double steps = (coordinates[at + axis] + box[axis]) * stepsPerLength[axis];
      double off = steps - (int) (steps + 0.5);
      sum += off * off;
    }
    return sum;
  }
}
