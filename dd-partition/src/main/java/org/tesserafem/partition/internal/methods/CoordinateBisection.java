package org.tesserafem.partition.internal.methods;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tesserafem.mesh.internal.Grid;
import org.tesserafem.mesh.internal.MeshData;
import org.tesserafem.partition.internal.IndexBox;
import org.tesserafem.partition.internal.Partitioner;

/**
 * Recursive coordinate bisection (Berger and Bokhari, 1987) for any count of parts: each plane
 * shares out the weight in the ratio of the parts on its two sides.
 */
public final class CoordinateBisection implements Partitioner {
  private static final double BOX_IMBALANCE = 1.05;

  /** One per cent of imbalance is as bad as this many per cent of interface. */
  private static final double IMBALANCE_COST = 10;

  public CoordinateBisection() {}

  @Override
  public String name() {
    return "rcb";
  }

  @Override
  public int[] partition(MeshData mesh, int parts, int @Nullable [] cellWeights) {
    return new Centroids(mesh, cellWeights).bisect(parts);
  }

  @Override
  public List<IndexBox> cut(Grid grid, int parts) {
    List<IndexBox> boxes = new ArrayList<>();
    return bisect(grid, IndexBox.of(grid), parts, boxes)
        ? Slices.ifBalanced(boxes, grid, BOX_IMBALANCE)
        : List.of();
  }

  /** Returns false if a single block is left for several parts. */
  private static boolean bisect(Grid grid, IndexBox box, int parts, List<IndexBox> boxes) {
    if (parts == 1) {
      boxes.add(box);
      return true;
    }
    int lowerParts = parts / 2;
    double share = (double) lowerParts / parts;
    int bestAxis = -1;
    int bestLayers = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int axis = grid.dimension() - 1; axis >= 0; axis--) {
      int extent = box.extent(axis);
      int layers = (int) Math.max(1, Math.round(share * extent));
      double fraction = (double) layers / extent;
      double excess = Math.max(fraction / share, (1 - fraction) / (1 - share)) - 1;
      int planes = grid.isPeriodic(axis) && extent == grid.nodesAlong(axis) ? 2 : 1;
      double cost = (1 + IMBALANCE_COST * excess) * planes / extent;
      if (extent > 1 && cost * Slices.TIE < least) {
        bestAxis = axis;
        bestLayers = layers;
        least = cost;
      }
    }
    return bestAxis >= 0
        && bisect(grid, box.slice(bestAxis, 0, bestLayers), lowerParts, boxes)
        && bisect(
            grid, box.slice(bestAxis, bestLayers, box.extent(bestAxis)), parts - lowerParts, boxes);
  }
}
