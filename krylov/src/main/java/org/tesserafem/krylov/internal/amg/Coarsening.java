package org.tesserafem.krylov.internal.amg;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.tesserafem.base.internal.IntList;
import org.tesserafem.cluster.internal.Communicator;
import org.tesserafem.krylov.internal.system.Halo;
import org.tesserafem.krylov.internal.system.Hints;
import org.tesserafem.krylov.internal.system.NodeTable;
import org.tesserafem.krylov.internal.system.RowMatrix;
import org.tesserafem.linalg.internal.BlockMatrix;
import org.tesserafem.linalg.internal.BlockRows;
import org.tesserafem.linalg.internal.RowBuilder;

/** One step down: the transfer, and the coarser level that it leads to. */
record Coarsening(Transfer transfer, Grid coarse) {
  /** A level that keeps more than this share of the unknowns is not worth having. */
  private static final double LEAST_GAIN = 0.8;

  /** Over the spectral radius, the damping of the prolongator: 4/3, and more for a low estimate. */
  private static final double DAMPING = 1.4;

  /**
   * Collective: coarsens by aggregates, or returns null if that gains nothing. Without symmetry
   * only the prolongator is smoothed (Sala and Tuminaro): that keeps the coarse matrices upwind,
   * whereas smoothing both sides makes them central, and their sweeps diverge.
   */
  static @Nullable Coarsening byAggregates(
      Grid grid, long unknowns, double[] inverse, boolean symmetric, AmgOptions options) {
    RowMatrix matrix = grid.matrix();
    BlockMatrix a = matrix.local();
    Communicator communicator = matrix.communicator();
    Strength strength = Strength.of(grid, options.threshold());
    Aggregation aggregation = new Aggregation(grid, strength);
    int modeCount = grid.modeCount();
    CoarsePoints points =
        CoarsePoints.place(communicator, aggregation.count(), modeCount, options.coarseSize());
    if (points.total() == 0 || points.total() * modeCount > LEAST_GAIN * unknowns) {
      return null;
    }
    int[] aggregateOf = aggregation.aggregateOf();
    NodeTable table = points.table();
    matrix.halo().updateReferences(aggregateOf, table);
    double damping = symmetric ? DAMPING / SpectralRadius.estimate(matrix, inverse) : 0.5;
    if (grid.isConstant()) {
      ScalarProlongator maker =
          new ScalarProlongator(a, strength, aggregateOf, table.size(), inverse);
      double[] dampings = new double[table.size()];
      Arrays.fill(dampings, damping);
      BlockRows trial = maker.smoothed(symmetric ? dampings : maker.oneSidedDamping());
      Transfer transfer = Transfer.of(matrix, trial, symmetric ? trial : maker.plain(), table);
      return new Coarsening(transfer, Grid.constant(transfer.coarse()));
    }
    AggregateBases bases = new AggregateBases(grid, aggregation, table.connect(communicator));
    BlockProlongator maker = new BlockProlongator(grid, strength, aggregateOf, bases, table.size());
    BlockRows trial = maker.smoothed(inverse, damping);
    BlockRows test = symmetric ? trial : maker.smoothed(inverse, 0);
    int group = modeCount / trial.width();
    Transfer transfer = Transfer.of(matrix, trial, test, table.subdivided(group));
    double[] centres = bases.centres(points.ownedCount(), group);
    return new Coarsening(
        transfer,
        Grid.spread(
            transfer.coarse(), group, modeCount, bases.triangles(), grid.dimension(), centres));
  }

  /** Collective: coarsens quadratic elements to the linear ones on their vertices. */
  static Coarsening toVertices(Grid grid, Hints hints, Hints.Interpolation parents) {
    RowMatrix matrix = grid.matrix();
    Halo halo = matrix.halo();
    int size = matrix.local().blockSize();
    int[] vertexOf = new int[halo.size()];
    IntList vertices = new IntList();
    for (int i = 0; i < halo.ownedCount(); i++) {
      int first = parents.start()[i];
      boolean vertex = parents.start()[i + 1] == first + 1 && parents.vertices()[first] == i;
      vertexOf[i] = vertex ? vertices.size() : -1;
      if (vertex) {
        vertices.add(i);
      }
    }
    NodeTable table = new NodeTable(halo.communicator().rank(), vertices.size());
    halo.updateReferences(vertexOf, table);
    long room = parents.start()[halo.ownedCount()] + 8L * (halo.size() - halo.ownedCount());
    RowBuilder rows = new RowBuilder(size, size, halo.size(), room);
    double[] block = new double[size * size];
    for (int i = 0; i < halo.ownedCount(); i++) {
      for (int k = parents.start()[i]; k < parents.start()[i + 1]; k++) {
        int parent = parents.vertices()[k];
        for (int c = 0; c < size; c++) {
          // A fixed vertex keeps its own entry, or its coarse row would be empty.
          boolean fixed =
              parent != i && (hints.isFixed(i * size + c) || hints.isFixed(parent * size + c));
          block[c * (size + 1)] = fixed ? 0 : parents.weights()[k];
        }
        rows.add(vertexOf[parent], block, 0);
      }
      rows.endRow();
    }
    BlockRows prolongator = rows.build();
    Transfer transfer = Transfer.of(matrix, prolongator, prolongator, table);
    if (grid.isConstant()) {
      return new Coarsening(transfer, Grid.constant(transfer.coarse()));
    }
    double[] modes = select(grid.modes(), size * grid.modeCount(), vertices);
    double[] positions = select(grid.coordinates(), grid.dimension(), vertices);
    return new Coarsening(
        transfer,
        Grid.spread(transfer.coarse(), 1, grid.modeCount(), modes, grid.dimension(), positions));
  }

  private static double[] select(double[] values, int width, IntList nodes) {
    double[] selected = new double[nodes.size() * width];
    for (int k = 0; k < nodes.size(); k++) {
      System.arraycopy(values, nodes.get(k) * width, selected, k * width, width);
    }
    return selected;
  }
}
