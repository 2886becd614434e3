package org.tesserafem.simulation.internal.checkpoint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;
import org.tesserafem.assembly.internal.space.Space;
import org.tesserafem.base.internal.WireReader;
import org.tesserafem.base.internal.WireWriter;
import org.tesserafem.cluster.internal.Communicator;
import org.tesserafem.simulation.internal.domain.Subdomain;

/**
 * Packs vectors so that any partition of the same mesh can take them up. Each node is stored once,
 * by its owner, under the global number of one of its cells and its place in that cell.
 */
final class KeyedVectors {
  private static final double SAME_MESH = 1e-9;

  private final Subdomain domain;
  private final Space space;
  private final int blockSize;

  KeyedVectors(Subdomain domain) {
    this.domain = domain;
    space = domain.space();
    blockSize = domain.layout().blockSize();
  }

  byte[] pack(Map<String, double[]> vectors) {
    int owned = domain.plan().ownedCount();
    long[] cells = new long[owned];
    int[] places = new int[owned];
    for (int block = 0; block < domain.mesh().blocks().size(); block++) {
      int[] table = space.table(block);
      int width = domain.layout().width(block);
      int first = domain.mesh().blocks().get(block).firstCell();
      for (int cell = 0; cell < table.length / width; cell++) {
        enter(
            table,
            cell * width,
            width,
            domain.piece().globalCell().applyAsLong(first + cell),
            cells,
            places);
      }
    }
    double[] moments = new double[2];
    for (int node = 0; node < owned; node++) {
      addMoments(node, cells[node], places[node], moments);
    }
    WireWriter out = new WireWriter();
    out.putInt(blockSize);
    out.putLongs(cells);
    out.putInts(places);
    out.putDouble(moments[0]);
    out.putMap(vectors, vector -> out.putDoubles(Arrays.copyOf(vector, owned * blockSize)));
    return out.toBytes();
  }

  private static void enter(
      int[] table, int from, int width, long cell, long[] cells, int[] places) {
    for (int place = 0; place < width; place++) {
      int node = table[from + place];
      if (node < cells.length) {
        cells[node] = cell;
        places[node] = place;
      }
    }
  }

  /** Adds to a sum that changes if a node moves or is numbered otherwise, and to its scale. */
  private void addMoments(int node, long cell, int place, double[] moments) {
    int dimension = domain.mesh().spaceDimension();
    for (int axis = 0; axis < dimension; axis++) {
      double term =
          (double) (1 + (31 * cell + 7L * place + axis) % 1021)
              * space.positions()[node * dimension + axis];
      moments[0] += term;
      moments[1] += Math.abs(term);
    }
  }

  /**
   * Collective: returns the vectors, or null if they belong to another mesh or element. The parts
   * go round the subdomains until each of their nodes has been taken.
   */
  @Nullable Map<String, double[]> unpack(List<byte[]> given, List<String> names) {
    Communicator communicator = domain.communicator();
    Taken taken = new Taken(names);
    double[] stored = new double[2];
    for (byte[] bytes : given) {
      Part part = Part.read(bytes);
      stored[0] += part.cells.length;
      stored[1] += part.moment;
    }
    communicator.sum(stored);
    List<byte[]> parts = given;
    for (int round = 1; ; round++) {
      parts.forEach(part -> taken.take(Part.read(part)));
      if (communicator.sum((double) taken.count) == stored[0] || round == communicator.size()) {
        break;
      }
      parts = passOn(parts);
    }
    double[] sums = {
      (double) taken.count, domain.plan().ownedCount(), taken.moments[0], taken.moments[1]
    };
    communicator.sum(sums);
    if (sums[0] != stored[0]
        || sums[1] != stored[0]
        || Math.abs(sums[2] - stored[1]) > SAME_MESH * sums[3]) {
      return null;
    }
    taken.vectors.values().forEach(domain::sum);
    return taken.vectors;
  }

  private List<byte[]> passOn(List<byte[]> parts) {
    Communicator communicator = domain.communicator();
    int next = (communicator.rank() + 1) % communicator.size();
    int previous = (communicator.rank() + communicator.size() - 1) % communicator.size();
    communicator.send(next, new int[] {parts.size()});
    parts.forEach(part -> communicator.send(next, part));
    List<byte[]> received = new ArrayList<>();
    for (int left = communicator.receive(previous, int[].class)[0]; left > 0; left--) {
      received.add(communicator.receive(previous, byte[].class));
    }
    return received;
  }

  private record Part(
      int blockSize, long[] cells, int[] places, double moment, Map<String, double[]> vectors) {
    static Part read(byte[] bytes) {
      WireReader in = new WireReader(bytes);
      return new Part(
          in.getInt(), in.getLongs(), in.getInts(), in.getDouble(), in.getMap(in::getDoubles));
    }
  }

  /** The stored nodes whose cells are this subdomain's. */
  private final class Taken {
    private final Map<String, double[]> vectors = new LinkedHashMap<>();
    private final double[] moments = new double[2];
    private final long[] sortedCells = new long[domain.mesh().cellCount()];
    private final int[] localCells = new int[sortedCells.length];
    private long count;

    Taken(List<String> names) {
      names.forEach(name -> vectors.put(name, new double[space.unknownCount()]));
      IntToLongFunction global = domain.piece().globalCell();
      Arrays.setAll(sortedCells, global);
      Arrays.sort(sortedCells);
      for (int cell = 0; cell < localCells.length; cell++) {
        localCells[Arrays.binarySearch(sortedCells, global.applyAsLong(cell))] = cell;
      }
    }

    void take(Part part) {
      if (part.blockSize != blockSize || !part.vectors.keySet().containsAll(vectors.keySet())) {
        return;
      }
      int[] nodes = new int[part.cells.length];
      for (int k = 0; k < nodes.length; k++) {
        nodes[k] = node(part.cells[k], part.places[k]);
        if (nodes[k] >= 0) {
          addMoments(nodes[k], part.cells[k], part.places[k], moments);
          count++;
        }
      }
      vectors.forEach(
          (name, vector) -> scatter(Objects.requireNonNull(part.vectors.get(name)), nodes, vector));
    }

    private int node(long globalCell, int place) {
      int at = Arrays.binarySearch(sortedCells, globalCell);
      if (at < 0) {
        return -1;
      }
      int block = domain.mesh().blockOf(localCells[at]);
      int width = domain.layout().width(block);
      int cell = localCells[at] - domain.mesh().blocks().get(block).firstCell();
      return place < width ? space.table(block)[cell * width + place] : -1;
    }

    private void scatter(double[] values, int[] nodes, double[] vector) {
      for (int k = 0; k < nodes.length; k++) {
        if (nodes[k] >= 0) {
          System.arraycopy(values, k * blockSize, vector, nodes[k] * blockSize, blockSize);
        }
      }
    }
  }
}
