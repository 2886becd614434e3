package org.tesserafem.assembly.internal.space;

import org.tesserafem.assembly.internal.element.Continuity;
import org.tesserafem.assembly.internal.element.PhysicalFacet;
import org.tesserafem.assembly.internal.element.Placement;
import org.tesserafem.mesh.internal.CellBlock;
import org.tesserafem.mesh.internal.CellType;
import org.tesserafem.mesh.internal.MeshData;

/** Finds where in space the matrix nodes lie. */
final class NodePositions {
  private NodePositions() {}

  /** Returns the mesh's coordinates in a new order. */
  static double[] moved(MeshData mesh, int[] newIndex) {
    int dimension = mesh.spaceDimension();
    double[] from = mesh.coordinates();
    double[] positions = new double[from.length];
    for (int node = 0; node < newIndex.length; ) {
      int end = endOfRun(newIndex, node);
      System.arraycopy(
          from, node * dimension, positions, newIndex[node] * dimension, (end - node) * dimension);
      node = end;
    }
    return positions;
  }

  private static int endOfRun(int[] newIndex, int start) {
    int end = start + 1;
    while (end < newIndex.length && newIndex[end] == newIndex[end - 1] + 1) {
      end++;
    }
    return end;
  }

  /** Returns each unknown's image under its cell's map; on a nonconforming facet, the centroid. */
  static double[] mapped(Layout layout, int[][] tables, int nodeCount) {
    int dimension = layout.mesh().spaceDimension();
    double[] positions = new double[Math.multiplyExact(nodeCount, dimension)];
    boolean[] placed = new boolean[nodeCount];
    for (int block = 0; block < tables.length; block++) {
      CellBlock cells = layout.mesh().blocks().get(block);
      CellType geometry = layout.geometry(block);
      int width = layout.width(block);
      for (int channel = 0; channel < layout.channels(); channel++) {
        Placement placement = layout.placement(channel, block);
        for (int a = 0; a < placement.size(); a++) {
          double[] weights = geometry.basis().values(placement.location(a));
          boolean centroid =
              placement.continuity() == Continuity.NONCONFORMING
                  && placement.verticesOf(a).length == 4;
          int column = layout.column(channel, block) + a;
          for (int cell = 0; cell < cells.cellCount(); cell++) {
            int node = tables[block][cell * width + column];
            if (!placed[node] && centroid) {
              double[][] vertices = layout.cellCoordinates(block, cell, geometry.vertexCount());
              PhysicalFacet facet =
                  new PhysicalFacet(geometry.shape(), placement.facetOf(a), vertices);
              System.arraycopy(facet.centroid(), 0, positions, node * dimension, dimension);
            } else if (!placed[node]) {
              blend(layout.mesh(), cells, cell, weights, positions, node);
            }
            placed[node] = true;
          }
        }
      }
    }
    return positions;
  }

  private static void blend(
      MeshData mesh, CellBlock cells, int cell, double[] weights, double[] positions, int node) {
    int dimension = mesh.spaceDimension();
    for (int k = 0; k < weights.length; k++) {
      int from = cells.nodes()[cell * cells.type().nodeCount() + k] * dimension;
      for (int axis = 0; weights[k] != 0 && axis < dimension; axis++) {
        positions[node * dimension + axis] += weights[k] * mesh.coordinates()[from + axis];
      }
    }
  }
}
