package org.tesserafem.mesh.internal.refine;

import java.util.Arrays;
import org.tesserafem.mesh.internal.CellBlock;
import org.tesserafem.mesh.internal.Grid;
import org.tesserafem.mesh.internal.MeshData;

/**
 * The global numbers that each cell gives out to new nodes.
 *
 * <p>Refining a whole mesh numbers the new nodes of each level as it meets them, cell after cell.
 * So a node gets its number in the first cell that has its edge or face, the <em>owner</em>, and
 * the numbers given within one cell are consecutive. Their count follows from what the cell owns,
 * so any cell can number its descendants' nodes without the rest being refined.
 *
 * @param levels how many levels are still to come
 * @param owned each cell's own {@link CellEntities}
 * @param starts for each cell and each of those levels, the first number that it gives
 */
record Allotment(int levels, int[] owned, long[] starts) {
  /** Allots the numbers of a whole mesh. */
  static Allotment of(MeshData mesh, int levels) {
    CellEntities[] entities = CellEntities.of(mesh);
    SeenEntities seen = new SeenEntities();
    int[] owned = new int[mesh.cellCount()];
    for (int b = 0; b < entities.length; b++) {
      CellBlock block = mesh.blocks().get(b);
      int all = (1 << entities[b].vertices.length) - 1;
      for (int k = 0, count = block.cellCount(); k < count; k++) {
        owned[block.firstCell() + k] =
            seen.add(entities[b], all, block.nodes(), k * block.type().nodeCount());
      }
    }
    long[] starts = new long[Math.multiplyExact(owned.length, levels)];
    long next = mesh.nodeCount();
    for (int level = 0; level < levels; level++) {
      for (int cell = 0; cell < owned.length; cell++) {
        starts[cell * levels + level] = next;
        next += entities[mesh.blockOf(cell)].nodesAdded(owned[cell], level + 1);
      }
    }
    return new Allotment(levels, owned, starts);
  }

  /**
   * Allots the numbers of some whole blocks of a grid. What a block owns depends only on whether it
   * is the first, an inner or the last one along each axis, so a grid of at most three blocks a
   * side shows every kind, and the blocks before any other can be counted by kind.
   */
  static Allotment of(Grid grid, long[] cells, int levels) {
    int[] counts = {1, 1, 1};
    System.arraycopy(grid.counts(), 0, counts, 0, grid.dimension());
    int[] kinds = {Math.min(3, counts[0]), Math.min(3, counts[1]), Math.min(3, counts[2])};
    int[] sample = of(grid.withCounts(Arrays.copyOf(kinds, grid.dimension())).mesh(), 0).owned;
    CellEntities entities = new CellEntities(grid.type());
    int perBlock = grid.cellsPerBlock();
    int[] owned = new int[cells.length];
    long[] starts = new long[Math.multiplyExact(cells.length, levels)];
    long base = grid.nodeCount();
    int[] place = new int[3];
    for (int level = 0; level < levels; level++) {
      long[] added = new long[sample.length / perBlock];
      for (int cell = 0; cell < sample.length; cell++) {
        added[cell / perBlock] += entities.nodesAdded(sample[cell], level + 1);
      }
      for (int first = 0; first < cells.length; first += perBlock) {
        int kind = 0;
        for (int axis = grid.dimension() - 1; axis >= 0; axis--) {
          place[axis] = grid.layerOf(cells[first] / perBlock, axis);
          kind = kind * kinds[axis] + kindOf(place[axis], counts[axis]);
        }
        long next = base + sumBefore(place, counts, added);
        for (int k = 0; k < perBlock; k++) {
          owned[first + k] = sample[kind * perBlock + k];
          starts[(first + k) * levels + level] = next;
          next += entities.nodesAdded(owned[first + k], level + 1);
        }
      }
      base += sumBefore(new int[] {0, 0, counts[2]}, counts, added);
    }
    return new Allotment(levels, owned, starts);
  }

  private static int kindOf(int layer, int count) {
    return layer == count - 1 ? Math.min(2, layer) : Math.min(1, layer);
  }

  /** Returns how many of the first {@code end} layers along an axis are of a kind. */
  private static long layers(int kind, int end, int count) {
    if (kind == 0) {
      return Math.min(1, end);
    }
    if (kind == Math.min(2, count - 1)) {
      return end == count ? 1 : 0;
    }
    return Math.max(0, Math.min(end, count - 1) - 1);
  }

  /** Sums a value per kind of block over all blocks before one. */
  private static long sumBefore(int[] place, int[] counts, long[] byKind) {
    long sum = 0;
    for (int kinds = 0; kinds < byKind.length; kinds++) {
      long before = 0;
      long all = 1;
      for (int axis = 0, rest = kinds; axis < 3; axis++) {
        int kind = rest % Math.min(3, counts[axis]);
        rest /= Math.min(3, counts[axis]);
        before =
            layers(kind, place[axis], counts[axis]) * all
                + (kind == kindOf(place[axis], counts[axis]) ? before : 0);
        all *= layers(kind, counts[axis], counts[axis]);
      }
      sum += before * byKind[kinds];
    }
    return sum;
  }

  /** Returns the allotment of some of the cells. */
  Allotment select(int[] cells) {
    Allotment part = new Allotment(levels, new int[cells.length], new long[cells.length * levels]);
    for (int k = 0; k < cells.length; k++) {
      part.owned[k] = owned[cells[k]];
      System.arraycopy(starts, cells[k] * levels, part.starts, k * levels, levels);
    }
    return part;
  }

  /** Numbers the new nodes whose owners are here, and returns the children's allotment. */
  Allotment handDown(Refinement step, MeshData fine, long[] numbers) {
    int left = levels - 1;
    int children = left == 0 ? 0 : fine.cellCount();
    Allotment next =
        new Allotment(left, new int[children], new long[Math.multiplyExact(children, left)]);
    for (int cell = 0; cell < owned.length; cell++) {
      Pattern pattern = step.pattern(cell);
      CellBlock block = fine.blocks().get(fine.blockOf(cell * pattern.childCount));
      int first = (cell * pattern.childCount - block.firstCell()) * block.type().nodeCount();
      pattern.number(owned[cell], starts[cell * levels], block.nodes(), first, numbers);
      if (left > 0) {
        share(cell, pattern, next);
      }
    }
    return next;
  }

  private void share(int cell, Pattern pattern, Allotment next) {
    int firstChild = cell * pattern.childCount;
    for (int child = 0; child < pattern.childCount; child++) {
      next.owned[firstChild + child] = pattern.ownedByChild(child, owned[cell]);
    }
    for (int level = 1; level < levels; level++) {
      long start = starts[cell * levels + level];
      for (int child = firstChild; child < firstChild + pattern.childCount; child++) {
        next.starts[child * next.levels + level - 1] = start;
        start += pattern.entities.nodesAdded(next.owned[child], level);
      }
    }
  }
}
