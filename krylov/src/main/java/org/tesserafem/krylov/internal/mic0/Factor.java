package org.tesserafem.krylov.internal.mic0;

/**
 * One strip of {@code C = (X - L) X^-1 (X - L)^T}, where -L is the matrix's strict lower triangle
 * and the diagonal X gives C the matrix's row sums. Slots without a node hold zeros.
 */
final class Factor {
  private final Pipeline pipeline;
  private final double[] inversePivots;

  /** The rows of L and of its transpose, each over its pivot. */
  private final Couplings earlier;

  private final Couplings later;
  private final double[] work;
  private final Pipeline.Recurrence forward;
  private final Pipeline.Recurrence backward;
  private boolean stable = true;

  /** Collective: factorises. The work array is the strip's, and may serve other factors too. */
  Factor(Stencils stencils, boolean modified, Handover handover, Pipeline pipeline, double[] work) {
    this.pipeline = pipeline;
    this.work = work;
    inversePivots = new double[work.length];
    handover.toStrips(stencils.diagonal(), 1, 0, inversePivots);
    earlier = handOver(stencils.earlier(), !modified, handover, work.length);
    later = handOver(stencils.later(), !modified, handover, work.length);
    pipeline.sweep(true, work, this::eliminate);
    earlier.scale(inversePivots);
    later.scale(inversePivots);
    forward = modified ? new Forward() : this::forwardInTurn;
    backward = modified ? new Backward() : this::backwardInTurn;
  }

  private static Couplings handOver(
      Couplings byNode, boolean withOpposite, Handover handover, int length) {
    Couplings bySlot = Couplings.zero(length, withOpposite);
    handover.toStrips(byNode.lower(), 1, 0, bySlot.lower());
    handover.toStrips(byNode.upper(), 1, 0, bySlot.upper());
    if (withOpposite) {
      handover.toStrips(byNode.opposite(), 1, 0, bySlot.opposite());
    }
    return bySlot;
  }

  /** Turns diagonal entries into inverse pivots; work takes the later couplings over the pivot. */
  private void eliminate(int from, int to, int toLower, int toOpposite) {
    for (int slot = from; slot < to; slot++) {
      if (inversePivots[slot] != 0) {
        double pivot = inversePivots[slot] - earlier.times(work, slot, toLower, toOpposite);
        stable &= pivot > 0;
        inversePivots[slot] = 1 / pivot;
        work[slot] = later.sum(slot) / pivot;
      }
    }
  }

  /** Tells whether all of this strip's pivots are positive. */
  boolean isStable() {
    return stable;
  }

  /** Collective: multiplies the work array by the inverse of C. */
  void solve() {
    pipeline.sweep(true, work, forward);
    pipeline.sweep(false, work, backward);
  }

  long bytes() {
    return (long) Double.BYTES * (5L * work.length + 2L * later.opposite().length);
  }

  private final class Forward implements Pipeline.Recurrence {
    @Override
    public void compute(int from, int to, int toLower, int toOpposite) {
      double[] y = work;
      double[] inverse = inversePivots;
      double[] lower = earlier.lower();
      double[] upper = earlier.upper();
      for (int k = from; k < to; k++) {
        y[k] = inverse[k] * y[k] + (lower[k] * y[k + toLower] + upper[k] * y[k + toLower + 1]);
      }
    }
  }

  private final class Backward implements Pipeline.Recurrence {
    @Override
    public void compute(int from, int to, int toLower, int toOpposite) {
      double[] z = work;
      double[] lower = later.lower();
      double[] upper = later.upper();
      for (int k = from; k < to; k++) {
        z[k] += lower[k] * z[k + toLower] + upper[k] * z[k + toLower + 1];
      }
    }
  }

  private void forwardInTurn(int from, int to, int toLower, int toOpposite) {
    for (int k = from; k < to; k++) {
      work[k] = inversePivots[k] * work[k] + earlier.times(work, k, toLower, toOpposite);
    }
  }

  private void backwardInTurn(int from, int to, int toLower, int toOpposite) {
    for (int k = to - 1; k >= from; k--) {
      work[k] += later.times(work, k, toLower, toOpposite);
    }
  }
}
