package org.tesserafem.krylov.internal.polynomial;

import java.util.Arrays;
import java.util.List;
import org.tesserafem.krylov.internal.precondition.Options;
import org.tesserafem.krylov.internal.system.DistributedSystem;
import org.tesserafem.krylov.internal.system.ElementMatrix;
import org.tesserafem.krylov.internal.system.Hints;
import org.tesserafem.krylov.internal.system.LocalSystem;
import org.tesserafem.krylov.internal.system.Operator;
import org.tesserafem.linalg.internal.BlockMatrix;
import org.tesserafem.linalg.internal.RowBuilder;
import org.tesserafem.linalg.internal.Vectors;
import org.tesserafem.partition.internal.ExchangePlan;

/**
 * The diagonal scalings {@code D K D} that come before a polynomial. Since {@code D P(D K D) D} is
 * {@code P(W K) W} with {@code W = D D}, only W is kept, and the matrix stays as it is.
 */
enum Scaling {
  /** By the 1-norms of the assembled rows, which puts the spectrum within [-1, 1]. */
  NORM1("norm1"),
  /** By the sums of the subdomains' own row norms (Algorithm 3), which depend on the partition. */
  NORM1_LOCAL("norm1-local"),
  NONE("none");

  private final String word;

  Scaling(String word) {
    this.word = word;
  }

  static Scaling of(Options options) {
    List<String> words = Arrays.stream(values()).map(Scaling::word).toList();
    return values()[words.indexOf(options.choice("scaling", words))];
  }

  String word() {
    return word;
  }

  /** Collective: returns the 1-norm of each row in the operator's vectors. */
  double[] rowNorms(DistributedSystem system) {
    return this == NORM1 && system.operator() instanceof ElementMatrix matrix
        ? assembledNorms(matrix)
        : summedNorms(system.operator());
  }

  private static double[] summedNorms(Operator matrix) {
    double[] ones = matrix.newVector();
    Arrays.fill(ones, 1);
    double[] norms = matrix.newVector();
    matrix.multiplyMagnitudes(ones, norms);
    return Arrays.copyOf(norms, matrix.length());
  }

  /** Only an entry between two shared nodes has parts that may cancel, so only those travel. */
  private static double[] assembledNorms(ElementMatrix matrix) {
    ExchangePlan plan = matrix.plan();
    BlockMatrix a = matrix.local();
    int size = a.blockSize();
    int interior = plan.interiorCount();
    double[] norms = new double[matrix.length()];
    RowBuilder shared =
        new RowBuilder(size, size, a.rowCount(), a.blockCount() - a.rowStart()[interior]);
    for (int row = 0; row < a.rowCount(); row++) {
      int end = a.rowStart()[row + 1];
      int split = end;
      while (row >= interior && split > a.rowStart()[row] && a.columns()[split - 1] >= interior) {
        split--;
      }
      addSizes(a, row, split, norms);
      for (int k = split; k < end; k++) {
        shared.add(a.columns()[k], a.values(), k * size * size);
      }
      shared.endRow();
    }
    LocalSystem border =
        new LocalSystem(plan, shared.build().asMatrix(a.rowCount()), false, Hints.none());
    DistributedSystem assembled = new DistributedSystem(border, true);
    BlockMatrix rows = assembled.rows().local();
    Vectors.scale(rows.blockCount() * size * size, 1 / assembled.scale(), rows.values());
    for (int row = interior; row < rows.rowCount(); row++) {
      addSizes(rows, row, rows.rowStart()[row + 1], norms);
    }
    plan.sum(norms, size);
    return norms;
  }

  /** Adds the sizes of a block row's entries, up to the block {@code end}, to its rows' norms. */
  private static void addSizes(BlockMatrix a, int row, int end, double[] norms) {
    int size = a.blockSize();
    for (int i = 0; i < size; i++) {
      double sum = 0;
      for (int k = a.rowStart()[row]; k < end; k++) {
        for (int j = 0; j < size; j++) {
          sum += Math.abs(a.values()[(k * size + i) * size + j]);
        }
      }
      norms[row * size + i] += sum;
    }
  }
}
