package org.tesserafem.assembly.internal.batch;

import java.util.Arrays;
import org.tesserafem.assembly.internal.lanes.Lanes;
import org.tesserafem.mesh.CellShape;
import org.tesserafem.mesh.internal.CellBlock;
import org.tesserafem.mesh.internal.CellType;
import org.tesserafem.mesh.internal.MeshData;

/** Tells the cells whose Jacobian is constant, to within the rounding of their coordinates. */
final class AffineCells {
  private static final int CHUNK = 256;
  private static final double ROUNDING = 2e-15;
  private static final double FLATNESS = 1e-12;

  private AffineCells() {}

  /** Returns the vertex at the end of each reference axis. */
  static int[] axisVertices(CellShape shape) {
    int[] vertices =
        shape == CellShape.QUADRILATERAL || shape == CellShape.HEXAHEDRON
            ? new int[] {1, 3, 4}
            : new int[] {1, 2, 3};
    return Arrays.copyOf(vertices, shape.dimension());
  }

  /** Returns a flag per cell, or no flags if the type is always affine. */
  static boolean[] find(MeshData mesh, CellBlock cells, CellType geometry) {
    int[] axes = axisVertices(geometry.shape());
    int nodes = geometry.nodeCount();
    if (nodes == axes.length + 1) {
      return new boolean[0];
    }
    // Row k takes from node k where an affine map would put it, relative to node 0.
    double[][] defects = new double[nodes][nodes];
    for (int k = 1; k < nodes; k++) {
      defects[k][k] = 1;
      for (int axis = 0; axis < axes.length; axis++) {
        defects[k][axes[axis]] -= geometry.basis().node(k)[axis];
      }
    }
    boolean[] affine = new boolean[cells.cellCount()];
    Arrays.fill(affine, true);
    int[] chunk = new int[CHUNK];
    int[][] indices = new int[nodes][CHUNK];
    double[][] x = new double[nodes][CHUNK];
    double[] allowed = new double[CHUNK];
    double[] defect = new double[CHUNK];
    for (int from = 0; from < affine.length; from += CHUNK) {
      int n = Math.min(CHUNK, affine.length - from);
      count(chunk, from, n);
      for (int k = 0; k < nodes; k++) {
        Lanes.gatherIndices(indices[k], cells.nodes(), chunk, cells.type().nodeCount(), k, n);
      }
      for (int axis = 0; axis < mesh.spaceDimension(); axis++) {
        Lanes.clear(allowed, n);
        for (int k = 0; k < nodes; k++) {
          Lanes.gather(x[k], mesh.coordinates(), indices[k], mesh.spaceDimension(), axis, n);
          if (k > 0) {
            Lanes.sum(x[k], x[k], -1, x[0], n);
          }
          addMagnitude(allowed, k == 0 ? ROUNDING : FLATNESS / nodes, x[k], n);
        }
        for (int k = 1; k < nodes; k++) {
          if (defects[k][k] != 0) {
            Lanes.combine(defect, defects[k], x, 1, nodes, n);
            reject(affine, from, defect, allowed, n);
          }
        }
      }
    }
    return affine;
  }

  private static void count(int[] out, int from, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = from + i;
    }
  }

  private static void addMagnitude(double[] out, double factor, double[] x, int n) {
    for (int i = 0; i < n; i++) {
      out[i] += factor * Math.abs(x[i]);
    }
  }

  private static void reject(boolean[] affine, int from, double[] defect, double[] allowed, int n) {
    for (int i = 0; i < n; i++) {
      if (Math.abs(defect[i]) > allowed[i]) {
        affine[from + i] = false;
      }
    }
  }
}
