package org.tesserafem.krylov.internal.schwarz;

import java.util.ArrayList;
import java.util.List;
import org.tesserafem.base.internal.IntList;
import org.tesserafem.cluster.internal.Collectives;
import org.tesserafem.cluster.internal.Communicator;
import org.tesserafem.krylov.internal.system.NodeTable;
import org.tesserafem.krylov.internal.system.RowMatrix;
import org.tesserafem.linalg.internal.BlockMatrix;

/** Fetches rows from their owners, which need not be neighbours. */
final class RowFetch {
  private final Communicator communicator;
  private final BlockMatrix own;
  private final NodeTable table;
  private final double[] coordinates;
  private final int dimension;

  /** One owner's rows, with {@link NodeTable} keys for columns, and their nodes' coordinates. */
  record Rows(
      int owner, int[] nodes, int[] start, long[] columns, double[] values, double[] positions) {}

  /** Serves a matrix's rows; a dimension of 0 leaves out the coordinates. */
  RowFetch(RowMatrix matrix, double[] coordinates, int dimension) {
    communicator = matrix.communicator();
    own = matrix.local();
    table = matrix.halo().table();
    this.coordinates = coordinates;
    this.dimension = dimension;
  }

  /** Collective: returns the rows of others' nodes, whose keys must be in ascending order. */
  List<Rows> rows(long[] keys) {
    IntList owners = new IntList();
    List<int[]> requests = new ArrayList<>();
    int from = 0;
    while (from < keys.length) {
      int owner = NodeTable.owner(keys[from]);
      IntList nodes = new IntList();
      for (; from < keys.length && NodeTable.owner(keys[from]) == owner; from++) {
        nodes.add((int) keys[from]);
      }
      int[] request = nodes.toArray();
      requests.add(request);
      communicator.send(owner, request);
      owners.add(owner);
    }
    for (int reader : Collectives.senders(communicator, owners.toArray())) {
      answer(reader, communicator.receive(reader, int[].class));
    }
    List<Rows> replies = new ArrayList<>();
    for (int k = 0; k < requests.size(); k++) {
      int owner = owners.get(k);
      replies.add(
          new Rows(
              owner,
              requests.get(k),
              communicator.receive(owner, int[].class),
              communicator.receive(owner, long[].class),
              communicator.receive(owner, double[].class),
              communicator.receive(owner, double[].class)));
    }
    return replies;
  }

  private void answer(int reader, int[] nodes) {
    int area = own.blockSize() * own.blockSize();
    int[] start = new int[nodes.length + 1];
    for (int i = 0; i < nodes.length; i++) {
      start[i + 1] = start[i] + own.rowStart()[nodes[i] + 1] - own.rowStart()[nodes[i]];
    }
    long[] columns = new long[start[nodes.length]];
    double[] values = new double[columns.length * area];
    double[] positions = new double[nodes.length * dimension];
    for (int i = 0; i < nodes.length; i++) {
      int first = own.rowStart()[nodes[i]];
      int count = start[i + 1] - start[i];
      for (int k = 0; k < count; k++) {
        columns[start[i] + k] = table.keyOf(own.columns()[first + k]);
      }
      System.arraycopy(own.values(), first * area, values, start[i] * area, count * area);
      System.arraycopy(coordinates, nodes[i] * dimension, positions, i * dimension, dimension);
    }
    communicator.send(reader, start);
    communicator.send(reader, columns);
    communicator.send(reader, values);
    communicator.send(reader, positions);
  }
}
