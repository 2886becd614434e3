package org.tesserafem.mesh.internal.polygon;

import java.util.List;
import org.tesserafem.mesh.internal.CellBlock;
import org.tesserafem.mesh.internal.Incidence;

/** Moves each inner node to the mean of its neighbours, if the worst angle about it gains. */
final class Smoother {
  /** A node that would move by less than a hundredth of an edge is left alone. */
  private static final double SMALL_MOVE_SQUARED = 1e-4;

  private final double[] xy;
  private final int[] nodes;
  private final int width;
  private final int[] offsets;
  private final int[] cellsOfNodes;

  private Smoother(Cells cells) {
    xy = cells.xy();
    nodes = cells.nodes();
    width = cells.type().nodeCount();
    Incidence incidence =
        Incidence.nodeToCells(xy.length / 2, List.of(new CellBlock(cells.type(), 0, nodes)));
    offsets = incidence.offsets();
    cellsOfNodes = incidence.targets();
  }

  static void smooth(Cells cells, int passes) {
    Smoother smoother = new Smoother(cells);
    boolean[] fixed = new boolean[cells.xy().length / 2];
    for (int edge : cells.boundary()) {
      fixed[cells.nodes()[edge]] = true;
    }
    for (int pass = 0; pass < passes; pass++) {
      for (int node = 0; node < fixed.length; node++) {
        if (!fixed[node]) {
          smoother.relax(node);
        }
      }
    }
  }

  private void relax(int node) {
    double x = xy[2 * node];
    double y = xy[2 * node + 1];
    double dx = 0;
    double dy = 0;
    double squares = 0;
    int count = offsets[node + 1] - offsets[node];
    for (int at = offsets[node]; at < offsets[node + 1]; at++) {
      int neighbour = after(node, cellsOfNodes[at] * width);
      double ex = xy[2 * neighbour] - x;
      double ey = xy[2 * neighbour + 1] - y;
      dx += ex;
      dy += ey;
      squares += ex * ex + ey * ey;
    }
    if (dx * dx + dy * dy < SMALL_MOVE_SQUARED * squares * count) {
      return;
    }
    double before = worstAbout(node);
    for (double share = 1; share >= 0.5; share /= 2) {
      xy[2 * node] = x + share * dx / count;
      xy[2 * node + 1] = y + share * dy / count;
      if (worstAbout(node) > before) {
        return;
      }
    }
    xy[2 * node] = x;
    xy[2 * node + 1] = y;
  }

  /** Returns the node that follows one in the cell that starts at {@code first}. */
  private int after(int node, int first) {
    for (int i = 0; i + 1 < width; i++) {
      if (nodes[first + i] == node) {
        return nodes[first + i + 1];
      }
    }
    return nodes[first];
  }

  private double worstAbout(int node) {
    double worst = 1;
    for (int at = offsets[node]; at < offsets[node + 1]; at++) {
      int first = cellsOfNodes[at] * width;
      int before = nodes[first + width - 2];
      int corner = nodes[first + width - 1];
      for (int i = first; i < first + width; i++) {
        worst = Math.min(worst, squaredSine(xy, before, corner, nodes[i]));
        before = corner;
        corner = nodes[i];
      }
    }
    return worst;
  }

  /** Returns the squared sine of the angle at b, negative if the way from a to c turns right. */
  static double squaredSine(double[] xy, int a, int b, int c) {
    double ux = xy[2 * b] - xy[2 * a];
    double uy = xy[2 * b + 1] - xy[2 * a + 1];
    double vx = xy[2 * c] - xy[2 * b];
    double vy = xy[2 * c + 1] - xy[2 * b + 1];
    double cross = ux * vy - uy * vx;
    return cross * Math.abs(cross) / ((ux * ux + uy * uy) * (vx * vx + vy * vy));
  }
}
