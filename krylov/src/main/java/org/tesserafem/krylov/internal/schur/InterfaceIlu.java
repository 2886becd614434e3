package org.tesserafem.krylov.internal.schur;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tesserafem.cluster.internal.Communicator;
import org.tesserafem.krylov.internal.ilu.LocalSettings;
import org.tesserafem.krylov.internal.ilu.Triangles;
import org.tesserafem.krylov.internal.system.Halo;
import org.tesserafem.krylov.internal.system.NodeTable;
import org.tesserafem.linalg.internal.BlockRows;
import org.tesserafem.linalg.internal.RowBuilder;

/**
 * One subdomain's share of the ILU(0) of the interface, in which subdomains take turns by colour.
 * It seats its unknowns and ghosts in the order of all turns. Ghosts before it bring their finished
 * rows of U, so an ordinary elimination gives its own rows of the global factors.
 */
final class InterfaceIlu {
  private final Border border;
  private final Communicator communicator;
  private final List<Halo.Link> earlierSources;
  private final List<Halo.Link> laterSources;
  private final List<Halo.Link> earlierReaders;
  private final List<Halo.Link> laterReaders;

  /** The seat of each entry of the border's vectors that is on the interface, or a ghost. */
  private final int[] seats;

  /** The seats of this subdomain's own unknowns. */
  private final int from;

  private final int to;
  private final Triangles factors;
  private final double[] work;

  /** Collective: {@code square} couples this subdomain's interface to itself. */
  InterfaceIlu(BlockRows square, Border border, Colouring colouring, boolean definite) {
    this.border = border;
    Halo halo = border.halo();
    communicator = halo.communicator();
    int rank = communicator.rank();
    earlierSources = colouring.select(halo.sources(), rank, true);
    laterSources = colouring.select(halo.sources(), rank, false);
    earlierReaders = colouring.select(halo.readers(), rank, true);
    laterReaders = colouring.select(halo.readers(), rank, false);
    long[] keys = keysInTurn(halo.table(), colouring);
    Map<Long, Integer> seatOf = new HashMap<>();
    for (int seat = 0; seat < keys.length; seat++) {
      seatOf.put(keys[seat], seat);
    }
    seats = new int[halo.size()];
    NodeTable table = halo.table();
    for (int seat = 0; seat < keys.length; seat++) {
      seats[table.number(keys[seat])] = seat;
    }
    from = earlierSources.stream().mapToInt(link -> link.nodes().length).sum();
    to = from + square.rowCount();
    BlockRows seated = seatedRows(square, receiveRows(), seatOf);
    factors = Triangles.stable(seated, keys.length, LocalSettings.ILU0, definite);
    laterReaders.forEach(reader -> sendRows(reader, keys));
    work = new double[keys.length];
  }

  /** A finished row of U, pivot first, with columns that every subdomain understands. */
  private record Row(long[] keys, double[] values, int from, int to) {}

  private long[] keysInTurn(NodeTable table, Colouring colouring) {
    List<Long> keys = new ArrayList<>();
    for (int entry = border.first(); entry < table.size(); entry++) {
      keys.add(table.keyOf(entry));
    }
    keys.sort(
        Comparator.<Long>comparingInt(key -> colouring.colourOf(NodeTable.owner(key)))
            .thenComparing(Comparator.naturalOrder()));
    return keys.stream().mapToLong(Long::longValue).toArray();
  }

  private Row[] receiveRows() {
    Row[] rows = new Row[from];
    for (Halo.Link source : earlierSources) {
      int[] start = communicator.receive(source.rank(), int[].class);
      long[] keys = communicator.receive(source.rank(), long[].class);
      double[] values = communicator.receive(source.rank(), double[].class);
      for (int k = 0; k < source.nodes().length; k++) {
        rows[seats[source.nodes()[k]]] = new Row(keys, values, start[k], start[k + 1]);
      }
    }
    return rows;
  }

  private void sendRows(Halo.Link reader, long[] keyOf) {
    BlockRows upper = factors.upper();
    int[] start = new int[reader.nodes().length + 1];
    for (int k = 0; k < reader.nodes().length; k++) {
      int seat = seats[reader.nodes()[k]];
      start[k + 1] = start[k] + 1 + upper.rowStart()[seat + 1] - upper.rowStart()[seat];
    }
    long[] keys = new long[start[start.length - 1]];
    double[] values = new double[keys.length];
    int at = 0;
    for (int entry : reader.nodes()) {
      int seat = seats[entry];
      keys[at] = keyOf[seat];
      values[at++] = 1 / factors.inversePivots()[seat];
      for (int k = upper.rowStart()[seat]; k < upper.rowStart()[seat + 1]; k++) {
        keys[at] = keyOf[upper.columns()[k]];
        values[at++] = upper.values()[k];
      }
    }
    communicator.send(reader.rank(), start);
    communicator.send(reader.rank(), keys);
    communicator.send(reader.rank(), values);
  }

  private BlockRows seatedRows(BlockRows square, Row[] earlier, Map<Long, Integer> seatOf) {
    BlockRows coupling = border.coupling();
    RowBuilder rows = new RowBuilder(1, 1, seatOf.size(), 2L * square.blockCount());
    for (Row row : earlier) {
      for (int k = row.from; k < row.to; k++) {
        // A column that has no seat here is in none of this subdomain's rows.
        Integer seat = seatOf.get(row.keys[k]);
        if (seat != null) {
          rows.add(seat, row.values[k]);
        }
      }
      rows.endRow();
    }
    for (int i = 0; i < square.rowCount(); i++) {
      for (int k = square.rowStart()[i]; k < square.rowStart()[i + 1]; k++) {
        rows.add(from + square.columns()[k], square.values()[k]);
      }
      for (int k = coupling.rowStart()[i]; k < coupling.rowStart()[i + 1]; k++) {
        rows.add(seats[coupling.columns()[k]], coupling.values()[k]);
      }
      rows.endRow();
    }
    for (int seat = to; seat < seatOf.size(); seat++) {
      rows.add(seat, 1);
      rows.endRow();
    }
    return rows.build();
  }

  Triangles factors() {
    return factors;
  }

  /** Collective: solves in place on the interface's entries of one of the border's vectors. */
  void solve(double[] x) {
    System.arraycopy(x, border.first(), work, from, to - from);
    receive(earlierSources);
    factors.forward(work, from, to);
    send(laterReaders);
    receive(laterSources);
    factors.backward(work, from, to);
    send(earlierReaders);
    System.arraycopy(work, from, x, border.first(), to - from);
  }

  private void receive(List<Halo.Link> sources) {
    for (Halo.Link source : sources) {
      double[] message = communicator.receive(source.rank(), double[].class);
      for (int k = 0; k < message.length; k++) {
        work[seats[source.nodes()[k]]] = message[k];
      }
    }
  }

  private void send(List<Halo.Link> readers) {
    communicator.countExchange();
    for (Halo.Link reader : readers) {
      double[] message = new double[reader.nodes().length];
      for (int k = 0; k < message.length; k++) {
        message[k] = work[seats[reader.nodes()[k]]];
      }
      communicator.send(reader.rank(), message);
    }
  }
}
