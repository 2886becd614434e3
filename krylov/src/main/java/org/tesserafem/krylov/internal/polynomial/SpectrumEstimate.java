package org.tesserafem.krylov.internal.polynomial;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.tesserafem.krylov.internal.system.DistributedSystem;
import org.tesserafem.krylov.internal.system.Operator;
import org.tesserafem.linalg.internal.Blocks;
import org.tesserafem.linalg.internal.Vectors;

/**
 * Intervals for the spectrum of a scaled symmetric matrix, from a few steps of Lanczos. The outer
 * ends are Ritz values with a margin. The ends that face zero are harmonic Ritz values, since a
 * Ritz value of an indefinite matrix may fall anywhere in the gap.
 */
final class SpectrumEstimate {
  private static final int STEPS = 40;

  /** Ritz values err inwards, and a polynomial grows fast beyond its intervals. */
  private static final double MARGIN = 1.05;

  /** The least size of an inner end, as a share of the outer end's. */
  private static final double NEAREST = 1e-12;

  private final double[] diagonal = new double[STEPS + 1];
  private final double[] squaredBeside = new double[STEPS + 1];
  private final double bound;
  private int size;

  private SpectrumEstimate(double bound) {
    this.bound = bound;
  }

  /** Collective: returns one interval for a definite matrix, and two for an indefinite one. */
  static Intervals of(ScaledMatrix matrix) {
    SpectrumEstimate estimate = new SpectrumEstimate(matrix.bound());
    estimate.iterate(matrix.system(), matrix.weights());
    return estimate.size == 0 ? new Intervals(0, matrix.bound()) : estimate.intervals();
  }

  /** Runs Lanczos on {@code D K D / bound}, whose spectrum is within [-1, 1]. */
  private void iterate(DistributedSystem system, double[] weights) {
    Operator matrix = system.operator();
    int n = matrix.length();
    double[] roots = new double[n];
    Arrays.setAll(roots, i -> Math.sqrt(weights[i] / bound));
    double[] current = randomVector(system, weights);
    double[] previous = matrix.newVector();
    double[] scaled = matrix.newVector();
    double[] product = matrix.newVector();
    double beta = Math.sqrt(matrix.dot(current, current));
    while (size < STEPS && beta > 1e-8) {
      Vectors.scale(n, 1 / beta, current);
      Blocks.multiplyDiagonal(1, n, roots, current, scaled);
      matrix.multiply(scaled, product);
      Blocks.multiplyDiagonal(1, n, roots, product, scaled);
      double[] next = previous;
      Vectors.combine(n, 1, scaled, -beta, next);
      diagonal[size] = matrix.dot(next, current);
      Vectors.add(n, -diagonal[size], current, next);
      squaredBeside[++size] = matrix.dot(next, next);
      beta = Math.sqrt(squaredBeside[size]);
      previous = current;
      current = next;
    }
  }

  private static double[] randomVector(DistributedSystem system, double[] weights) {
    double[] vector = system.operator().newVector();
    SplittableRandom random = new SplittableRandom(system.communicator().rank());
    for (int i = 0; i < system.operator().ownedLength(); i++) {
      vector[i] = weights[i] == 0 ? 0 : random.nextDouble(-1, 1);
    }
    system.plan().sum(vector, system.blockSize());
    return vector;
  }

  private Intervals intervals() {
    int negatives = countBelow(0, size);
    double lowest = Math.max(-1, MARGIN * eigenvalue(0, size));
    double highest = Math.min(1, MARGIN * eigenvalue(size - 1, size));
    if (negatives == 0) {
      return new Intervals(inner(eigenvalue(0, size), highest), bound * highest);
    }
    if (negatives == size) {
      return new Intervals(bound * lowest, inner(eigenvalue(size - 1, size), lowest));
    }
    // One more row, chosen to make the matrix singular, has the harmonic Ritz values beside its 0.
    double pivot = 1;
    for (int i = 0; i < size; i++) {
      pivot = pivot(i, 0, pivot);
    }
    diagonal[size] = squaredBeside[size] / pivot;
    return new Intervals(
        bound * lowest,
        inner(eigenvalue(negatives - 1, size + 1), lowest),
        inner(eigenvalue(negatives + 1, size + 1), highest),
        bound * highest);
  }

  /**
   * Returns an inner end for the matrix itself, on the outer end's side of zero and short of it.
   */
  private double inner(double estimate, double outer) {
    return bound * outer * Math.max(NEAREST, Math.min(estimate / outer, 1 / (MARGIN * MARGIN)));
  }

  /** Bisects for an eigenvalue of the leading rows; one beyond [-1, 1] comes out at that end. */
  private double eigenvalue(int index, int rows) {
    double low = -1;
    double high = 1;
    for (int step = 0; step < 60; step++) {
      double middle = (low + high) / 2;
      if (countBelow(middle, rows) > index) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return (low + high) / 2;
  }

  private int countBelow(double shift, int rows) {
    int count = 0;
    double pivot = 1;
    for (int i = 0; i < rows; i++) {
      pivot = pivot(i, shift, pivot);
      count += pivot < 0 ? 1 : 0;
    }
    return count;
  }

  private double pivot(int row, double shift, double before) {
    double pivot = diagonal[row] - shift - squaredBeside[row] / before;
    return pivot == 0 ? -Double.MIN_NORMAL : pivot;
  }
}
