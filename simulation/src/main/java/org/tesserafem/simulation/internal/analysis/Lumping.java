package org.tesserafem.simulation.internal.analysis;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.tesserafem.assembly.internal.space.Space;
import org.tesserafem.base.InputException;
import org.tesserafem.linalg.internal.BlockMatrix;
import org.tesserafem.simulation.internal.domain.Subdomain;

/** Makes a mass matrix diagonal, and keeps the total mass of each component. */
final class Lumping {
  private static final double VANISHING = 1e-3;

  private Lumping() {}

  /**
   * Collective: takes the row sums. Where an element's are not all positive, as with quadratic
   * simplices, it scales the diagonal as Hinton, Rock and Zienkiewicz do; on cells of one type
   * their factor is the same in each.
   */
  static void lump(Subdomain domain, BlockMatrix mass) {
    Space space = domain.space();
    int n = space.unknownCount();
    int components = domain.form().components().size();
    double[] diagonal = new double[n];
    double[] rowSums = new double[n];
    double[] totals = new double[2 * components];
    for (int c = 0; c < components; c++) {
      int component = c;
      double[] ones = new double[n];
      Arrays.setAll(ones, unknown -> space.componentOf(unknown) == component ? 1 : 0);
      double[] product = Matrices.times(mass, ones);
      for (int unknown = 0; unknown < n; unknown++) {
        if (ones[unknown] == 1) {
          diagonal[unknown] = mass.values()[Matrices.diagonal(mass, unknown)];
          rowSums[unknown] = product[unknown];
          totals[c] += rowSums[unknown];
          totals[components + c] += diagonal[unknown];
        }
      }
    }
    domain.communicator().sum(totals);
    boolean scale =
        domain
            .communicator()
            .any(IntStream.range(0, n).anyMatch(k -> rowSums[k] < VANISHING * diagonal[k]));
    if (scale && domain.mesh().blocks().size() > 1) {
      throw new InputException(
          domain.spec().analysis().origin()
              + ": this element's mass cannot be lumped on a mesh of mixed cells; use mass ="
              + " \"consistent\"");
    }
    Arrays.fill(mass.values(), 0);
    for (int unknown = 0; unknown < n; unknown++) {
      int c = space.componentOf(unknown);
      double scaled =
          diagonal[unknown] == 0 ? 0 : diagonal[unknown] * totals[c] / totals[components + c];
      mass.values()[Matrices.diagonal(mass, unknown)] = scale ? scaled : rowSums[unknown];
    }
  }
}
