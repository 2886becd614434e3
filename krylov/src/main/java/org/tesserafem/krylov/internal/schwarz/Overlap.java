package org.tesserafem.krylov.internal.schwarz;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.tesserafem.base.internal.IntList;
import org.tesserafem.krylov.internal.system.Halo;
import org.tesserafem.krylov.internal.system.Hints;
import org.tesserafem.krylov.internal.system.NodeTable;
import org.tesserafem.krylov.internal.system.RowMatrix;
import org.tesserafem.linalg.internal.BlockMatrix;
import org.tesserafem.linalg.internal.BlockRows;
import org.tesserafem.linalg.internal.RowBuilder;

/**
 * A subdomain's own nodes and some layers of others' around them. A layer is all nodes that the
 * rows so far have a block for, whoever owns them.
 *
 * @param matrix the rows and columns of these nodes, the owned ones first
 * @param halo has the others' nodes as its ghosts
 * @param positions the nodes' coordinates, if they were asked for
 */
record Overlap(BlockMatrix matrix, Halo halo, double[] positions) {

  /** Collective: fetches that many layers. */
  static Overlap of(RowMatrix rows, int layers) {
    Growth growth = new Growth(rows, new double[0], 0);
    growth.addLayers(layers);
    return growth.finish();
  }

  /**
   * Collective: fetches that many layers, and then the rest of the box around them. On a grid of
   * triangles, layers alone leave out two corners.
   */
  static Overlap filledToBox(RowMatrix rows, int layers, Hints hints) {
    Growth growth = new Growth(rows, hints.coordinates(), hints.dimension());
    growth.addLayers(layers);
    Box box = Box.around(growth.positions, growth.kept.size(), growth.dimension);
    boolean growing = true;
    while (growing) {
      growing = growth.addLayer(box);
    }
    return growth.finish();
  }

  /** The rows gathered so far. */
  private static final class Growth {
    private final RowMatrix rows;
    private final RowFetch fetch;
    private final int owned;
    private final int size;
    private final int dimension;

    /** Numbers every node that a gathered row refers to. The halo's ghosts keep their numbers. */
    private final NodeTable seen;

    private final NodeTable kept;
    private final BitSet asked = new BitSet();
    private final IntList frontier = new IntList();
    private final RowBuilder ghostRows;
    private double[] positions;

    Growth(RowMatrix rows, double[] coordinates, int dimension) {
      this.rows = rows;
      this.dimension = dimension;
      BlockMatrix a = rows.local();
      owned = a.rowCount();
      size = a.blockSize();
      fetch = new RowFetch(rows, coordinates, dimension);
      seen = rows.halo().table();
      kept = new NodeTable(rows.communicator().rank(), owned);
      ghostRows = new RowBuilder(size, size, 16, 16);
      positions = Arrays.copyOf(coordinates, owned * dimension);
      for (int b = 0; b < rows.borderRows().length; b++) {
        for (int k = rows.firstGhost()[b]; k < a.rowStart()[rows.borderRows()[b] + 1]; k++) {
          reach(a.columns()[k]);
        }
      }
    }

    private void reach(int node) {
      if (node >= owned && !asked.get(node - owned)) {
        asked.set(node - owned);
        frontier.add(node);
      }
    }

    void addLayers(int count) {
      int left = count;
      while (left > 0 && addLayer(null)) {
        left--;
      }
    }

    /** Collective: adds the next layer's nodes within a box, unless no subdomain has any to try. */
    boolean addLayer(@Nullable Box within) {
      if (!rows.communicator().any(frontier.size() > 0)) {
        return false;
      }
      long[] keys = new long[frontier.size()];
      Arrays.setAll(keys, k -> seen.keyOf(frontier.get(k)));
      Arrays.sort(keys);
      frontier.clear();
      for (RowFetch.Rows reply : fetch.rows(keys)) {
        for (int i = 0; i < reply.nodes().length; i++) {
          if (within == null || within.contains(reply.positions(), i)) {
            keep(reply, i);
          }
        }
      }
      return true;
    }

    private void keep(RowFetch.Rows reply, int row) {
      int at = kept.number(NodeTable.key(reply.owner(), reply.nodes()[row])) * dimension;
      if (at + dimension > positions.length) {
        positions = Arrays.copyOf(positions, IntList.grown(at + dimension));
      }
      System.arraycopy(reply.positions(), row * dimension, positions, at, dimension);
      for (int k = reply.start()[row]; k < reply.start()[row + 1]; k++) {
        int column = seen.number(reply.columns()[k]);
        reach(column);
        ghostRows.add(column, reply.values(), k * size * size);
      }
      ghostRows.endRow();
    }

    /** Collective: drops the columns of the nodes that were not kept. */
    Overlap finish() {
      int count = kept.size();
      int[] place = new int[seen.size()];
      Arrays.setAll(place, node -> node < owned ? node : -1);
      for (int node = owned; node < count; node++) {
        place[seen.number(kept.keyOf(node))] = node;
      }
      BlockRows own = BlockRows.of(rows.local());
      BlockRows others = ghostRows.build();
      RowBuilder all =
          new RowBuilder(size, size, count, (long) own.blockCount() + others.blockCount());
      long[] order = new long[count];
      for (int i = 0; i < count; i++) {
        copyRow(i < owned ? own : others, i < owned ? i : i - owned, place, order, all);
      }
      return new Overlap(
          all.build().asMatrix(count),
          kept.connect(rows.communicator()),
          Arrays.copyOf(positions, count * dimension));
    }

    private static void copyRow(
        BlockRows from, int row, int[] place, long[] order, RowBuilder into) {
      int count = 0;
      for (int k = from.rowStart()[row]; k < from.rowStart()[row + 1]; k++) {
        int column = place[from.columns()[k]];
        if (column >= 0) {
          order[count++] = (long) column << 32 | k;
        }
      }
      Arrays.sort(order, 0, count);
      int area = from.height() * from.width();
      for (int k = 0; k < count; k++) {
        into.add((int) (order[k] >> 32), from.values(), (int) order[k] * area);
      }
      into.endRow();
    }
  }
}
