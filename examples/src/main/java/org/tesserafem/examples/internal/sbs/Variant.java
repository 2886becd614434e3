package org.tesserafem.examples.internal.sbs;

import java.util.Optional;
import java.util.function.Consumer;
import org.tesserafem.base.NotConvergedException;
import org.tesserafem.simulation.Problem;
import org.tesserafem.simulation.Solution;
import org.tesserafem.simulation.Solver;

/** A preconditioner with its settings, on the global matrix or on the Schur complement. */
record Variant(String label, Solver solver) {
  private static final double TOLERANCE = 1e-6;
  private static final Solver BASE =
      Solver.auto().method("cg").tolerance(TOLERANCE).maxIterations(50_000);

  static Variant diagonal() {
    return new Variant("diagonal", BASE.preconditioner("jacobi"));
  }

  static Variant blocks(int size) {
    return new Variant(
        "blocks of " + size,
        BASE.preconditioner("jacobi").option("jacobi", "block", Integer.toString(size)));
  }

  static Variant sbs(int order, double rho, double psi) {
    return new Variant(
        "order " + order + ", rho=" + rho + ", psi=" + psi,
        additive(order, psi).option("sbs", "rho", Double.toString(rho)));
  }

  static Variant fixed(int order, double psi) {
    return new Variant(
        "order " + order + ", fixed, psi=" + psi,
        additive(order, psi).option("sbs", "coefficients", "fixed"));
  }

  private static Solver additive(int order, double psi) {
    return BASE.preconditioner("sbs")
        .option("sbs", "order", Integer.toString(order))
        .option("sbs", "psi", Double.toString(psi));
  }

  /**
   * Returns the tolerance that stands for the paper's rule on the interface, which measures the
   * residual against the condensed load and not the whole one.
   */
  static double interfaceTolerance(Problem problem, int strips) {
    Solver probe = Solver.auto().method("schur-cg").tolerance(0.1);
    return TOLERANCE
        * problem.subdomains(strips).solver(probe).solve().solverFigure("condensedLoadRatio");
  }

  Variant onInterface(double tolerance) {
    return new Variant(
        label,
        solver
            .method("schur-cg")
            .option("schur-cg", "complement", "explicit")
            .tolerance(tolerance));
  }

  /** Returns the solution, or nothing, and then tells {@code failures} why. */
  Optional<Solution> solve(Problem problem, int strips, Consumer<String> failures) {
    try {
      return Optional.of(problem.subdomains(strips).solver(solver).solve());
    } catch (NotConvergedException e) {
      failures.accept(String.valueOf(e.getMessage()));
      return Optional.empty();
    }
  }
}
