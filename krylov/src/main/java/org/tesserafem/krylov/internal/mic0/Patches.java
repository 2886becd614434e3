package org.tesserafem.krylov.internal.mic0;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tesserafem.base.internal.IntList;

/**
 * Lays each connected patch of a subdomain's cells on a lattice of its own, by walking from cell to
 * cell. A cell's centre has odd coordinates, and its edges lie one step away.
 *
 * <p>A <em>side</em> is {@code 4 * cell + edge}, and faces south, east, north or west: 0 to 3.
 */
final class Patches {
  private static final int[] STEP_X = {0, 1, 0, -1};
  private static final int[] STEP_Y = {-1, 0, 1, 0};

  private final EdgeCells cells;
  private final int[] edges;

  /** Each node's two sides, or -1. */
  private final int[] sides;

  private final int[] patchOf;
  private final int[] centreX;
  private final int[] centreY;
  private final byte[] turns;
  private final List<Extent> extents = new ArrayList<>();
  private final IntList seams = new IntList();
  private boolean irregular;

  /** A patch's bounds, and its cell that comes first in the whole mesh. */
  private static final class Extent {
    private int seed;
    private long seedIndex = Long.MAX_VALUE;
    private int west;
    private int south;
    private int east;
    private int north;
  }

  Patches(EdgeCells cells, int nodeCount) {
    this.cells = cells;
    edges = cells.edges();
    int count = edges.length / 4;
    sides = new int[2 * nodeCount];
    patchOf = new int[count];
    centreX = new int[count];
    centreY = new int[count];
    turns = new byte[count];
    Arrays.fill(sides, -1);
    Arrays.fill(patchOf, -1);
    for (int side = 0; side < edges.length; side++) {
      int at = 2 * edges[side];
      irregular |= sides[at + 1] >= 0;
      sides[sides[at] < 0 ? at : at + 1] = side;
    }
    int[] queue = new int[count];
    for (int cell = 0; cell < count; cell++) {
      if (patchOf[cell] < 0) {
        flood(cell, queue);
      }
    }
  }

  private void flood(int first, int[] queue) {
    Extent extent = new Extent();
    patchOf[first] = extents.size();
    extents.add(extent);
    centreX[first] = 1;
    centreY[first] = 1;
    queue[0] = first;
    for (int next = 0, end = 1; next < end; next++) {
      include(queue[next], extent);
      end = visitNeighbours(queue[next], queue, end);
    }
  }

  private void include(int cell, Extent extent) {
    extent.west = Math.min(extent.west, centreX[cell] - 1);
    extent.south = Math.min(extent.south, centreY[cell] - 1);
    extent.east = Math.max(extent.east, centreX[cell] + 1);
    extent.north = Math.max(extent.north, centreY[cell] + 1);
    long index = cells.globalCell().applyAsLong(cell);
    if (index < extent.seedIndex) {
      extent.seedIndex = index;
      extent.seed = cell;
    }
  }

  private int visitNeighbours(int cell, int[] queue, int queued) {
    int end = queued;
    for (int side = 4 * cell; side < 4 * cell + 4; side++) {
      int other = otherSide(side);
      if (other < 0) {
        continue;
      }
      int neighbour = other >> 2;
      int facing = facing(side);
      if (patchOf[neighbour] < 0) {
        patchOf[neighbour] = patchOf[cell];
        turns[neighbour] = (byte) ((facing + 2 - other) & 3);
        centreX[neighbour] = centreX[cell] + 2 * STEP_X[facing];
        centreY[neighbour] = centreY[cell] + 2 * STEP_Y[facing];
        queue[end++] = neighbour;
      } else if (facing(other) != (facing ^ 2)) {
        irregular = true;
      } else if (x(other) != x(side) || y(other) != y(side)) {
        seams.add(side);
      }
    }
    return end;
  }

  /**
   * Tells whether a walk around a vertex or a hole came back turned, or an edge has three cells.
   */
  boolean isIrregular() {
    return irregular;
  }

  int count() {
    return extents.size();
  }

  /** Returns the sides at which a patch meets itself at another place of its lattice. */
  int[] seams() {
    return seams.toArray();
  }

  int sideOf(int node) {
    return sides[2 * node];
  }

  int otherSide(int side) {
    int at = 2 * edges[side];
    return sides[at] == side ? sides[at + 1] : sides[at];
  }

  int patch(int side) {
    return patchOf[side >> 2];
  }

  int facing(int side) {
    return (side + turns[side >> 2]) & 3;
  }

  int x(int side) {
    return centreX[side >> 2] + STEP_X[facing(side)];
  }

  int y(int side) {
    return centreY[side >> 2] + STEP_Y[facing(side)];
  }

  /** Describes a patch for the other subdomains, given the nodes' positions in space. */
  Outline outline(int patch, double[] positions, int dimension) {
    Extent extent = extents.get(patch);
    int seed = extent.seed;
    double[][] axes = new double[2][3];
    for (int side = 4 * seed; side < 4 * seed + 4; side++) {
      for (int axis = 0; axis < dimension; axis++) {
        double position = positions[edges[side] * dimension + axis];
        axes[0][axis] += STEP_X[facing(side)] * position;
        axes[1][axis] += STEP_Y[facing(side)] * position;
      }
    }
    return new Outline(
        extent.seedIndex,
        new int[] {centreX[seed], centreY[seed]},
        new int[] {extent.west, extent.south, extent.east, extent.north},
        new int[] {heading(axes[0]), heading(axes[1])});
  }

  /** Returns 1, 2 or 3 for a vector that runs mostly along x, y or z, negated if against it. */
  private static int heading(double[] vector) {
    int main = 0;
    for (int axis = 1; axis < 3; axis++) {
      main = Math.abs(vector[axis]) > Math.abs(vector[main]) ? axis : main;
    }
    return vector[main] < 0 ? -main - 1 : main + 1;
  }
}
