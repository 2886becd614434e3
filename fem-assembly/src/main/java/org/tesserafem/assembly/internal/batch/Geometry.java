package org.tesserafem.assembly.internal.batch;

import java.util.Arrays;
import org.tesserafem.assembly.internal.lanes.Lanes;
import org.tesserafem.assembly.internal.quadrature.Rule;
import org.tesserafem.assembly.internal.space.Interpolation;
import org.tesserafem.assembly.internal.space.Layout;
import org.tesserafem.mesh.internal.CellBlock;
import org.tesserafem.mesh.internal.CellType;
import org.tesserafem.mesh.internal.MeshData;

/**
 * The map from the reference cell, for a batch of cells at the points of a rule. Affine cells read
 * only the vertices that span them, and have one Jacobian for all points.
 */
public final class Geometry {
  private final MeshData mesh;
  private final CellBlock block;
  private final CellType type;
  private final Rule rule;
  private final boolean affine;
  private final int dimension;
  private final int spaceDimension;
  private final int[] spanningNodes;
  private final double[][] nodeValues;
  private final double[][][] nodeSlopes;
  private final double[][][] nodeCurvatures;
  private final int[] indices;
  private final double[][] origin;
  private final double[][][] offsets;
  private final Jacobians[] jacobians;
  private final double[][][] positions;
  private final double[][] weights;
  private final boolean[] positionKnown;
  private final boolean[] weightKnown;
  private int count;

  Geometry(Layout layout, int blockIndex, Rule rule, boolean affine, int capacity) {
    mesh = layout.mesh();
    block = mesh.blocks().get(blockIndex);
    type = layout.geometry(blockIndex);
    this.rule = rule;
    this.affine = affine;
    dimension = mesh.dimension();
    spaceDimension = mesh.spaceDimension();
    spanningNodes =
        affine
            ? AffineCells.axisVertices(type.shape())
            : Arrays.copyOfRange(Interpolation.range(type.nodeCount()), 1, type.nodeCount());
    nodeValues = new double[rule.size()][];
    nodeSlopes = new double[rule.size()][dimension][dimension];
    nodeCurvatures = new double[rule.size()][][];
    for (int q = 0; q < rule.size(); q++) {
      double[] point = rule.points()[q];
      nodeValues[q] = affine ? point : withoutFirst(type.basis().values(point));
      double[][] gradients = affine ? nodeSlopes[q] : type.basis().gradients(point);
      for (int axis = 0; axis < dimension; axis++) {
        if (affine) {
          nodeSlopes[q][axis][axis] = 1;
        } else {
          nodeSlopes[q][axis] = withoutFirst(gradients[axis]);
        }
      }
    }
    indices = new int[capacity];
    origin = new double[spaceDimension][capacity];
    offsets = new double[spaceDimension][spanningNodes.length][capacity];
    jacobians = new Jacobians[affine ? 1 : rule.size()];
    for (int q = 0; q < jacobians.length; q++) {
      jacobians[q] = new Jacobians(spaceDimension, rule.normal(), capacity);
    }
    positions = new double[rule.size()][3][capacity];
    weights = new double[rule.size()][capacity];
    positionKnown = new boolean[rule.size()];
    weightKnown = new boolean[rule.size()];
  }

  private static double[] withoutFirst(double[] values) {
    return Arrays.copyOfRange(values, 1, values.length);
  }

  /** Coordinates count from each cell's first vertex, so that a far-off origin costs no digits. */
  void load(int[] cells, int n) {
    count = n;
    gather(cells, 0);
    for (int axis = 0; axis < spaceDimension; axis++) {
      Lanes.gather(origin[axis], mesh.coordinates(), indices, spaceDimension, axis, n);
    }
    for (int k = 0; k < spanningNodes.length; k++) {
      gather(cells, spanningNodes[k]);
      for (int axis = 0; axis < spaceDimension; axis++) {
        Lanes.gather(offsets[axis][k], mesh.coordinates(), indices, spaceDimension, axis, n);
        Lanes.sum(offsets[axis][k], offsets[axis][k], -1, origin[axis], n);
      }
    }
    for (int q = 0; q < jacobians.length; q++) {
      jacobians[q].compute(nodeSlopes[q], offsets, n);
    }
    Arrays.fill(positionKnown, false);
    Arrays.fill(weightKnown, false);
  }

  private void gather(int[] cells, int node) {
    Lanes.gatherIndices(indices, block.nodes(), cells, block.type().nodeCount(), node, count);
  }

  public Jacobians at(int q) {
    return jacobians[affine ? 0 : q];
  }

  /** Returns x, y and z. */
  public double[][] position(int q) {
    if (!positionKnown[q]) {
      for (int axis = 0; axis < spaceDimension; axis++) {
        double[] x = positions[q][axis];
        Lanes.combine(x, nodeValues[q], offsets[axis], 0, spanningNodes.length, count);
        Lanes.sum(x, x, 1, origin[axis], count);
      }
      positionKnown[q] = true;
    }
    return positions[q];
  }

  /** Returns the share of each cell's, or facet's, measure that a point stands for. */
  public double[] weight(int q) {
    if (!weightKnown[q]) {
      Lanes.scale(weights[q], rule.weights()[q], at(q).measure(), count);
      weightKnown[q] = true;
    }
    return weights[q];
  }

  /** Sets {@code out} to one coordinate's second derivative along a pair of reference axes. */
  void curvature(int q, int axis, int pair, double[] out) {
    if (nodeCurvatures[q] == null) {
      double[][] byNode = Tabulation.curvatures(type.basis()::gradients, rule.points()[q]);
      nodeCurvatures[q] = new double[dimension * dimension][spanningNodes.length];
      for (int k = 0; k < spanningNodes.length && !affine; k++) {
        for (int p = 0; p < dimension * dimension; p++) {
          nodeCurvatures[q][p][k] = byNode[spanningNodes[k]][p];
        }
      }
    }
    Lanes.combine(out, nodeCurvatures[q][pair], offsets[axis], 0, spanningNodes.length, count);
  }

  /** Returns the longest chord of a cell along a direction, were the map affine. */
  double chord(int q, int lane, double[] direction) {
    double[][][] inverse = at(q).inverse();
    double u = 0;
    double v = 0;
    double w = 0;
    double square = 0;
    for (int axis = 0; axis < spaceDimension; axis++) {
      double component = direction[axis];
      if (component != 0) {
        double[][] row = inverse[axis];
        square += component * component;
        u += component * row[0][lane];
        v += component * row[1][lane];
        w += dimension == 3 ? component * row[2][lane] : 0;
      }
    }
    double crossings =
        switch (type.shape()) {
          case TRIANGLE, TETRAHEDRON ->
              (Math.abs(u) + Math.abs(v) + Math.abs(w) + Math.abs(u + v + w)) / 2;
          case WEDGE -> Math.max((Math.abs(u) + Math.abs(v) + Math.abs(u + v)) / 2, Math.abs(w));
          default -> Math.max(Math.max(Math.abs(u), Math.abs(v)), Math.abs(w));
        };
    return crossings == 0 ? 0 : Math.sqrt(square) / crossings;
  }
}
