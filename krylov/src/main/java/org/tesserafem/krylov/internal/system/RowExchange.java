package org.tesserafem.krylov.internal.system;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tesserafem.base.internal.IntList;
import org.tesserafem.cluster.internal.Communicator;
import org.tesserafem.linalg.internal.BlockMatrix;
import org.tesserafem.linalg.internal.BlockRows;
import org.tesserafem.linalg.internal.RowBuilder;
import org.tesserafem.linalg.internal.RowSum;

/** Moves rows of sparse matrices between subdomains. */
public final class RowExchange {
  private RowExchange() {}

  /**
   * Collective: adds the rows of the ghosts to those of their originals. The matrix has a row and a
   * column for each node of the halo, and is spoilt. The result's halo starts with the same nodes.
   */
  public static RowMatrix assemble(BlockMatrix unassembled, Halo halo) {
    Communicator communicator = halo.communicator();
    BlockRows rows = BlockRows.of(unassembled);
    NodeTable table = halo.table();
    for (Halo.Link source : halo.sources()) {
      send(communicator, source, rows, table);
    }
    List<BlockRows> received = new ArrayList<>();
    for (Halo.Link reader : halo.readers()) {
      received.add(receive(communicator, reader, rows, table));
    }
    BlockMatrix merged = merge(rows, halo, received, table.size());
    return new RowMatrix(merged, table.connect(communicator));
  }

  /**
   * Collective: appends the rows of the ghosts to those of the owned nodes, in the same arrays if
   * those have room.
   *
   * @param columns numbers the matrix's columns, and gains those that only the new rows have
   */
  public static BlockRows withGhostRows(BlockRows owned, Halo halo, NodeTable columns) {
    for (Halo.Link reader : halo.readers()) {
      send(halo.communicator(), reader, owned, columns);
    }
    int ghosts = halo.size() - halo.ownedCount();
    BlockRows[] messageOf = new BlockRows[ghosts];
    int[] rowOf = new int[ghosts];
    for (Halo.Link source : halo.sources()) {
      BlockRows message = receive(halo.communicator(), source, owned, columns);
      for (int k = 0; k < message.rowCount(); k++) {
        messageOf[source.nodes()[k] - halo.ownedCount()] = message;
        rowOf[source.nodes()[k] - halo.ownedCount()] = k;
      }
    }
    RowBuilder all = new RowBuilder(owned);
    for (int g = 0; g < ghosts; g++) {
      BlockRows message = messageOf[g];
      for (int k = message.rowStart()[rowOf[g]]; k < message.rowStart()[rowOf[g] + 1]; k++) {
        all.add(message.columns()[k], message.values(), k * owned.height() * owned.width());
      }
      all.endRow();
    }
    return all.build();
  }

  private static void send(
      Communicator communicator, Halo.Link link, BlockRows rows, NodeTable table) {
    int[] nodes = link.nodes();
    int area = rows.height() * rows.width();
    int[] start = new int[nodes.length + 1];
    for (int k = 0; k < nodes.length; k++) {
      start[k + 1] = start[k] + rows.rowStart()[nodes[k] + 1] - rows.rowStart()[nodes[k]];
    }
    long[] keys = new long[start[nodes.length]];
    double[] values = new double[keys.length * area];
    for (int k = 0; k < nodes.length; k++) {
      int from = rows.rowStart()[nodes[k]];
      int count = start[k + 1] - start[k];
      toKeys(rows.columns(), from, count, table, keys, start[k]);
      System.arraycopy(rows.values(), from * area, values, start[k] * area, count * area);
    }
    communicator.send(link.rank(), start);
    communicator.send(link.rank(), keys);
    communicator.send(link.rank(), values);
  }

  private static void toKeys(
      int[] columns, int from, int count, NodeTable table, long[] keys, int at) {
    for (int k = 0; k < count; k++) {
      keys[at + k] = table.keyOf(columns[from + k]);
    }
  }

  private static BlockRows receive(
      Communicator communicator, Halo.Link link, BlockRows like, NodeTable table) {
    int[] start = communicator.receive(link.rank(), int[].class);
    long[] keys = communicator.receive(link.rank(), long[].class);
    double[] values = communicator.receive(link.rank(), double[].class);
    int[] columns = new int[keys.length];
    for (int k = 0; k < keys.length; k++) {
      columns[k] = table.number(keys[k]);
    }
    return new BlockRows(like.height(), like.width(), start.length - 1, start, columns, values);
  }

  private static BlockMatrix merge(
      BlockRows rows, Halo halo, List<BlockRows> received, int columnCount) {
    // Each received row as (its node, its place among all received rows), sorted.
    int[] firstOf = new int[received.size() + 1];
    long blocks = 0;
    for (int m = 0; m < received.size(); m++) {
      firstOf[m + 1] = firstOf[m] + received.get(m).rowCount();
      blocks += received.get(m).blockCount();
    }
    long[] arrivals = new long[firstOf[received.size()]];
    int[] messageOf = new int[arrivals.length];
    for (int m = 0; m < received.size(); m++) {
      int[] nodes = halo.readers().get(m).nodes();
      for (int k = 0; k < nodes.length; k++) {
        arrivals[firstOf[m] + k] = (long) nodes[k] << 32 | (firstOf[m] + k);
        messageOf[firstOf[m] + k] = m;
      }
    }
    Arrays.sort(arrivals);
    int size = rows.height();
    RowSum sum = RowSum.of(size, size, arrivals.length == 0 ? 0 : columnCount);
    RowBuilder whole = new RowBuilder(size, size, arrivals.length, 2 * blocks);
    IntList changed = new IntList();
    int next = 0;
    while (next < arrivals.length) {
      int row = (int) (arrivals[next] >> 32);
      sum.add(rows, row);
      for (; next < arrivals.length && arrivals[next] >> 32 == row; next++) {
        int place = (int) arrivals[next];
        sum.add(received.get(messageOf[place]), place - firstOf[messageOf[place]]);
      }
      sum.moveTo(whole);
      changed.add(row);
    }
    return replace(rows, halo.ownedCount(), changed.toArray(), whole.build()).asMatrix(columnCount);
  }

  /** Puts longer rows in the place of some, from the back, so that only later rows move. */
  private static BlockRows replace(BlockRows rows, int rowCount, int[] changed, BlockRows longer) {
    int[] start = rows.rowStart();
    int area = rows.height() * rows.width();
    int growth = longer.blockCount();
    for (int row : changed) {
      growth -= start[row + 1] - start[row];
    }
    int needed = start[rowCount] + growth;
    int[] columns = rows.columns();
    double[] values = rows.values();
    if (needed > columns.length || (long) needed * area > values.length) {
      columns = Arrays.copyOf(columns, needed);
      values = Arrays.copyOf(values, Math.multiplyExact(needed, area));
    }
    int lastRow = rowCount;
    int end = start[rowCount];
    for (int c = changed.length - 1; c >= 0; c--) {
      int row = changed[c];
      int from = start[row + 1];
      System.arraycopy(columns, from, columns, from + growth, end - from);
      System.arraycopy(values, from * area, values, (from + growth) * area, (end - from) * area);
      int first = longer.rowStart()[c];
      int count = longer.rowStart()[c + 1] - first;
      int at = from + growth - count;
      System.arraycopy(longer.columns(), first, columns, at, count);
      System.arraycopy(longer.values(), first * area, values, at * area, count * area);
      for (int i = row + 1; i <= lastRow; i++) {
        start[i] += growth;
      }
      end = start[row];
      growth = at - end;
      lastRow = row;
    }
    return new BlockRows(rows.height(), rows.width(), rowCount, start, columns, values);
  }
}
