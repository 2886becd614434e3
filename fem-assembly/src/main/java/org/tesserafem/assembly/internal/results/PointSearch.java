package org.tesserafem.assembly.internal.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.tesserafem.assembly.internal.quadrature.Points;
import org.tesserafem.assembly.internal.space.Layout;
import org.tesserafem.base.internal.IntList;
import org.tesserafem.mesh.CellShape;
import org.tesserafem.mesh.internal.CellBlock;
import org.tesserafem.mesh.internal.CellType;
import org.tesserafem.mesh.internal.MeshData;

/** Finds the cells of a piece that hold a point, or that come nearest to it. */
public final class PointSearch {
  /** A point this close to a cell, relative to the cell's size, is in it. */
  private static final double TOUCHING = 1e-9;

  private static final int NEWTON_STEPS = 25;

  /**
   * The point of one cell that is nearest to the one sought.
   *
   * @param distance exactly 0 if the cell holds the point
   * @param size how far the cell reaches from its first vertex
   */
  public record Hit(int cell, double[] reference, double distance, double size) {}

  private final Layout layout;
  private final double[] target;
  private final IntList candidates = new IntList();

  /** Takes three coordinates; those that the mesh lacks are ignored. */
  public PointSearch(Layout layout, double[] point) {
    this.layout = layout;
    MeshData mesh = layout.mesh();
    target = Arrays.copyOf(Arrays.copyOf(point, mesh.spaceDimension()), 3);
    byte[] sides = new byte[mesh.nodeCount()];
    int nearest = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int node = 0; node < sides.length; node++) {
      double square = classify(mesh.coordinates(), mesh.spaceDimension(), node, sides);
      if (square < least) {
        least = square;
        nearest = node;
      }
    }
    sides[nearest] = 0;
    for (CellBlock block : mesh.blocks()) {
      int width = block.type().nodeCount();
      for (int cell = 0, count = block.cellCount(); cell < count; cell++) {
        if (surrounds(block.nodes(), cell * width, width, sides)) {
          candidates.add(block.firstCell() + cell);
        }
      }
    }
  }

  /** Notes on which sides of the point a node lies, and returns its squared distance. */
  private double classify(double[] coordinates, int dimension, int node, byte[] sides) {
    double square = 0;
    int side = 0;
    for (int axis = 0; axis < dimension; axis++) {
      double offset = coordinates[node * dimension + axis] - target[axis];
      square += offset * offset;
      side = (side << 2) | (offset < 0 ? 1 : offset > 0 ? 2 : 0);
    }
    sides[node] = (byte) side;
    return square;
  }

  private static boolean surrounds(int[] nodes, int first, int width, byte[] sides) {
    int common = -1;
    for (int k = first; k < first + width; k++) {
      common &= sides[nodes[k]];
    }
    return common == 0;
  }

  /** Returns the nearest points within candidate cells; with {@code rims}, on their rims too. */
  public List<Hit> hits(boolean rims) {
    List<Hit> hits = new ArrayList<>();
    MeshData mesh = layout.mesh();
    for (int cell : candidates.toArray()) {
      int block = mesh.blockOf(cell);
      CellType type = layout.geometry(block);
      double[][] nodes =
          layout.cellCoordinates(
              block, cell - mesh.blocks().get(block).firstCell(), type.nodeCount());
      for (int dimension = mesh.dimension();
          dimension >= (rims ? 0 : mesh.dimension());
          dimension--) {
        for (int entity = 0; entity < type.shape().entityCount(dimension); entity++) {
          nearestOn(cell, type, nodes, dimension, entity).ifPresent(hits::add);
        }
      }
    }
    return hits;
  }

  /** Gauss-Newton within one entity's own directions. */
  private Optional<Hit> nearestOn(
      int cell, CellType type, double[][] nodes, int dimension, int entity) {
    CellShape shape = type.shape();
    double[][] offsets = new double[nodes.length][];
    Arrays.setAll(offsets, k -> Points.difference(nodes[k], nodes[0]));
    double[] goal = Points.difference(target, nodes[0]);
    double[][] directions = directions(shape, dimension, entity);
    double[] point = shape.centre(dimension, entity);
    double moved = dimension;
    for (int step = 0; step < NEWTON_STEPS && moved > 1e-13; step++) {
      double[][] axes = type.basis().gradients(point);
      double[][] tangents = new double[dimension][];
      Arrays.setAll(tangents, k -> Points.blend(Points.blend(directions[k], axes), offsets));
      Optional<double[][]> duals = Points.duals(tangents);
      if (duals.isEmpty()) {
        return Optional.empty();
      }
      double[] gap = Points.difference(goal, Points.blend(type.basis().values(point), offsets));
      moved = 0;
      for (int k = 0; k < dimension; k++) {
        double length = Points.dot(duals.get()[k], gap);
        Points.addScaled(point, length, directions[k]);
        moved += Math.abs(length);
      }
    }
    for (double share : CellType.linear(shape).basis().values(point)) {
      if (!(share >= -TOUCHING)) {
        return Optional.empty();
      }
    }
    double size = 0;
    for (double[] offset : offsets) {
      size = Math.max(size, Points.norm(offset));
    }
    double distance =
        Points.norm(Points.difference(goal, Points.blend(type.basis().values(point), offsets)));
    return Optional.of(new Hit(cell, point, distance <= TOUCHING * size ? 0 : distance, size));
  }

  private static double[][] directions(CellShape shape, int dimension, int entity) {
    int[] vertices = shape.entity(dimension, entity);
    double[][] directions = new double[dimension][shape.dimension()];
    for (int k = 0; k < dimension; k++) {
      if (dimension == shape.dimension()) {
        directions[k][k] = 1;
      } else {
        int end = vertices[k == 0 ? 1 : vertices.length - 1];
        directions[k] = Points.difference(shape.vertex(end), shape.vertex(vertices[0]));
      }
    }
    return directions;
  }
}
