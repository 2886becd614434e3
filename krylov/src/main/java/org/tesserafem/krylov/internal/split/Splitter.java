package org.tesserafem.krylov.internal.split;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tesserafem.cluster.internal.Communicator;
import org.tesserafem.krylov.internal.system.DistributedSystem;
import org.tesserafem.krylov.internal.system.Fields;
import org.tesserafem.krylov.internal.system.Hints;
import org.tesserafem.krylov.internal.system.LocalSystem;
import org.tesserafem.linalg.internal.BlockMatrix;
import org.tesserafem.linalg.internal.Vectors;
import org.tesserafem.partition.internal.ExchangePlan;

/** Prepares a system of several fields for the block preconditioners. */
public final class Splitter {
  private final LocalSystem whole;
  private final BlockMatrix schur;
  private final Communicator communicator;

  private Splitter(LocalSystem whole, BlockMatrix schur) {
    this.whole = whole;
    this.schur = schur;
    communicator = whole.plan().communicator();
  }

  /**
   * Collective: returns the system with its fields, having weighted its matrix in place.
   *
   * @param schur on the system's pattern, a definite stand-in for what eliminating the other fields
   *     adds to each constraint's block; unused if there is no constraint, and changed otherwise
   */
  public static LocalSystem split(LocalSystem whole, List<FieldMap> fields, BlockMatrix schur) {
    Splitter splitter = new Splitter(whole, schur);
    double[] weights = splitter.weights(fields);
    weigh(whole.matrix(), weights);
    if (fields.stream().anyMatch(FieldMap::constraint)) {
      weigh(schur, weights);
    }
    List<Fields.Part> constraints = new ArrayList<>();
    List<Fields.Part> others = new ArrayList<>();
    for (FieldMap field : fields) {
      if (field.constraint()) {
        constraints.add(splitter.constraintPart(field));
      } else {
        others.addAll(0, splitter.parts(field));
      }
    }
    constraints.addAll(others);
    return new LocalSystem(
        whole.plan(),
        whole.matrix(),
        whole.symmetric(),
        whole.hints(),
        new Fields(constraints, weights));
  }

  /** Returns the powers of two that bring each field's diagonal near that of the first. */
  private double[] weights(List<FieldMap> fields) {
    int size = whole.matrix().blockSize();
    double[] weights = new double[whole.plan().nodeCount() * size];
    Arrays.fill(weights, 1);
    double reference = 0;
    for (FieldMap field : fields) {
      double[] sums = new double[2];
      for (int unknown : field.unknowns()) {
        if (!whole.hints().isFixed(unknown)) {
          sums[0] += Math.abs(Entries.diagonal(whole.matrix(), unknown));
          sums[0] += field.constraint() ? Math.abs(Entries.diagonal(schur, unknown)) : 0;
          sums[1] += unknown < whole.plan().ownedCount() * size ? 1 : 0;
        }
      }
      communicator.sum(sums);
      double mean = sums[0] / sums[1];
      if (mean > 0 && Double.isFinite(mean)) {
        reference = reference > 0 ? reference : mean;
        double weight = Math.scalb(1.0, (Math.getExponent(reference) - Math.getExponent(mean)) / 2);
        for (int unknown : field.unknowns()) {
          weights[unknown] = whole.hints().isFixed(unknown) ? 1 : weight;
        }
      }
    }
    return weights;
  }

  private static void weigh(BlockMatrix a, double[] weights) {
    for (int row = 0; row < a.rowCount() * a.blockSize(); row++) {
      weighRow(a, row, weights);
    }
  }

  private static void weighRow(BlockMatrix a, int row, double[] weights) {
    int size = a.blockSize();
    int offset = row % size;
    for (int k = a.rowStart()[row / size], end = a.rowStart()[row / size + 1]; k < end; k++) {
      for (int j = 0; j < size; j++) {
        a.values()[(k * size + offset) * size + j] *=
            weights[row] * weights[a.columns()[k] * size + j];
      }
    }
  }

