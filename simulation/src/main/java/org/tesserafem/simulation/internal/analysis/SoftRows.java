package org.tesserafem.simulation.internal.analysis;

import java.util.Arrays;
import java.util.Optional;
import org.tesserafem.assembly.internal.form.Role;
import org.tesserafem.krylov.internal.solve.LinearSolver;
import org.tesserafem.krylov.internal.solve.SolveReport;
import org.tesserafem.krylov.internal.system.AdditiveVector;
import org.tesserafem.krylov.internal.system.ConsistentVector;
import org.tesserafem.linalg.internal.BlockMatrix;
import org.tesserafem.linalg.internal.Vectors;
import org.tesserafem.simulation.internal.domain.Subdomain;

/**
 * Keeps stiff equations from hiding the error of the others.
 *
 * <p>A stiff material at a prescribed value, or a huge film coefficient, fills the right-hand side,
 * so a residual that is small beside it can leave the rest of the body unsolved. Such a solution is
 * measured again with each row divided by its diagonal, and corrected.
 */
final class SoftRows {
  /** By how much the plain norm may understate the scaled one. */
  private static final double SLACK = 1e3;

  private static final int CORRECTIONS = 3;

  private final Subdomain domain;
  private final BlockMatrix matrix;
  private final double[] weights;

  private SoftRows(Subdomain domain, BlockMatrix matrix, double[] weights) {
    this.domain = domain;
    this.matrix = matrix;
    this.weights = weights;
  }

  /**
   * Collective: returns a guard, with its own copy of the matrix, if the right-hand side lies in
   * rows that are far stiffer than others of their component.
   */
  static Optional<SoftRows> find(
      Subdomain domain, BlockMatrix matrix, double[] share, boolean[] fixed) {
    if (domain.layout().channels() > 1 || domain.form().has(Role.SCHUR)) {
      return Optional.empty();
    }
    double[] weights = diagonal(matrix, fixed);
    domain.sum(weights);
    int size = matrix.blockSize();
    double[] extremes = invert(weights, size);
    domain.communicator().max(extremes);
    boolean uneven = false;
    for (int c = 0; c < size; c++) {
      uneven |= extremes[c] * extremes[size + c] > SLACK;
    }
    if (!uneven) {
      return Optional.empty();
    }
    double[] relative = new double[weights.length];
    Arrays.setAll(relative, unknown -> weights[unknown] / extremes[unknown % size]);
    double[] ones = new double[weights.length];
    Arrays.fill(ones, 1);
    return largest(domain, ones, share) > SLACK * largest(domain, relative, share)
        ? Optional.of(new SoftRows(domain, matrix.copy(), weights))
        : Optional.empty();
  }

  private static double[] diagonal(BlockMatrix matrix, boolean[] fixed) {
    double[] entries = new double[fixed.length];
    for (int unknown = 0; unknown < fixed.length; unknown++) {
      entries[unknown] = fixed[unknown] ? 0 : matrix.values()[Matrices.diagonal(matrix, unknown)];
    }
    return entries;
  }

  /** Inverts the sizes; returns each component's largest inverse, then each one's largest size. */
  private static double[] invert(double[] entries, int size) {
    double[] extremes = new double[2 * size];
    Arrays.fill(extremes, Double.MIN_NORMAL);
    for (int node = 0; node < entries.length; node += size) {
      for (int c = 0; c < size; c++) {
        double entry = Math.abs(entries[node + c]);
        entries[node + c] = entry > 0 ? 1 / entry : 0;
        extremes[c] = Math.max(extremes[c], entries[node + c]);
        extremes[size + c] = Math.max(extremes[size + c], entry);
      }
    }
    return extremes;
  }

  private static double largest(Subdomain domain, double[] weights, double[] share) {
    double[] whole = share.clone();
    domain.sum(whole);
    Arrays.setAll(whole, unknown -> whole[unknown] * weights[unknown]);
    return domain.communicator().max(Vectors.largest(whole.length, whole));
  }

  /** Collective: corrects a converged solution, and returns the report of all the solves. */
  SolveReport correct(LinearSolver solver, double[] share, double[] x, SolveReport first) {
    double goal = SLACK * domain.spec().solver().tolerance() * largest(domain, weights, share);
    Effort effort = new Effort();
    effort.add(first);
    int corrections = 0;
    while (corrections < CORRECTIONS) {
      double[] residual = Matrices.times(matrix, x);
      Vectors.combine(x.length, 1, share, -1, residual);
      if (largest(domain, weights, residual) <= goal) {
        break;
      }
      double[] change = new double[x.length];
      SolveReport report = solver.solve(new AdditiveVector(residual), new ConsistentVector(change));
      effort.add(report);
      if (!report.converged()) {
        return effort.report(report.reason(), report.relativeResidual());
      }
      Vectors.add(x.length, 1, change, x);
      corrections++;
    }
    if (corrections == 0) {
      return first;
    }
    // Starting from the answer, this only measures its residual.
    SolveReport last = solver.solve(new AdditiveVector(share), new ConsistentVector(x));
    effort.add(last);
    return effort.report(last.reason(), last.relativeResidual());
  }
}
