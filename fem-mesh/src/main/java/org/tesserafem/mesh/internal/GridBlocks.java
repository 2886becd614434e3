package org.tesserafem.mesh.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tesserafem.base.internal.IntList;

/**
 * Any set of a {@link Grid}'s blocks as a mesh, with nodes and cells in the order of the whole. It
 * has the groups, tags and coordinates that a {@link GridPiece} would have.
 *
 * @param nodes each node's index in the whole mesh
 * @param cells each cell's index in the whole mesh
 */
public record GridBlocks(MeshData mesh, long[] nodes, long[] cells) {
  /** Generates the blocks of these indices, which ascend. */
  public static GridBlocks of(Grid grid, long[] blocks) {
    int perBlock = grid.cellsPerBlock();
    MeshLimits.check(grid.name(), (long) blocks.length * perBlock, grid.type());
    int corners = 1 << grid.dimension();
    long[] cornerNodes = new long[blocks.length * corners];
    long[] cells = new long[blocks.length * perBlock];
    for (int b = 0; b < blocks.length; b++) {
      listCorners(grid, blocks[b], cornerNodes, b * corners);
      for (int k = 0; k < perBlock; k++) {
        cells[b * perBlock + k] = blocks[b] * perBlock + k;
      }
    }
    long[] nodes = SortedKeys.distinct(cornerNodes.clone());
    int[] pattern = GridPiece.corners(grid.type().shape());
    int[] connectivity = new int[blocks.length * pattern.length];
    int[] local = new int[corners];
    for (int b = 0; b < blocks.length; b++) {
      for (int corner = 0; corner < corners; corner += 2) {
        local[corner] = Arrays.binarySearch(nodes, cornerNodes[b * corners + corner]);
        local[corner + 1] = local[corner] + 1;
      }
      for (int k = 0; k < pattern.length; k++) {
        connectivity[b * pattern.length + k] = local[pattern[k]];
      }
    }
    List<GroupData> sides = new ArrayList<>();
    for (int side = 0; side < grid.sideCount(); side++) {
      sides.add(side(grid, blocks, side));
    }
    MeshData mesh =
        new MeshData(
            grid.dimension(),
            coordinates(grid, nodes),
            List.of(new CellBlock(grid.type(), 0, connectivity)),
            sides,
            new MeshLabels(
                grid.name(), node -> nodes[node] + 1, cell -> cells[cell] + 1, List.of()),
            GridPiece::joinSides);
    return new GridBlocks(mesh, nodes, cells);
  }

  private static void listCorners(Grid grid, long block, long[] into, int at) {
    int i = grid.layerOf(block, 0);
    int j = grid.layerOf(block, 1);
    long k = grid.dimension() == 3 ? grid.layerOf(block, 2) : 0;
    for (int corner = 0; corner < 1 << grid.dimension(); corner++) {
      long row =
          (k + (corner >> 2)) * grid.nodesAlong(1) + (j + ((corner >> 1) & 1)) % grid.nodesAlong(1);
      into[at + corner] = row * grid.nodesAlong(0) + i + (corner & 1);
    }
  }

  private static double[] coordinates(Grid grid, long[] nodes) {
    int width = grid.dimension();
    double[] coordinates = new double[nodes.length * width];
    for (int n = 0; n < nodes.length; n++) {
      long rest = nodes[n];
      for (int axis = 0; axis < width; axis++) {
        coordinates[n * width + axis] = grid.position(axis, (int) (rest % grid.nodesAlong(axis)));
        rest /= grid.nodesAlong(axis);
      }
      if (grid.isPolar()) {
        double degrees = coordinates[2 * n + 1];
        coordinates[2 * n + 1] = coordinates[2 * n] * GridPiece.sine(degrees, 0);
        coordinates[2 * n] *= GridPiece.sine(degrees, 1);
      }
    }
    return coordinates;
  }

  private static GroupData side(Grid grid, long[] blocks, int side) {
    int axis = side / 2;
    int layer = side % 2 == 0 ? 0 : grid.counts()[axis] - 1;
    int[] facets = GridPiece.facetsOnSide(grid, axis, side % 2);
    IntList cells = new IntList();
    for (int b = 0; b < blocks.length; b++) {
      if (grid.layerOf(blocks[b], axis) == layer) {
        for (int facet : facets) {
          cells.add(b * grid.cellsPerBlock() + facet / 8);
        }
      }
    }
    byte[] entities = new byte[cells.size()];
    for (int k = 0; k < entities.length; k++) {
      entities[k] = (byte) (facets[k % facets.length] % 8);
    }
    return new GroupData(grid.sideName(side), 0, grid.dimension() - 1, cells.toArray(), entities);
  }
}
