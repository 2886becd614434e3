package org.tesserafem.krylov.internal.schwarz;

import java.util.Arrays;
import org.tesserafem.base.InputException;
import org.tesserafem.base.internal.IntList;
import org.tesserafem.linalg.internal.BlockMatrix;

/**
 * A matrix read as one stencil on a uniform rectangle or box of nodes, with zeros all round it.
 *
 * @param nodes the matrix's row at each point, with the first axis running fastest
 * @param counts the points along each axis; the longest comes last
 * @param stencil the entry for each set of axes along which a neighbour is one step away, either
 *     way
 * @param loners the other rows, which have nothing but their diagonal, such as the fixed ones
 */
record Lattice(int[] nodes, int[] counts, double[] stencil, int[] loners) {
  /** Entries that differ by less than this share of the diagonal count as equal. */
  private static final double SAME_ENTRY = 1e-8;

  /** A node this near to a point of the lattice, in steps, lies on it. */
  private static final double ON_POINT = 1e-6;

  /** Reads a scalar matrix, or throws an {@link InputException} with the reason why it cannot. */
  static Lattice of(BlockMatrix a, double[] positions, int dimension) {
    IntList coupled = new IntList();
    IntList loners = new IntList();
    for (int i = 0; i < a.rowCount(); i++) {
      (isCoupled(a, i) ? coupled : loners).add(i);
    }
    int[] rows = coupled.toArray();
    if (rows.length == 0) {
      return new Lattice(rows, new int[] {0}, new double[2], loners.toArray());
    }
    double[] points = new double[rows.length * dimension];
    Arrays.setAll(points, e -> positions[rows[e / dimension] * dimension + e % dimension]);
    Box box = Box.around(points, rows.length, dimension);
    int[] counts = new int[dimension];
    int[][] index = new int[dimension][a.rowCount()];
    int longest = 0;
    for (int axis = 0; axis < dimension; axis++) {
      counts[axis] = number(box, points, axis, rows, index[axis]);
      longest = counts[axis] >= counts[longest] ? axis : longest;
    }
    int[] lastIndex = index[longest];
    index[longest] = index[dimension - 1];
    index[dimension - 1] = lastIndex;
    int lastCount = counts[longest];
    counts[longest] = counts[dimension - 1];
    counts[dimension - 1] = lastCount;
    int[] nodes = arrange(rows, counts, index);
    return new Lattice(nodes, counts, stencil(a, nodes, counts, index), loners.toArray());
  }

  private static boolean isCoupled(BlockMatrix a, int row) {
    for (int k = a.rowStart()[row]; k < a.rowStart()[row + 1]; k++) {
      if (a.columns()[k] != row && a.values()[k] != 0) {
        return true;
      }
    }
    return false;
  }

  /** Gives each row its index along an axis, and returns the count of indices. */
  private static int number(Box box, double[] points, int axis, int[] rows, int[] index) {
    int dimension = points.length / rows.length;
    double step = Double.POSITIVE_INFINITY;
    double slack = box.slack();
    for (int i = 0; i < rows.length; i++) {
      double offset = points[i * dimension + axis] - box.low(axis);
      step = offset > slack ? Math.min(step, offset) : step;
    }
    double steps = Math.rint(box.side(axis) / step);
    for (int i = 0; i < rows.length && steps > 0; i++) {
      double at = (points[i * dimension + axis] - box.low(axis)) / box.side(axis) * steps;
      if (steps >= rows.length || Math.abs(at - Math.rint(at)) > ON_POINT) {
        throw new InputException("its nodes are not evenly spaced along the axes");
      }
      index[rows[i]] = (int) Math.rint(at);
    }
    return (int) steps + 1;
  }

  private static int[] arrange(int[] rows, int[] counts, int[][] index) {
    boolean full = Arrays.stream(counts).asDoubleStream().reduce(1, (x, y) -> x * y) == rows.length;
    int[] nodes = new int[rows.length];
    Arrays.fill(nodes, -1);
    for (int row : rows) {
      int point = 0;
      for (int axis = counts.length - 1; axis >= 0; axis--) {
        point = point * counts[axis] + index[axis][row];
      }
      if (!full || nodes[point] >= 0) {
        throw new InputException("its free nodes do not fill a rectangle or a box, one to a point");
      }
      nodes[point] = row;
    }
    return nodes;
  }

  /** Takes the stencil from the first corner, and checks every row against it. */
  private static double[] stencil(BlockMatrix a, int[] nodes, int[] counts, int[][] index) {
    double[] stencil = new double[1 << counts.length];
    for (int k = a.rowStart()[nodes[0]]; k < a.rowStart()[nodes[0] + 1]; k++) {
      int axes = stepAxes(index, nodes[0], a.columns()[k]);
      if (axes >= 0 && a.values()[k] != 0) {
        stencil[axes] = a.values()[k];
      }
    }
    double slack = SAME_ENTRY * Math.abs(stencil[0]);
    for (int row : nodes) {
      if (!(misfit(a, row, stencil, counts, index) <= slack)) {
        throw new InputException(
            "its rows are not all one stencil of nearest neighbours that is the same in a mirror,"
                + " as with a free side, a varying coefficient, convection or a quadratic element");
      }
    }
    return stencil;
  }

  /** Returns how far a row is from the stencil, entries that it lacks included. */
  private static double misfit(
      BlockMatrix a, int row, double[] stencil, int[] counts, int[][] index) {
    double misfit = 0;
    for (int axes = 0; axes < stencil.length; axes++) {
      int neighbours = 1;
      for (int axis = 0; axis < counts.length; axis++) {
        int at = index[axis][row];
        neighbours *=
            (axes >> axis & 1) == 0 ? 1 : (at > 0 ? 1 : 0) + (at + 1 < counts[axis] ? 1 : 0);
      }
      misfit += neighbours * Math.abs(stencil[axes]);
    }
    for (int k = a.rowStart()[row]; k < a.rowStart()[row + 1]; k++) {
      if (a.values()[k] != 0) {
        int axes = stepAxes(index, row, a.columns()[k]);
        double expected = axes < 0 ? 0 : stencil[axes];
        misfit += Math.abs(a.values()[k] - expected) - Math.abs(expected);
      }
    }
    return misfit;
  }

  /** Returns the set of axes along which two rows are one step apart, or -1 if they are further. */
  private static int stepAxes(int[][] index, int row, int other) {
    int axes = 0;
    for (int axis = 0; axis < index.length; axis++) {
      int distance = Math.abs(index[axis][row] - index[axis][other]);
      if (distance > 1) {
        return -1;
      }
      axes |= distance << axis;
    }
    return axes;
  }
}
