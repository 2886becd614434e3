package org.tesserafem.simulation.internal.picture;

import java.util.Arrays;
import org.tesserafem.mesh.internal.CellBlock;
import org.tesserafem.mesh.internal.GroupData;
import org.tesserafem.mesh.internal.MeshData;

/**
 * How much each vertex says of the body's shape: 0 within, 1 on a smooth boundary, 2 or 3 where
 * boundary facets of as many directions meet.
 */
final class Sharpness {
  private static final int MOST = 3;

  /** The cosine of the least angle that tells two directions apart. */
  private static final double ALIKE = 0.8;

  private final MeshData mesh;
  private final byte[] ranks;

  /** For each vertex on the boundary, one more than its place among the directions. */
  private final int[] places;

  private float[] directions = new float[64 * 3 * MOST];
  private int used;
  private final double[] one = new double[3];
  private final double[] other = new double[3];
  private final double[] direction = new double[3];

  private Sharpness(MeshData mesh) {
    this.mesh = mesh;
    ranks = new byte[mesh.nodeCount()];
    places = new int[ranks.length];
  }

  static byte[] of(MeshData mesh) {
    Sharpness sharpness = new Sharpness(mesh);
    GroupData exterior = mesh.exterior();
    for (int k = 0; k < exterior.size(); k++) {
      sharpness.addFacet(exterior.members()[k], exterior.entities()[k]);
    }
    return sharpness.ranks;
  }

  /** An edge counts by its tangent, and a face by its normal. */
  private void addFacet(int cell, int facet) {
    CellBlock block = mesh.blocks().get(mesh.blockOf(cell));
    int[] corners = block.type().shape().entity(mesh.dimension() - 1, facet);
    int first = block.node(cell, corners[0]);
    if (corners.length == 2) {
      span(first, block.node(cell, corners[1]), direction);
    } else {
      span(first, block.node(cell, corners[1]), one);
      span(first, block.node(cell, corners[2]), other);
      direction[0] = one[1] * other[2] - one[2] * other[1];
      direction[1] = one[2] * other[0] - one[0] * other[2];
      direction[2] = one[0] * other[1] - one[1] * other[0];
    }
    double x = direction[0];
    double y = direction[1];
    double z = direction[2];
    double length = Math.sqrt(x * x + y * y + z * z);
    for (int corner : corners) {
      meet(block.node(cell, corner), x / length, y / length, z / length);
    }
  }

  private void span(int from, int to, double[] into) {
    int width = mesh.spaceDimension();
    double[] coordinates = mesh.coordinates();
    for (int axis = 0; axis < width; axis++) {
      into[axis] = coordinates[to * width + axis] - coordinates[from * width + axis];
    }
  }

  private void meet(int node, double x, double y, double z) {
    if (places[node] == 0) {
      places[node] = ++used;
      if (used * 3 * MOST > directions.length) {
        directions = Arrays.copyOf(directions, 2 * directions.length);
      }
    }
    int at = (places[node] - 1) * 3 * MOST;
    for (int known = 0; known < ranks[node]; known++, at += 3) {
      if (Math.abs(x * directions[at] + y * directions[at + 1] + z * directions[at + 2]) > ALIKE) {
        return;
      }
    }
    if (ranks[node] < MOST) {
      ranks[node]++;
      directions[at] = (float) x;
      directions[at + 1] = (float) y;
      directions[at + 2] = (float) z;
    }
  }
}
