package org.tesserafem.krylov.internal.method;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tesserafem.krylov.internal.system.Operator;
import org.tesserafem.krylov.internal.system.Preconditioner;
import org.tesserafem.linalg.internal.Vectors;

/**
 * One cycle of GMRES (Saad and Schultz), preconditioned from the right. The flexible form (Saad)
 * keeps the preconditioned vectors too, so the preconditioner may change from step to step.
 */
public final class Gmres implements KrylovMethod {
  /** How far cancellation may have magnified rounding errors before a second orthogonalisation. */
  private static final double TOLERATED_LOSS = 1e7;

  private final Operator matrix;
  private final Preconditioner preconditioner;
  private final int restart;
  private final boolean flexible;

  // Vectors are made when first needed, as most solves end long before a restart.
  private final List<double[]> basis = new ArrayList<>();
  private final List<double[]> preconditioned = new ArrayList<>();

  public Gmres(Operator matrix, Preconditioner preconditioner, int restart, boolean flexible) {
    this.matrix = matrix;
    this.preconditioner = preconditioner;
    this.restart = restart;
    this.flexible = flexible;
  }

  @Override
  public @Nullable StopReason reduce(double[] r, double norm, double[] x, Progress progress) {
    int n = matrix.length();
    LeastSquares problem = new LeastSquares(norm);
    double[] first = vector(basis, 0);
    System.arraycopy(r, 0, first, 0, n);
    Vectors.scale(n, 1 / norm, first);
    double loss = 1;
    StopReason stop = null;
    for (int j = 0; j < restart && stop == null; j++) {
      double[] z = flexible ? vector(preconditioned, j) : r;
      double[] w = vector(basis, j + 1);
      preconditioner.apply(basis.get(j), z);
      matrix.multiply(z, w);
      double[] column = new double[j + 2];
      Projection once = project(w, column);
      double before = once.before();
      // A second pass that is foreseen stands in for the norm, so a step keeps to two reductions.
      double after = loss * before > TOLERATED_LOSS * once.after() ? once.after() : norm(w);
      if (loss * before > TOLERATED_LOSS * after) {
        Projection twice = project(w, column);
        after = twice.after() > 0.9 * twice.before() ? twice.after() : norm(w);
      }
      loss *= before / after;
      column[j + 1] = after;
      if (!problem.add(column)) {
        stop = Double.isFinite(before) ? StopReason.BREAKDOWN : StopReason.DIVERGED;
      } else {
        stop = progress.step(problem.residual());
        if (stop == null) {
          Vectors.scale(n, 1 / after, w);
        }
      }
    }
    correct(problem.solution(), r, x);
    return stop;
  }

  private double[] vector(List<double[]> vectors, int index) {
    if (index == vectors.size()) {
      vectors.add(matrix.newVector());
    }
    return vectors.get(index);
  }

  private double norm(double[] w) {
    return Math.sqrt(matrix.dot(w, w));
  }

  /** The norm that a vector had, and what Pythagoras leaves of it: accurate if little is taken. */
  private record Projection(double before, double after) {}

  /** Classical Gram-Schmidt in one reduction. */
  private Projection project(double[] w, double[] column) {
    int count = column.length - 1;
    double[][] vectors = basis.subList(0, count + 1).toArray(new double[0][]);
    double[][] repeated = new double[count + 1][];
    Arrays.fill(repeated, w);
    double[] sums = matrix.dots(vectors, repeated);
    double left = sums[count];
    for (int i = 0; i < count; i++) {
      left -= sums[i] * sums[i];
      column[i] += sums[i];
      sums[i] = -sums[i];
    }
    Vectors.addAll(matrix.length(), count, sums, vectors, w);
    return new Projection(Math.sqrt(sums[count]), Math.sqrt(Math.max(0, left)));
  }

  private void correct(double[] weights, double[] scratch, double[] x) {
    int n = matrix.length();
    if (flexible) {
      Vectors.addAll(n, weights.length, weights, preconditioned.toArray(new double[0][]), x);
    } else if (weights.length > 0) {
      Arrays.fill(scratch, 0);
      Vectors.addAll(n, weights.length, weights, basis.toArray(new double[0][]), scratch);
      preconditioner.apply(scratch, basis.get(0));
      Vectors.add(n, 1, basis.get(0), x);
    }
  }

  /** The Hessenberg least-squares problem, kept triangular by Givens rotations. */
  private static final class LeastSquares {
    private final List<Step> steps = new ArrayList<>();
    private double remainder;

    private record Step(double[] column, double cosine, double sine, double rightSide) {}

    LeastSquares(double norm) {
      remainder = norm;
    }

    /** Adds a column, unless it would make the problem singular. */
    boolean add(double[] column) {
      int j = steps.size();
      for (int i = 0; i < j; i++) {
        Step step = steps.get(i);
        double upper = step.cosine * column[i] + step.sine * column[i + 1];
        column[i + 1] = step.cosine * column[i + 1] - step.sine * column[i];
        column[i] = upper;
      }
      double length = StrictMath.hypot(column[j], column[j + 1]);
      if (!(length > 0) || Double.isInfinite(length)) {
        return false;
      }
      double cosine = column[j] / length;
      double sine = column[j + 1] / length;
      column[j] = length;
      steps.add(new Step(column, cosine, sine, cosine * remainder));
      remainder *= -sine;
      return true;
    }

    double residual() {
      return Math.abs(remainder);
    }

    double[] solution() {
      double[] y = new double[steps.size()];
      for (int i = y.length - 1; i >= 0; i--) {
        double sum = steps.get(i).rightSide;
        for (int j = i + 1; j < y.length; j++) {
          sum -= steps.get(j).column[i] * y[j];
        }
        y[i] = sum / steps.get(i).column[i];
      }
      return y;
    }
  }
}
