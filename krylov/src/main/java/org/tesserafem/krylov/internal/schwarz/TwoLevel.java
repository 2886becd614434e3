package org.tesserafem.krylov.internal.schwarz;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.tesserafem.krylov.internal.system.Preconditioner;
import org.tesserafem.krylov.internal.system.RowMatrix;
import org.tesserafem.linalg.internal.Vectors;

/**
 * The subdomains' solves with a coarse correction: beside them, before them, or before and after
 * them. The last is Mandel's balancing, which is symmetric and definite if the solves are.
 */
final class TwoLevel implements Preconditioner {
  private final RowMatrix matrix;
  private final OneLevel local;
  private final CoarseCorrection coarse;
  private final SchwarzOptions.Mode mode;
  private final double[] sum;
  private final double[] rest;

  TwoLevel(RowMatrix matrix, OneLevel local, CoarseCorrection coarse, SchwarzOptions.Mode mode) {
    this.matrix = matrix;
    this.local = local;
    this.coarse = coarse;
    this.mode = mode;
    sum = matrix.newVector();
    rest = matrix.newVector();
  }

  @Override
  public void apply(double[] r, double[] z) {
    if (mode == SchwarzOptions.Mode.ADDITIVE) {
      local.apply(r, z);
      coarse.add(r, z);
      return;
    }
    int n = matrix.ownedLength();
    Arrays.fill(sum, 0);
    coarse.add(r, sum);
    local.apply(remainder(r), z);
    Vectors.add(n, 1, z, sum);
    if (mode == SchwarzOptions.Mode.BALANCED) {
      coarse.add(remainder(r), sum);
    }
    System.arraycopy(sum, 0, z, 0, n);
  }

  /** Returns what the corrections so far leave of the residual. */
  private double[] remainder(double[] r) {
    matrix.multiply(sum, rest);
    Vectors.combine(matrix.ownedLength(), 1, r, -1, rest);
    return rest;
  }

  @Override
  public String describe() {
    String when = mode.name().toLowerCase(Locale.ROOT);
    return local.describe() + "\n  coarse correction (" + when + "): " + coarse.describe();
  }

  @Override
  public Map<String, Double> figures() {
    Map<String, Double> figures = new TreeMap<>(local.figures());
    figures.put("coarseUnknowns", (double) coarse.unknowns());
    return figures;
  }
}
