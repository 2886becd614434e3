package org.tesserafem.partition.internal.methods;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tesserafem.base.internal.IntList;
import org.tesserafem.mesh.internal.Grid;
import org.tesserafem.mesh.internal.MeshData;
import org.tesserafem.partition.internal.IndexBox;

/** Chooses how many slices to cut along each axis of a box, and cuts a grid so. */
final class Slices {
  /** Lengths within this ratio count as equal; then the last axis, the slowest, is cut. */
  static final double TIE = 1 + 1e-9;

  /** Whoever asks for strips or boxes wants straight cuts, even at some cost in balance. */
  private static final double STRAIGHT_IMBALANCE = 1.25;

  private Slices() {}

  /**
   * Returns the slices per axis, with the given product, that make the least interface.
   *
   * @param closedAxis the axis whose ends meet, or -1
   * @param oneAxis whether only one axis may be cut
   */
  static int[] choose(double[] extents, int closedAxis, int parts, boolean oneAxis) {
    int[] best = new int[0];
    double least = Double.POSITIVE_INFINITY;
    int last = extents.length - 1;
    int[] divisors = divisors(parts);
    for (int first : divisors) {
      for (int second : last == 2 ? divisors : new int[] {1}) {
        if (parts / first % second == 0) {
          int[] slices = new int[extents.length];
          slices[0] = first;
          slices[1] = second;
          slices[last] = parts / first / second;
          boolean allowed = !oneAxis || first == parts || second == parts || first * second == 1;
          double area = relativeArea(extents, closedAxis, slices);
          if (allowed && (best.length == 0 || area * TIE < least)) {
            best = slices;
            least = area;
          }
        }
      }
    }
    return best;
  }

  private static int[] divisors(int number) {
    IntList divisors = new IntList();
    for (int k = 1; k <= number; k++) {
      if (number % k == 0) {
        divisors.add(k);
      }
    }
    return divisors.toArray();
  }

  /** Returns the area of the cuts over the volume of the box. */
  private static double relativeArea(double[] extents, int closedAxis, int[] slices) {
    double area = 0;
    for (int axis = 0; axis < slices.length; axis++) {
      if (slices[axis] > 1) {
        area += (axis == closedAxis ? slices[axis] : slices[axis] - 1) / extents[axis];
      }
    }
    return area;
  }

  static int[] partition(MeshData mesh, int parts, int @Nullable [] weights, boolean oneAxis) {
    Centroids centroids = new Centroids(mesh, weights);
    return centroids.slice(choose(centroids.extents(), -1, parts, oneAxis));
  }

  /** Returns the boxes with axis 0 running fastest, or none if they balance badly. */
  static List<IndexBox> cut(Grid grid, int parts, boolean oneAxis) {
    int[] counts = grid.counts();
    double[] extents = new double[counts.length];
    int closedAxis = -1;
    for (int axis = 0; axis < counts.length; axis++) {
      extents[axis] = counts[axis];
      closedAxis = grid.isPeriodic(axis) ? axis : closedAxis;
    }
    int[] slices = choose(extents, closedAxis, parts, oneAxis);
    List<IndexBox> boxes = List.of(IndexBox.of(grid));
    for (int axis = counts.length - 1; axis >= 0; axis--) {
      List<IndexBox> thinner = new ArrayList<>();
      long layers = counts[axis];
      for (IndexBox box : boxes) {
        for (int k = 0; k < slices[axis]; k++) {
          int from = (int) (layers * k / slices[axis]);
          thinner.add(box.slice(axis, from, (int) (layers * (k + 1) / slices[axis])));
        }
      }
      boxes = thinner;
    }
    return ifBalanced(boxes, grid, STRAIGHT_IMBALANCE);
  }

  /** Returns the boxes, or none if one is empty or exceeds the mean by more than a ratio. */
  static List<IndexBox> ifBalanced(List<IndexBox> boxes, Grid grid, double imbalance) {
    double limit = imbalance * IndexBox.of(grid).blockCount() / boxes.size();
    for (IndexBox box : boxes) {
      if (box.blockCount() == 0 || box.blockCount() > limit) {
        return List.of();
      }
    }
    return boxes;
  }
}