  /** A stabilised or penalised constraint has a block of its own, which adds to the stand-in. */
  private Fields.Part constraintPart(FieldMap field) {
    FieldBlock block = new FieldBlock(whole, field);
    BlockMatrix sum = block.cut(schur);
    BlockMatrix own = block.cut(whole.matrix());
    Hints hints = block.hints();
    double[] traces = {0, 0, field.unknowns().length};
    for (int k = 0; k < field.unknowns().length; k++) {
      traces[0] += hints.isFixed(k) ? 0 : Entries.diagonal(sum, k);
      traces[1] += hints.isFixed(k) ? 0 : Entries.diagonal(own, k);
    }
    communicator.sum(traces);
    Vectors.combine(
        sum.values().length,
        traces[1] < 0 ? -1 : 1,
        own.values(),
        traces[0] < 0 ? -1 : 1,
        sum.values());
    for (int row = 0; row < field.unknowns().length; row++) {
      isolateFixed(sum, row, hints, Math.abs(traces[0]) / traces[2]);
    }
    return part(
        field.name(),
        true,
        field.unknowns(),
        new LocalSystem(block.plan(), sum, whole.symmetric(), hints));
  }

  private static void isolateFixed(BlockMatrix a, int row, Hints hints, double diagonal) {
    int size = a.blockSize();
    for (int k = a.rowStart()[row / size]; k < a.rowStart()[row / size + 1]; k++) {
      for (int j = 0; j < size; j++) {
        int column = a.columns()[k] * size + j;
        if (hints.isFixed(row) || hints.isFixed(column)) {
          a.values()[(k * size + row % size) * size + j] = column == row ? diagonal : 0;
        }
      }
    }
  }

  /** Components that do not couple, as in a vector Laplacian, are cheaper one by one. */
  private List<Fields.Part> parts(FieldMap field) {
    FieldBlock block = new FieldBlock(whole, field);
    BlockMatrix matrix = block.cut(whole.matrix());
    ExchangePlan plan = block.plan();
    Hints hints = block.hints();
    if (field.size() == 1 || communicator.any(couplesComponents(matrix))) {
      return List.of(
          part(
              field.name(),
              false,
              field.unknowns(),
              new LocalSystem(plan, matrix, whole.symmetric(), hints)));
    }
    List<Fields.Part> parts = new ArrayList<>();
    int size = field.size();
    int n = field.nodeCount();
    for (int c = 0; c < size; c++) {
      double[] values = new double[matrix.columns().length];
      for (int k = 0; k < matrix.blockCount(); k++) {
        values[k] = matrix.values()[k * size * size + c * (size + 1)];
      }
      int[] unknowns = new int[n];
      boolean[] fixed = new boolean[n];
      for (int node = 0; node < n; node++) {
        unknowns[node] = field.unknowns()[node * size + c];
        fixed[node] = hints.isFixed(node * size + c);
      }
      BlockMatrix scalar =
          new BlockMatrix(1, n, n, matrix.rowStart().clone(), matrix.columns().clone(), values);
      parts.add(
          part(
              field.components().get(c),
              false,
              unknowns,
              new LocalSystem(
                  plan,
                  scalar,
                  whole.symmetric(),
                  hints.withNearNullSpace(new double[0][]).withFixed(fixed))));
    }
    return parts;
  }

  private static boolean couplesComponents(BlockMatrix a) {
    int size = a.blockSize();
    for (int entry = 0; entry < size * size; entry++) {
      for (int k = 0; entry % (size + 1) != 0 && k < a.blockCount(); k++) {
        if (a.values()[k * size * size + entry] != 0) {
          return true;
        }
      }
    }
    return false;
  }

  private static Fields.Part part(
      String name, boolean constraint, int[] unknowns, LocalSystem system) {
    return new Fields.Part(name, constraint, unknowns, () -> new DistributedSystem(system, true));
  }
}
