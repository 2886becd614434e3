package org.tesserafem.partition.internal.methods;

import org.jspecify.annotations.Nullable;
import org.tesserafem.mesh.internal.CellBlock;
import org.tesserafem.mesh.internal.MeshData;

/** A mesh's cells as weighted points, which planes deal into parts in linear time per cut. */
final class Centroids {
  private static final int KEY_BITS = 21;

  /** Off any simple fraction, so that rounding keeps a layer of a structured mesh together. */
  private static final double ROUNDING_OFFSET = 0.381966;

  private final int dimension;
  private final double[] centres;
  private final int @Nullable [] weights;
  private final int[] cells;
  private final long[] keys;
  private final int[] part;

  Centroids(MeshData mesh, int @Nullable [] weights) {
    this.weights = weights;
    dimension = mesh.spaceDimension();
    cells = new int[mesh.cellCount()];
    keys = new long[cells.length];
    part = new int[cells.length];
    centres = new double[cells.length * dimension];
    for (CellBlock block : mesh.blocks()) {
      int vertices = block.type().vertexCount();
      for (int k = 0, count = block.cellCount(); k < count; k++) {
        locate(block, k, vertices, mesh.coordinates());
      }
    }
  }

  private void locate(CellBlock block, int index, int vertices, double[] coordinates) {
    int cell = block.firstCell() + index;
    int[] nodes = block.nodes();
    int first = index * block.type().nodeCount();
    cells[cell] = cell;
    for (int axis = 0; axis < dimension; axis++) {
      double sum = 0;
      for (int at = first; at < first + vertices; at++) {
        sum += coordinates[nodes[at] * dimension + axis];
      }
      centres[cell * dimension + axis] = sum / vertices;
    }
  }

  /** Returns the mean of each cell's vertices in turn. */
  double[] centres() {
    return centres;
  }

  /** Cuts again and again across the longest side, and returns each cell's part. */
  int[] bisect(int parts) {
    deal(0, cells.length, 0, parts, null);
    return part;
  }

  /** Cuts into so many slices along each axis, and returns each cell's part. */
  int[] slice(int[] slices) {
    int parts = 1;
    for (int count : slices) {
      parts *= count;
    }
    deal(0, cells.length, 0, parts, slices);
    return part;
  }

  private void deal(int from, int to, int firstPart, int parts, int @Nullable [] slices) {
    if (parts == 1) {
      for (int k = from; k < to; k++) {
        part[cells[k]] = firstPart;
      }
      return;
    }
    double[] box = bounds(from, to);
    int axis = longest(box);
    int lowerParts = parts / 2;
    int[] lowerSlices = null;
    int[] upperSlices = null;
    if (slices != null) {
      axis = dimension - 1;
      while (slices[axis] == 1) {
        axis--;
      }
      lowerSlices = slices.clone();
      upperSlices = slices.clone();
      lowerSlices[axis] /= 2;
      upperSlices[axis] -= lowerSlices[axis];
      lowerParts = parts / slices[axis] * lowerSlices[axis];
    }
    int middle = cut(from, to, box, axis, lowerParts, parts);
    deal(from, middle, firstPart, lowerParts, lowerSlices);
    deal(middle, to, firstPart + lowerParts, parts - lowerParts, upperSlices);
  }

  /** Returns the lowest coordinate along each axis, and then the highest. */
  private double[] bounds(int from, int to) {
    double[] box = new double[2 * dimension];
    System.arraycopy(centres, cells[from] * dimension, box, 0, dimension);
    System.arraycopy(box, 0, box, dimension, dimension);
    for (int k = from; k < to; k++) {
      enclose(cells[k], box);
    }
    return box;
  }

  private void enclose(int cell, double[] box) {
    for (int axis = 0; axis < dimension; axis++) {
      double x = centres[cell * dimension + axis];
      if (x < box[axis]) {
        box[axis] = x;
      } else if (x > box[dimension + axis]) {
        box[dimension + axis] = x;
      }
    }
  }

  /** Returns the size along each axis of the box round all centres. */
  double[] extents() {
    double[] box = bounds(0, cells.length);
    double[] extents = new double[dimension];
    for (int axis = 0; axis < dimension; axis++) {
      extents[axis] = box[dimension + axis] - box[axis];
    }
    return extents;
  }

  private int longest(double[] box) {
    int best = dimension - 1;
    for (int axis = best - 1; axis >= 0; axis--) {
      if (box[dimension + axis] - box[axis] > Slices.TIE * (box[dimension + best] - box[best])) {
        best = axis;
      }
    }
    return best;
  }

  /** Moves the lower parts' share to the front, with a cell for each part on either side. */
  private int cut(int from, int to, double[] box, int axis, int lowerParts, int parts) {
    int longest = longest(box);
    double size = box[dimension + longest] - box[longest];
    double scale = size > 0 ? ((1 << KEY_BITS) - 16) / size : 0;
    for (int k = from; k < to; k++) {
      keys[k] = key(cells[k], box, axis, scale);
    }
    long share = Math.round((double) weigh(from, to, weights) * lowerParts / parts);
    int middle = select(from, to, share, weights);
    int allowed = Math.max(from + lowerParts, Math.min(middle, to - (parts - lowerParts)));
    return allowed == middle ? middle : select(from, to, allowed - from, null);
  }

  /** Orders by one axis and ties by the others, so that a cut within a layer makes one step. */
  private long key(int cell, double[] box, int firstAxis, double scale) {
    long key = 0;
    for (int k = 0, axis = firstAxis; k < dimension; k++) {
      double offset = centres[cell * dimension + axis] - box[axis];
      key = key << KEY_BITS | (int) (offset * scale + ROUNDING_OFFSET);
      axis = axis == 0 ? dimension - 1 : axis - 1;
    }
    return key;
  }

  private long weigh(int from, int to, int @Nullable [] weight) {
    if (weight == null) {
      return (long) to - from;
    }
    long sum = 0;
    for (int k = from; k < to; k++) {
      sum += weight[cells[k]];
    }
    return sum;
  }

  /** Hoare's selection: returns the end of the lowest cells whose weight is nearest the share. */
  private int select(int from, int to, long share, int @Nullable [] weight) {
    int low = from;
    int high = to;
    long missing = share;
    for (long dice = 1; low < high; ) {
      dice = dice * 6364136223846793005L + 1442695040888963407L;
      swap(low + (int) (((dice >>> 32) * (high - low)) >>> 32), high - 1);
      int pivot = low;
      for (int k = low; k < high - 1; k++) {
        pivot = sift(k, pivot, high - 1);
      }
      swap(pivot, high - 1);
      long below = weigh(low, pivot, weight);
      long own = weigh(pivot, pivot + 1, weight);
      if (2 * below + own > 2 * missing) {
        high = pivot;
      } else {
        missing -= below + own;
        low = pivot + 1;
      }
    }
    return low;
  }

  /** Adds a cell to the run of those below the pivot if it belongs there; returns the run's end. */
  private int sift(int k, int end, int pivot) {
    long difference = keys[k] == keys[pivot] ? cells[k] - cells[pivot] : keys[k] - keys[pivot];
    swap(k, end);
    return end + (int) (difference >>> 63);
  }

  private void swap(int i, int j) {
    long key = keys[i];
    keys[i] = keys[j];
    keys[j] = key;
    int cell = cells[i];
    cells[i] = cells[j];
    cells[j] = cell;
  }
}
