package org.tesserafem.assembly.internal.space;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.tesserafem.assembly.form.Value;
import org.tesserafem.assembly.internal.element.PhysicalFacet;
import org.tesserafem.assembly.internal.element.Placement;
import org.tesserafem.assembly.internal.expression.BatchEvaluator;
import org.tesserafem.assembly.internal.expression.Expression;
import org.tesserafem.assembly.internal.lanes.Lanes;
import org.tesserafem.mesh.internal.CellBlock;

/** Turns functions of position into unknowns. */
public final class Interpolation {
  private static final int CHUNK = 256;

  private Interpolation() {}

  /** Returns the unknowns that one component takes from a function at the given nodes. */
  public static double[] unknowns(
      Space space, int component, Value value, double time, int[] nodes) {
    Layout layout = space.layout();
    double[] found =
        atPoints(
            space.positions(), layout.mesh().spaceDimension(), nodes, new double[3], value, time);
    int channel = layout.channelOf(component);
    for (int block = 0; block < layout.mesh().blocks().size(); block++) {
      Placement placement = layout.placement(channel, block);
      for (int a = 0; a < placement.size(); a++) {
        if (placement.isMean(a) && Expression.variesInSpace(value)) {
          replaceByMeans(
              space,
              channel,
              block,
              a,
              p -> new double[] {value.at(p[0], p[1], p[2], time)},
              nodes,
              found);
        }
      }
    }
    return found;
  }

  private static void replaceByMeans(
      Space space,
      int channel,
      int block,
      int unknown,
      UnaryOperator<double[]> function,
      int[] nodes,
      double[] found) {
    Layout layout = space.layout();
    int[] wanted = new int[space.nodeCount()];
    for (int k = 0; k < nodes.length; k++) {
      wanted[nodes[k]] = k + 1;
    }
    CellBlock cells = layout.mesh().blocks().get(block);
    int facet = layout.placement(channel, block).facetOf(unknown);
    int width = layout.width(block);
    int column = layout.column(channel, block) + unknown;
    for (int cell = 0; cell < cells.cellCount(); cell++) {
      int k = wanted[space.table(block)[cell * width + column]] - 1;
      if (k >= 0) {
        double[][] vertices = layout.cellCoordinates(block, cell, cells.type().vertexCount());
        found[k] = new PhysicalFacet(cells.type().shape(), facet, vertices).mean(function)[0];
      }
    }
  }

  /** Returns a function's values at some of the points, whose coordinates count from an origin. */
  public static double[] atPoints(
      double[] coordinates,
      int dimension,
      int[] points,
      double[] origin,
      Value value,
      double time) {
    double[] found = new double[points.length];
    if (!Expression.variesInSpace(value)) {
      Arrays.fill(found, value.at(0, 0, 0, time));
      return found;
    }
    BatchEvaluator evaluator = new BatchEvaluator(value, CHUNK);
    double[][] position = new double[3][CHUNK];
    double[] ones = new double[CHUNK];
    Arrays.fill(ones, 1);
    int[] chunk = new int[CHUNK];
    double[] out = new double[CHUNK];
    for (int from = 0; from < points.length; from += CHUNK) {
      int n = Math.min(CHUNK, points.length - from);
      System.arraycopy(points, from, chunk, 0, n);
      for (int axis = 0; axis < dimension; axis++) {
        Lanes.gather(position[axis], coordinates, chunk, dimension, axis, n);
        Lanes.sum(position[axis], position[axis], -origin[axis], ones, n);
      }
      evaluator.evaluate(position, time, out, n);
      System.arraycopy(out, 0, found, from, n);
    }
    return found;
  }

  /** Returns the numbers from 0 up to {@code count}. */
  public static int[] range(int count) {
    int[] all = new int[count];
    for (int i = 0; i < count; i++) {
      all[i] = i;
    }
    return all;
  }
}
