package org.tesserafem.krylov.internal.method;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Follows the residual of one solve, and tells the method when to stop. */
public final class Progress {
  private static final double DIVERGENCE = 1e12;

  private final double reference;
  private final int limit;
  private final Listener listener;
  private double[] history = new double[64];
  private int iterations;
  private double target;
  private int patience = Integer.MAX_VALUE;
  private double milestone;
  private int milestoneIteration;
  private double firstEnergy;
  private boolean settled;

  /** Hears of each iteration. */
  public interface Listener {
    void iteration(int number, double relativeResidual);
  }

  /** Starts from a residual norm; relative residuals are norms over {@code reference}. */
  public Progress(double reference, double first, int limit, Listener listener) {
    this.reference = reference;
    this.limit = limit;
    this.listener = listener;
    history[0] = first / reference;
  }

  /** Sets the residual norm at which the method is done. */
  public void aimAt(double norm) {
    target = norm;
  }

  public boolean isMetBy(double norm) {
    return norm <= target;
  }

  /** From now on, gives up when that many iterations fail to gain a digit. */
  public void expectDigitEvery(int count) {
    patience = count;
    milestone = history[iterations];
    milestoneIteration = iterations;
  }

  /** Counts an iteration that left that residual norm; returns why to stop, or null to go on. */
  public @Nullable StopReason step(double norm) {
    double relative = norm / reference;
    if (++iterations == history.length) {
      history = Arrays.copyOf(history, 2 * iterations);
    }
    history[iterations] = relative;
    listener.iteration(iterations, relative);
    if (isMetBy(norm)) {
      return StopReason.CONVERGED;
    }
    if (!(relative <= DIVERGENCE * Math.max(1, history[0]))) {
      return StopReason.DIVERGED;
    }
    if (exhausted()) {
      return StopReason.ITERATION_LIMIT;
    }
    // The residual of CG may rise at first while the error falls, so early peaks count as the
    // start.
    boolean early = iterations - milestoneIteration <= 5 && relative > milestone;
    if (relative <= 0.1 * milestone) {
      milestoneIteration = iterations;
      milestone = relative;
    } else if (early) {
      milestone = relative;
    }
    return iterations - milestoneIteration >= patience ? StopReason.STAGNATED : null;
  }

  /** Takes {@code (C^-1 r, r)}, and tells whether it is below that fraction of the first one. */
  boolean settlesAt(double energy, double fraction) {
    firstEnergy = firstEnergy == 0 ? energy : firstEnergy;
    settled = energy < fraction * firstEnergy;
    return settled;
  }

  /** Tells whether an {@link EnergyRule} has ended the solve, whatever its true residual. */
  public boolean isSettled() {
    return settled;
  }

  /** Replaces the last residual norm by the true one. */
  public void correct(double norm) {
    history[iterations] = norm / reference;
  }

  public boolean exhausted() {
    return iterations >= limit;
  }

  public int iterations() {
    return iterations;
  }

  /** Returns the relative residual at the start and after each iteration. */
  public double[] history() {
    return Arrays.copyOf(history, iterations + 1);
  }
}
