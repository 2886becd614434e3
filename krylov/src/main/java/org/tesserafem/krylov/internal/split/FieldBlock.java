package org.tesserafem.krylov.internal.split;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tesserafem.base.internal.IntList;
import org.tesserafem.krylov.internal.system.Hints;
import org.tesserafem.krylov.internal.system.LocalSystem;
import org.tesserafem.linalg.internal.BlockMatrix;
import org.tesserafem.linalg.internal.Vectors;
import org.tesserafem.partition.internal.ExchangePlan;

/** Cuts the diagonal block of one field out of a subdomain's system. */
final class FieldBlock {
  private final LocalSystem whole;
  private final FieldMap field;
  private final int wholeSize;
  private final int size;
  private final int[] places;

  FieldBlock(LocalSystem whole, FieldMap field) {
    this.whole = whole;
    this.field = field;
    wholeSize = whole.matrix().blockSize();
    size = field.size();
    places = field.places(whole.plan().nodeCount() * wholeSize);
  }

  /** Returns the node of the whole system that holds a field node's first component. */
  private int wholeNode(int node) {
    return field.unknowns()[node * size] / wholeSize;
  }

  /** Returns the reverse of {@link #wholeNode}, or -1. */
  private int fieldNode(int node) {
    int place = places[node * wholeSize + field.unknowns()[0] % wholeSize];
    return place < 0 || place % size != 0 ? -1 : place / size;
  }

  /** Returns the field's entries of a matrix that has the pattern of the whole system's. */
  BlockMatrix cut(BlockMatrix source) {
    int n = field.nodeCount();
    int[] rowStart = new int[n + 1];
    IntList columns = new IntList();
    for (int node = 0; node < n; node++) {
      addPattern(source, wholeNode(node), columns);
      rowStart[node + 1] = columns.size();
    }
    int capacity = 2 * rowStart[n] - rowStart[countBelow(whole.plan().interiorCount())] + 64;
    BlockMatrix block =
        new BlockMatrix(
            size,
            n,
            n,
            rowStart,
            Arrays.copyOf(columns.toArray(), capacity),
            new double[Math.multiplyExact(capacity, size * size)]);
    int[] blockOf = new int[n];
    for (int node = 0; node < n; node++) {
      copyRows(source, node, blockOf, block);
    }
    return block;
  }

  private void addPattern(BlockMatrix source, int row, IntList columns) {
    for (int k = source.rowStart()[row]; k < source.rowStart()[row + 1]; k++) {
      int column = fieldNode(source.columns()[k]);
      if (column >= 0) {
        columns.add(column);
      }
    }
  }

  private void copyRows(BlockMatrix source, int node, int[] blockOf, BlockMatrix block) {
    for (int k = block.rowStart()[node]; k < block.rowStart()[node + 1]; k++) {
      blockOf[block.columns()[k]] = k;
    }
    for (int c = 0; c < size; c++) {
      int row = c;
      Entries.ofRow(
          source,
          field.unknowns()[node * size + c],
          (column, value) -> {
            int place = places[column];
            if (place >= 0) {
              block.values()[(blockOf[place / size] * size + row) * size + place % size] = value;
            }
          });
    }
  }

  private int countBelow(int limit) {
    int count = 0;
    while (count < field.nodeCount() && wholeNode(count) < limit) {
      count++;
    }
    return count;
  }

  ExchangePlan plan() {
    ExchangePlan plan = whole.plan();
    IntList neighbours = new IntList();
    List<int[]> shared = new ArrayList<>();
    for (int n = 0; n < plan.neighbours().length; n++) {
      int[] nodes =
          Arrays.stream(plan.shared()[n]).map(this::fieldNode).filter(node -> node >= 0).toArray();
      if (nodes.length > 0) {
        neighbours.add(plan.neighbours()[n]);
        shared.add(nodes);
      }
    }
    return new ExchangePlan(
        plan.communicator(),
        countBelow(plan.interiorCount()),
        countBelow(plan.ownedCount()),
        field.nodeCount(),
        neighbours.toArray(),
        shared.toArray(new int[0][]));
  }

  /** Collective: returns the whole system's hints, as far as they concern the field. */
  Hints hints() {
    Hints given = whole.hints();
    int[] unknowns = field.unknowns();
    List<double[]> modes = new ArrayList<>();
    for (double[] mode : given.nearNullSpace()) {
      double[] own = new double[unknowns.length];
      Arrays.setAll(own, k -> mode[unknowns[k]]);
      if (whole.plan().communicator().any(Vectors.largest(own.length, own) > 0)) {
        modes.add(own);
      }
    }
    boolean[] fixed = new boolean[unknowns.length];
    for (int k = 0; k < fixed.length; k++) {
      fixed[k] = given.isFixed(unknowns[k]);
    }
    int dimension = given.dimension();
    double[] positions = new double[field.nodeCount() * dimension];
    Arrays.setAll(
        positions, k -> given.coordinates()[wholeNode(k / dimension) * dimension + k % dimension]);
    Hints hints =
        Hints.none()
            .withNearNullSpace(modes.toArray(new double[0][]))
            .withFixed(fixed)
            .withCoordinates(positions, dimension)
            .withPeclet(given.peclet());
    Hints.Interpolation parents = field.interpolation();
    if (parents == null) {
      return hints;
    }
    // The rows of other fields' nodes are empty, so the entries stay where they are.
    int[] start = new int[field.nodeCount() + 1];
    Arrays.setAll(start, node -> node == 0 ? 0 : parents.start()[wholeNode(node - 1) + 1]);
    return hints.withVertexInterpolation(
        start, Arrays.stream(parents.vertices()).map(this::fieldNode).toArray(), parents.weights());
  }
}
