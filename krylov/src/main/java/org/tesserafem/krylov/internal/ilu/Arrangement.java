package org.tesserafem.krylov.internal.ilu;

import java.util.Arrays;
import org.tesserafem.krylov.internal.direct.Pairing;
import org.tesserafem.krylov.internal.system.Diagonal;
import org.tesserafem.linalg.internal.BlockMatrix;
import org.tesserafem.linalg.internal.BlockRows;
import org.tesserafem.linalg.internal.RowBuilder;

/**
 * The order and scales in which a matrix's leading square is eliminated, by scalars. Each place
 * pairs a row with a column, and the scales bring their entry to about 1, so that what is dropped
 * does not depend on the units.
 *
 * @param rows the scalar row at each place
 * @param columns the scalar column at each place
 * @param rowScales by place
 * @param columnScales by place
 * @param definite whether the matrix is symmetric with a positive diagonal
 */
public record Arrangement(
    int[] rows, int[] columns, double[] rowScales, double[] columnScales, boolean definite) {

  /**
   * Keeps the matrix's own order, but for zeros on the diagonal. Those of constraints go last,
   * where elimination has filled them. For any other poor pivot, rows are exchanged.
   */
  public static Arrangement of(BlockMatrix a, boolean symmetric) {
    int[] nodes = new int[a.rowCount()];
    Arrays.setAll(nodes, node -> node);
    return of(a, symmetric, nodes);
  }

  /** Starts from that order of the nodes instead of the matrix's own. */
  public static Arrangement of(BlockMatrix a, boolean symmetric, int[] nodes) {
    int size = a.blockSize();
    int n = a.rowCount() * size;
    int[] order = new int[n];
    double[] blocks = Diagonal.of(a);
    int[] identity = new int[n];
    double[] scales = new double[n];
    boolean[] zero = new boolean[n];
    boolean anyZero = false;
    boolean positive = true;
    for (int i = 0; i < n; i++) {
      double entry = blocks[i * size + i % size];
      identity[i] = i;
      order[i] = nodes[i / size] * size + i % size;
      zero[i] = entry == 0;
      anyZero |= zero[i];
      positive &= entry > 0;
      scales[i] = zero[i] ? 0 : 1 / Math.sqrt(Math.abs(entry));
    }
    if (!symmetric && Pivots.needExchanges(a)) {
      return paired(a, identity).reordered(order);
    }
    if (anyZero) {
      scaleConstraints(a, zero, scales);
    }
    Arrangement own =
        new Arrangement(identity, identity, scales, scales, symmetric && positive).reordered(order);
    boolean[] last = new boolean[n];
    for (int place = 0; place < n; place++) {
      last[place] = zero[order[place]];
    }
    return anyZero ? own.withLast(last) : own;
  }

  private static Arrangement paired(BlockMatrix a, int[] identity) {
    Pairing pairing = Pairing.of(Squares.pairable(a));
    double[] rowScales = pick(pairing.rowScales(), pairing.rows());
    return new Arrangement(pairing.rows(), identity, rowScales, pairing.columnScales(), false);
  }

  /** Scales each row without a diagonal entry so that its largest coupling to the others is 1. */
  private static void scaleConstraints(BlockMatrix a, boolean[] zero, double[] scales) {
    int size = a.blockSize();
    for (int i = 0; i < zero.length; i++) {
      if (zero[i]) {
        double largest = 0;
        for (int k = a.rowStart()[i / size]; k < a.rowStart()[i / size + 1]; k++) {
          for (int j = 0; j < size; j++) {
            int column = a.columns()[k] * size + j;
            if (column < zero.length && !zero[column]) {
              double entry = a.values()[(k * size + i % size) * size + j];
              largest = Math.max(largest, Math.abs(entry) * scales[column]);
            }
          }
        }
        largest = largest > 0 ? largest : Math.sqrt(Squares.largest(a, i));
        scales[i] = largest > 0 ? 1 / largest : 1;
      }
    }
  }

  public int size() {
    return rows.length;
  }

  /** Moves the marked places to the end, and keeps the order within both parts. */
  public Arrangement withLast(boolean[] marked) {
    int[] order = new int[size()];
    int count = 0;
    for (boolean last : new boolean[] {false, true}) {
      for (int place = 0; place < order.length; place++) {
        if (marked[place] == last) {
          order[count++] = place;
        }
      }
    }
    return reordered(order);
  }

  /** Returns the arrangement whose k-th place is this one's {@code order[k]}. */
  private Arrangement reordered(int[] order) {
    int[] newRows = pick(rows, order);
    double[] newScales = pick(rowScales, order);
    return new Arrangement(
        newRows,
        Arrays.equals(rows, columns) ? newRows : pick(columns, order),
        newScales,
        Arrays.equals(rowScales, columnScales) ? newScales : pick(columnScales, order),
        definite);
  }

  private static int[] pick(int[] items, int[] order) {
    int[] picked = new int[order.length];
    for (int k = 0; k < order.length; k++) {
      picked[k] = items[order[k]];
    }
    return picked;
  }

  private static double[] pick(double[] items, int[] order) {
    double[] picked = new double[order.length];
    for (int k = 0; k < order.length; k++) {
      picked[k] = items[order[k]];
    }
    return picked;
  }

  /** Returns the place of each scalar column. */
  public int[] columnPlaces() {
    int[] places = new int[size()];
    for (int place = 0; place < places.length; place++) {
      places[columns[place]] = place;
    }
    return places;
  }

  /** Returns the scaled square by places. Stored zeros stay, and columns are in no order. */
  public BlockRows square(BlockMatrix a) {
    int[] places = columnPlaces();
    long room = (long) a.blockCount() * a.blockSize() * a.blockSize();
    RowBuilder square = new RowBuilder(1, 1, size(), room);
    for (int place = 0; place < size(); place++) {
      addRow(a, place, places, square);
    }
    return square.build();
  }

  private void addRow(BlockMatrix a, int place, int[] places, RowBuilder square) {
    int size = a.blockSize();
    int node = rows[place] / size;
    int component = rows[place] % size;
    for (int k = a.rowStart()[node], end = a.rowStart()[node + 1]; k < end; k++) {
      for (int j = 0; j < size && a.columns()[k] < a.rowCount(); j++) {
        int to = places[a.columns()[k] * size + j];
        double entry = a.values()[(k * size + component) * size + j];
        square.add(to, rowScales[place] * entry * columnScales[to]);
      }
    }
    square.endRow();
  }

  /** Brings a right side from the matrix's order into this one. */
  public void gather(double[] r, double[] arranged) {
    for (int place = 0; place < rows.length; place++) {
      arranged[place] = rowScales[place] * r[rows[place]];
    }
  }

  /** Brings a solution from this order into the matrix's. */
  public void scatter(double[] arranged, double[] z) {
    for (int place = 0; place < columns.length; place++) {
      z[columns[place]] = columnScales[place] * arranged[place];
    }
  }
}
