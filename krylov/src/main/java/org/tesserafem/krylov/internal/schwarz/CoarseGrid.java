package org.tesserafem.krylov.internal.schwarz;

import java.util.Arrays;
import java.util.StringJoiner;
import org.tesserafem.base.InputException;
import org.tesserafem.krylov.internal.system.DistributedSystem;
import org.tesserafem.krylov.internal.system.Hints;
import org.tesserafem.krylov.internal.system.NodeTable;
import org.tesserafem.linalg.internal.RowBuilder;

/**
 * The coarse space of a regular grid over the box around the mesh. Each component is interpolated
 * linearly along each axis, so the mesh need not be a refinement of the grid, nor fill it.
 */
final class CoarseGrid {
  /** A node this near to a grid line, in grid cells, lies on it. */
  private static final double ON_LINE = 1e-9;

  private final Box box;
  private final int[] counts;
  private final int[] cell;
  private final double[] share;

  private CoarseGrid(Box box, int[] counts) {
    this.box = box;
    this.counts = counts;
    cell = new int[counts.length];
    share = new double[counts.length];
  }

  /**
   * Collective: returns the space.
   *
   * @param given the grid's nodes along each axis, or none to make about {@code wanted} in all
   */
  static CoarseSpace of(DistributedSystem system, int[] given, double wanted) {
    Hints hints = system.hints();
    int dimension = hints.dimension();
    int size = system.blockSize();
    if (dimension == 0 || (size == 1 && !system.fields().parts().isEmpty())) {
      throw new InputException(
          "solver.schwarz.coarse = \"grid\" needs a mesh with every field on the same nodes, and"
              + (dimension == 0 ? " a bare matrix has no mesh" : " these fields are not")
              + "; use coarse = \"aggregates\"");
    }
    if (given.length > 0 && given.length != dimension) {
      throw new InputException(
          "solver.schwarz.coarse_grid needs a count of nodes for each of the mesh's "
              + dimension
              + " axes, not for "
              + given.length);
    }
    int owned = system.rows().local().rowCount();
    Box box = Box.around(hints.coordinates(), owned, dimension).aroundAll(system.communicator());
    int[] counts = given.length > 0 ? given : evenCounts(box, dimension, wanted);
    double total = 1;
    StringJoiner shape = new StringJoiner(" x ", "a grid of ", " nodes");
    for (int count : counts) {
      total *= count;
      shape.add(Integer.toString(count));
    }
    if (given.length > 0 && total * size > Math.max(system.unknowns(), 1000)) {
      throw new InputException(
          "solver.schwarz.coarse_grid asks for "
              + shape
              + ", which is more than the mesh has; give smaller counts");
    }
    // Subdomain 0 solves the coarse system, so it may as well own all of it.
    int rank = system.communicator().rank();
    NodeTable nodes = new NodeTable(rank, rank == 0 ? (int) total : 0);
    RowBuilder rows = new RowBuilder(size, size, owned, (long) owned << dimension);
    CoarseGrid grid = new CoarseGrid(box, counts);
    double[] block = new double[size * size];
    for (int node = 0; node < owned; node++) {
      grid.locate(hints.coordinates(), node);
      grid.addRow(hints, node, size, block, nodes, rows);
    }
    return new CoarseSpace(rows.build(), nodes, shape.toString());
  }

  /** Returns counts whose cells are about cubes, but where the box is thinner than one. */
  private static int[] evenCounts(Box box, int dimension, double wanted) {
    int[] counts = new int[dimension];
    Arrays.setAll(counts, axis -> box.side(axis) > box.slack() ? 2 : 1);
    double total = Arrays.stream(counts).reduce(1, Math::multiplyExact);
    while (total < wanted) {
      int widest = 0;
      double width = 0;
      for (int axis = 0; axis < dimension; axis++) {
        if (counts[axis] > 1 && box.side(axis) / (counts[axis] - 1) > width) {
          widest = axis;
          width = box.side(axis) / (counts[axis] - 1);
        }
      }
      total += total / counts[widest]++;
    }
    return counts;
  }

  private void locate(double[] positions, int node) {
    for (int axis = 0; axis < counts.length; axis++) {
      double offset = positions[node * counts.length + axis] - box.low(axis);
      double at = box.side(axis) > box.slack() ? offset / box.side(axis) * (counts[axis] - 1) : 0;
      cell[axis] = (int) (at + ON_LINE);
      share[axis] = at - cell[axis] > ON_LINE ? at - cell[axis] : 0;
    }
  }

  private void addRow(
      Hints hints, int node, int size, double[] block, NodeTable nodes, RowBuilder rows) {
    for (int corner = 0; corner < 1 << counts.length; corner++) {
      double weight = 1;
      int index = 0;
      for (int axis = counts.length - 1; axis >= 0; axis--) {
        int upper = corner >> axis & 1;
        weight *= upper == 1 ? share[axis] : 1 - share[axis];
        index = index * counts[axis] + cell[axis] + upper;
      }
      for (int c = 0; c < size; c++) {
        block[c * size + c] = hints.isFixed(node * size + c) ? 0 : weight;
      }
      if (!Products.isZero(block, 0, block.length)) {
        rows.add(nodes.number(NodeTable.key(0, index)), block, 0);
      }
    }
    rows.endRow();
  }
}
