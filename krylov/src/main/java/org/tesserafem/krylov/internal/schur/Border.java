package org.tesserafem.krylov.internal.schur;

import org.tesserafem.krylov.internal.ilu.Arrangement;
import org.tesserafem.krylov.internal.system.Halo;
import org.tesserafem.krylov.internal.system.NodeTable;
import org.tesserafem.krylov.internal.system.RowMatrix;
import org.tesserafem.linalg.internal.BlockMatrix;
import org.tesserafem.linalg.internal.BlockRows;
import org.tesserafem.linalg.internal.RowBuilder;

/**
 * What couples the last places of each subdomain's arrangement to those of the others. Its vectors
 * hold those places, and then ghosts.
 *
 * @param first the first of those places that is on the interface, counted from the first of them
 * @param coupling the scaled entries in ghost columns, with a row for each place on the interface
 */
record Border(Halo halo, int first, BlockRows coupling) {

  /** Collective: marks the places whose row reads another subdomain, or whose column one reads. */
  static boolean[] interfaceOf(RowMatrix matrix, Arrangement arrangement) {
    BlockMatrix a = matrix.local();
    double[] readers = new double[matrix.halo().size()];
    boolean[] reads = new boolean[a.rowCount()];
    for (int b = 0; b < matrix.borderRows().length; b++) {
      int row = matrix.borderRows()[b];
      reads[row] = true;
      for (int k = matrix.firstGhost()[b]; k < a.rowStart()[row + 1]; k++) {
        readers[a.columns()[k]] = 1;
      }
    }
    matrix.halo().addToOwners(readers, 1);
    boolean[] marked = new boolean[arrangement.size()];
    for (int place = 0; place < marked.length; place++) {
      marked[place] =
          reads[arrangement.rows()[place] / a.blockSize()]
              || readers[arrangement.columns()[place] / a.blockSize()] > 0;
    }
    return marked;
  }

  static int countUnmarked(boolean[] marks) {
    int count = 0;
    for (boolean marked : marks) {
      count += marked ? 0 : 1;
    }
    return count;
  }

  /**
   * Collective: connects the places from {@code from} on, of which those from {@code interior} on
   * are the interface.
   */
  static Border of(RowMatrix matrix, Arrangement arrangement, int from, int interior) {
    BlockMatrix a = matrix.local();
    int size = a.blockSize();
    int n = arrangement.size();
    double[] indices = matrix.newVector();
    double[] scales = matrix.newVector();
    for (int place = interior; place < n; place++) {
      indices[arrangement.columns()[place]] = place - from;
      scales[arrangement.columns()[place]] = arrangement.columnScales()[place];
    }
    matrix.halo().update(indices, size);
    matrix.halo().update(scales, size);
    NodeTable nodes = matrix.halo().table();
    NodeTable places = new NodeTable(matrix.communicator().rank(), n - from);
    RowBuilder coupling = new RowBuilder(1, 1, n - interior, n - interior);
    for (int place = interior; place < n; place++) {
      int row = arrangement.rows()[place];
      for (int k = a.rowStart()[row / size]; k < a.rowStart()[row / size + 1]; k++) {
        for (int j = 0; j < size && a.columns()[k] >= a.rowCount(); j++) {
          int column = a.columns()[k] * size + j;
          int owner = NodeTable.owner(nodes.keyOf(a.columns()[k]));
          double entry = a.values()[(k * size + row % size) * size + j];
          coupling.add(
              places.number(NodeTable.key(owner, (int) indices[column])),
              arrangement.rowScales()[place] * entry * scales[column]);
        }
      }
      coupling.endRow();
    }
    return new Border(places.connect(matrix.communicator()), interior - from, coupling.build());
  }

  /** Returns the count of this subdomain's own places. */
  int size() {
    return halo.ownedCount();
  }

  double[] newVector() {
    return new double[halo.size()];
  }
}
