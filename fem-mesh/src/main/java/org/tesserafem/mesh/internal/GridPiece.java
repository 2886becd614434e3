package org.tesserafem.mesh.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.tesserafem.base.internal.IntList;
import org.tesserafem.mesh.CellShape;

/**
 * An index box of a {@link Grid}, numbered like a grid of its own. It has every group of the whole
 * mesh, and the very same coordinates. A node's or cell's tag is its global index plus 1.
 */
public final class GridPiece {
  private final Grid grid;
  private final int[] lo = {0, 0, 0};
  private final int[] blocks = {1, 1, 1};
  private final int[] nodes = {1, 1, 1};
  private final int[] gridBlocks = {1, 1, 1};
  private final int[] gridNodes = {1, 1, 1};
  private final int[] corners;
  private final int cellsPerBlock;
  private final MeshData mesh;

  GridPiece(Grid grid, int[] from, int[] to) {
    this.grid = grid;
    corners = corners(grid.type().shape());
    cellsPerBlock = grid.cellsPerBlock();
    int[] counts = grid.counts();
    for (int axis = 0; axis < counts.length; axis++) {
      Objects.checkFromToIndex(from[axis], to[axis], counts[axis]);
      lo[axis] = from[axis];
      blocks[axis] = to[axis] - from[axis];
      gridBlocks[axis] = counts[axis];
      gridNodes[axis] = grid.nodesAlong(axis);
      nodes[axis] = Math.min(blocks[axis] + 1, gridNodes[axis]);
    }
    if (product(blocks) == 0) {
      Arrays.fill(blocks, 0);
      Arrays.fill(nodes, 0);
    }
    MeshLimits.check(grid.name(), product(nodes), product(blocks) * cellsPerBlock, grid.type());
    List<GroupData> sides = new ArrayList<>();
    for (int side = 0; side < grid.sideCount(); side++) {
      sides.add(side(side));
    }
    mesh =
        new MeshData(
            counts.length,
            coordinates(),
            List.of(new CellBlock(grid.type(), 0, connectivity())),
            sides,
            new MeshLabels(
                grid.name(), node -> globalNode(node) + 1, cell -> globalCell(cell) + 1, List.of()),
            GridPiece::joinSides);
  }

  public MeshData mesh() {
    return mesh;
  }

  /** Returns the count of this piece's nodes along an axis. */
  public int nodesAlong(int axis) {
    return nodes[axis];
  }

  /** Returns a node's index in the whole mesh. */
  public long globalNode(int node) {
    return globalIndex(node, nodes, gridNodes);
  }

  /** Returns a cell's index in the whole mesh. */
  public long globalCell(int cell) {
    return globalIndex(cell / cellsPerBlock, blocks, gridBlocks) * cellsPerBlock
        + cell % cellsPerBlock;
  }

  private long globalIndex(int index, int[] here, int[] whole) {
    int row = index / here[0];
    int j = (lo[1] + row % here[1]) % whole[1];
    long k = (long) lo[2] + row / here[1];
    return (k * whole[1] + j) * whole[0] + lo[0] + index % here[0];
  }

  /** Returns the nodes of a block's cells in turn, as corners x + 2 y + 4 z of the unit cube. */
  static int[] corners(CellShape shape) {
    return switch (shape) {
      case TRIANGLE -> new int[] {0, 1, 3, 0, 3, 2};
      case QUADRILATERAL -> new int[] {0, 1, 3, 2};
      case TETRAHEDRON ->
          new int[] {0, 1, 3, 7, 0, 5, 1, 7, 0, 3, 2, 7, 0, 2, 6, 7, 0, 4, 5, 7, 0, 6, 4, 7};
      case WEDGE -> new int[] {0, 1, 3, 4, 5, 7, 0, 3, 2, 4, 7, 6};
      case HEXAHEDRON -> new int[] {0, 1, 3, 2, 4, 5, 7, 6};
      case LINE -> throw new IllegalArgumentException("no grid of lines");
    };
  }

  private static long product(int[] counts) {
    return (long) counts[0] * counts[1] * counts[2];
  }

  private double[] coordinates() {
    int dimension = grid.dimension();
    double[] coordinates = new double[(int) product(nodes) * dimension];
    double[] first = new double[nodes[0]];
    for (int i = 0; i < first.length; i++) {
      first[i] = grid.position(0, lo[0] + i);
    }
    for (int row = 0; row < nodes[1] * nodes[2]; row++) {
      int at = row * nodes[0] * dimension;
      double second = grid.position(1, lo[1] + row % nodes[1]);
      if (grid.isPolar()) {
        fillRay(coordinates, at, first, sine(second, 1), sine(second, 0));
      } else {
        double third = dimension == 3 ? grid.position(2, lo[2] + row / nodes[1]) : 0;
        fillRow(coordinates, at, dimension, first, second, third);
      }
    }
    return coordinates;
  }

