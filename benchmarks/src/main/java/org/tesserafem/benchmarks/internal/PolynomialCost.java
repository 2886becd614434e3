package org.tesserafem.benchmarks.internal;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import org.tesserafem.cluster.internal.Communicator;
import org.tesserafem.cluster.internal.Threads;
import org.tesserafem.krylov.internal.polynomial.GeneralisedLeastSquares;
import org.tesserafem.krylov.internal.precondition.Options;
import org.tesserafem.krylov.internal.system.DistributedSystem;
import org.tesserafem.krylov.internal.system.Hints;
import org.tesserafem.krylov.internal.system.LocalSystem;
import org.tesserafem.krylov.internal.system.Operator;
import org.tesserafem.krylov.internal.system.Preconditioner;
import org.tesserafem.linalg.internal.BlockMatrix;
import org.tesserafem.partition.internal.ExchangePlan;

/**
 * Prints the time of a polynomial of degree m over that of m sparse products, and exits with 1 if
 * it is too high. The two take turns, so that a change in the machine's speed touches both alike.
 */
public final class PolynomialCost {
  private static final double HIGHEST_RATIO = 1.3;
  private static final int WARM_ROUNDS = 1;
  private static final int ROUNDS = 5;

  private PolynomialCost() {}

  /** Takes the degree, which is otherwise 7. */
  public static void main(String[] arguments) {
    int degree = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 7;
    boolean met = true;
    for (Stencil stencil : Stencil.values()) {
      double ratio = Threads.run(1, alone -> ratio(alone, stencil.matrix(), degree)).get(0);
      System.out.printf(
          Locale.ROOT, "%-18s %4.2f%n", stencil.name().toLowerCase(Locale.ROOT), ratio);
      met &= ratio <= HIGHEST_RATIO;
    }
    System.exit(met ? 0 : 1);
  }

  private static double ratio(Communicator alone, BlockMatrix a, int degree) {
    int n = a.rowCount();
    ExchangePlan plan = new ExchangePlan(alone, n, n, n, new int[0], new int[0][]);
    DistributedSystem system =
        new DistributedSystem(new LocalSystem(plan, a, true, Hints.none()), false);
    Options options = new Options("gls", Map.of("gls.degree", Integer.toString(degree)));
    Preconditioner polynomial = new GeneralisedLeastSquares().create(system, options, note -> {});
    Operator matrix = system.operator();
    double[] x = matrix.newVector();
    double[] y = matrix.newVector();
    Arrays.fill(x, 1);
    double[] ratios = new double[ROUNDS];
    for (int round = -WARM_ROUNDS; round < ROUNDS; round++) {
      long start = System.nanoTime();
      for (int k = 0; k < degree; k++) {
        matrix.multiply(x, y);
      }
      long middle = System.nanoTime();
      polynomial.apply(x, y);
      ratios[Math.max(0, round)] = (System.nanoTime() - middle) / (double) (middle - start);
    }
    Arrays.sort(ratios);
    return ratios[ROUNDS / 2];
  }
}
