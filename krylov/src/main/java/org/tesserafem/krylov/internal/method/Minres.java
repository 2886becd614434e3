package org.tesserafem.krylov.internal.method;

import java.util.Arrays;
import org.tesserafem.krylov.internal.system.Operator;
import org.tesserafem.krylov.internal.system.Preconditioner;
import org.tesserafem.linalg.internal.Vectors;

/**
 * The method of Paige and Saunders for symmetric matrices, with a definite preconditioner. It
 * minimises the residual in the preconditioner's norm, so the plain residual is carried beside.
 */
public final class Minres implements KrylovMethod {
  private final Operator matrix;
  private final Preconditioner preconditioner;
  private final double[][] work = new double[6][];

  public Minres(Operator matrix, Preconditioner preconditioner) {
    this.matrix = matrix;
    this.preconditioner = preconditioner;
    for (int k = 0; k < work.length; k++) {
      work[k] = matrix.newVector();
    }
  }

  @Override
  public StopReason reduce(double[] r, double norm, double[] x, Progress progress) {
    int n = matrix.length();
    for (double[] vector : work) {
      Arrays.fill(vector, 0);
    }
    double[] v = work[0];
    double[] oldV = work[1];
    double[] w = work[2];
    double[] oldW = work[3];
    double[] z = work[4];
    double[] nextZ = work[5];
    System.arraycopy(r, 0, v, 0, n);
    preconditioner.apply(v, z);
    double beta = Math.sqrt(matrix.dot(v, z));
    if (!(beta > 0)) {
      return StopReason.INDEFINITE_PRECONDITIONER;
    }
    double remainder = beta;
    double cosine = 1;
    double oldCosine = 1;
    double sine = 0;
    double oldSine = 0;
    while (true) {
      Vectors.scale(n, 1 / beta, v);
      Vectors.scale(n, 1 / beta, z);
      matrix.multiply(z, nextZ);
      double alpha = matrix.dot(z, nextZ);
      Vectors.combine(n, 1, nextZ, -beta, oldV);
      Vectors.add(n, -alpha, v, oldV);
      double[] nextV = oldV;
      preconditioner.apply(nextV, nextZ);
      double square = matrix.dot(nextV, nextZ);
      if (square < 0) {
        return StopReason.INDEFINITE_PRECONDITIONER;
      }
      double nextBeta = Math.sqrt(square);
      double rotated = cosine * alpha - oldCosine * sine * beta;
      double pivot = StrictMath.hypot(rotated, nextBeta);
      if (!(pivot > 0)) {
        return StopReason.BREAKDOWN;
      }
      Vectors.combine(n, 1 / pivot, z, -oldSine * beta / pivot, oldW);
      Vectors.add(n, -(sine * alpha + oldCosine * cosine * beta) / pivot, w, oldW);
      double[] nextW = oldW;
      oldCosine = cosine;
      oldSine = sine;
      cosine = rotated / pivot;
      sine = nextBeta / pivot;
      Vectors.add(n, cosine * remainder, nextW, x);
      Vectors.combine(n, -cosine * remainder / pivot, nextV, sine * sine, r);
      remainder *= -sine;
      StopReason stop = progress.step(Math.sqrt(matrix.dot(r, r)));
      if (stop != null || nextBeta == 0) {
        return stop == null ? StopReason.BREAKDOWN : stop;
      }
      oldV = v;
      v = nextV;
      oldW = w;
      w = nextW;
      double[] free = z;
      z = nextZ;
      nextZ = free;
      beta = nextBeta;
    }
  }
}