  /**
   * Returns the sine of an angle plus some quarter turns, so that nodes lie on the axes exactly.
   */
  static double sine(double degrees, int addedQuarters) {
    int quarters = (int) Math.rint(degrees / 90);
    double rest = Math.toRadians(degrees - 90 * quarters);
    int quadrant = (quarters + addedQuarters) % 4;
    double value = quadrant % 2 == 0 ? StrictMath.sin(rest) : StrictMath.cos(rest);
    return quadrant < 2 ? value : 0 - value;
  }

  private static void fillRay(double[] target, int at, double[] radii, double cos, double sin) {
    for (int i = 0; i < radii.length; i++) {
      target[at + 2 * i] = radii[i] * cos;
      target[at + 2 * i + 1] = radii[i] * sin;
    }
  }

  private static void fillRow(double[] target, int at, int width, double[] x, double y, double z) {
    for (int i = 0; i < x.length; i++) {
      int node = at + width * i;
      target[node + width - 1] = z;
      target[node + 1] = y;
      target[node] = x[i];
    }
  }

  private int[] connectivity() {
    int[] row = new int[blocks[0] * corners.length];
    for (int at = 0; at < row.length; at++) {
      int corner = corners[at % corners.length];
      row[at] =
          at / corners.length
              + (corner & 1)
              + nodes[0] * ((corner >> 1 & 1) + nodes[1] * (corner >> 2));
    }
    int[] all = new int[row.length * blocks[1] * blocks[2]];
    int reached = 0;
    for (int r = 0; r < blocks[1] * blocks[2]; r++) {
      int firstNode = nodes[0] * (r % blocks[1] + nodes[1] * (r / blocks[1]));
      shift(row, firstNode - reached);
      reached = firstNode;
      System.arraycopy(row, 0, all, r * row.length, row.length);
    }
    if (nodes[1] == blocks[1]) {
      // A closed ring's last row of blocks ends on the first row of nodes.
      for (int at = all.length - row.length; at < all.length; at++) {
        all[at] %= nodes[0] * nodes[1];
      }
    }
    return all;
  }

  private static void shift(int[] values, int by) {
    for (int i = 0; i < values.length; i++) {
      values[i] += by;
    }
  }

  private GroupData side(int side) {
    int axis = side / 2;
    boolean upper = side % 2 == 1;
    boolean reached = upper ? lo[axis] + blocks[axis] == gridBlocks[axis] : lo[axis] == 0;
    int[] stride = {
      cellsPerBlock, cellsPerBlock * blocks[0], cellsPerBlock * blocks[0] * blocks[1]
    };
    int inner = axis == 0 ? 1 : 0;
    int outer = axis == 2 ? 1 : 2;
    int[] facets = facetsOnSide(grid, axis, side % 2);
    int[] cells = new int[reached ? blocks[inner] * blocks[outer] * facets.length : 0];
    byte[] entities = new byte[cells.length];
    int layer = upper ? (blocks[axis] - 1) * stride[axis] : 0;
    for (int at = 0; at < cells.length; at++) {
      int block = at / facets.length;
      int facet = facets[at % facets.length];
      cells[at] =
          layer
              + block % blocks[inner] * stride[inner]
              + block / blocks[inner] * stride[outer]
              + facet / 8;
      entities[at] = (byte) (facet % 8);
    }
    return new GroupData(grid.sideName(side), 0, grid.dimension() - 1, cells, entities);
  }

  /** Returns 8 cell + facet for the facets that lie in one side of a block. */
  static int[] facetsOnSide(Grid grid, int axis, int end) {
    CellShape shape = grid.type().shape();
    int[] corners = corners(shape);
    int facetDimension = shape.dimension() - 1;
    IntList facets = new IntList();
    for (int cell = 0; cell < grid.cellsPerBlock(); cell++) {
      for (int facet = 0; facet < shape.entityCount(facetDimension); facet++) {
        boolean inSide = true;
        for (int vertex : shape.entity(facetDimension, facet)) {
          inSide &= (corners[cell * shape.entityCount(0) + vertex] >> axis & 1) == end;
        }
        if (inSide) {
          facets.add(8 * cell + facet);
        }
      }
    }
    return facets.toArray();
  }

  static GroupData joinSides(MeshData mesh) {
    int size = 0;
    for (GroupData side : mesh.declaredGroups()) {
      size += side.size();
    }
    int[] cells = new int[size];
    byte[] entities = new byte[size];
    int at = 0;
    for (GroupData side : mesh.declaredGroups()) {
      System.arraycopy(side.members(), 0, cells, at, side.size());
      System.arraycopy(side.entities(), 0, entities, at, side.size());
      at += side.size();
    }
    return new GroupData(GroupData.BOUNDARY, 0, mesh.dimension() - 1, cells, entities);
  }
}
