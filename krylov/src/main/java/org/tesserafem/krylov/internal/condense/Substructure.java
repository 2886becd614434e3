package org.tesserafem.krylov.internal.condense;

import java.util.Arrays;
import org.tesserafem.krylov.internal.system.DistributedSystem;
import org.tesserafem.krylov.internal.system.Hints;
import org.tesserafem.linalg.internal.BlockMatrix;
import org.tesserafem.linalg.internal.RowBuilder;
import org.tesserafem.partition.internal.ExchangePlan;

/** A subdomain's unassembled matrix, split into its interior and its interface. */
public record Substructure(ExchangePlan plan, BlockMatrix matrix) {

  public static Substructure of(DistributedSystem system) {
    return new Substructure(system.plan(), system.unassembled());
  }

  /** Returns the memory that the matrix takes. */
  public double bytes() {
    int size = matrix.blockSize();
    return (8.0 * size * size + 4) * matrix.blockCount() + 4.0 * matrix.rowCount();
  }

  public int interiorLength() {
    return plan.interiorCount() * matrix.blockSize();
  }

  public int interfaceLength() {
    return (plan.nodeCount() - plan.interiorCount()) * matrix.blockSize();
  }

  /** Returns A<sub>ii</sub>, which is not to be changed. */
  BlockMatrix interiorBlock() {
    return interfaceLength() == 0 ? matrix : square(0, plan.interiorCount());
  }

  /** Returns a copy of this subdomain's share of A<sub>bb</sub>. */
  public BlockMatrix interfaceBlock() {
    return square(plan.interiorCount(), plan.nodeCount());
  }

  private BlockMatrix square(int from, int to) {
    int size = matrix.blockSize();
    int[] start = matrix.rowStart();
    RowBuilder rows = new RowBuilder(size, size, to - from, start[to] - start[from]);
    for (int row = from; row < to; row++) {
      copyRow(row, from, to, rows);
    }
    return rows.build().asMatrix(to - from);
  }

  private void copyRow(int row, int from, int to, RowBuilder into) {
    int area = matrix.blockSize() * matrix.blockSize();
    for (int k = matrix.rowStart()[row], end = matrix.rowStart()[row + 1]; k < end; k++) {
      int column = matrix.columns()[k];
      if (column >= from && column < to) {
        into.add(column - from, matrix.values(), k * area);
      }
    }
    into.endRow();
  }

  /** Returns the plan of the interface alone, whose nodes keep their order. */
  public ExchangePlan interfacePlan() {
    int first = plan.interiorCount();
    int[][] shared = new int[plan.shared().length][];
    for (int n = 0; n < shared.length; n++) {
      shared[n] = plan.shared()[n].clone();
      for (int k = 0; k < shared[n].length; k++) {
        shared[n][k] -= first;
      }
    }
    return new ExchangePlan(
        plan.communicator(),
        0,
        plan.ownedCount() - first,
        plan.nodeCount() - first,
        plan.neighbours(),
        shared);
  }

  /** Returns those hints of the whole system that still hold on the interface. */
  Hints interfaceHints(Hints whole) {
    int from = interiorLength();
    int to = from + interfaceLength();
    double[][] modes = new double[whole.nearNullSpace().length][];
    for (int m = 0; m < modes.length; m++) {
      modes[m] = Arrays.copyOfRange(whole.nearNullSpace()[m], from, to);
    }
    boolean[] fixed = whole.fixed();
    return Hints.none()
        .withNearNullSpace(modes)
        .withFixed(fixed.length == 0 ? fixed : Arrays.copyOfRange(fixed, from, to));
  }
}
