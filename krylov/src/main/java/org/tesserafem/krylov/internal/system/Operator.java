package org.tesserafem.krylov.internal.system;

import org.tesserafem.cluster.internal.Communicator;
import org.tesserafem.linalg.internal.Vectors;

/**
 * A distributed matrix and the vectors that it acts on.
 *
 * <p>A vector holds this subdomain's owned unknowns first. Up to {@link #length} follow copies of
 * others' unknowns, which linear combinations keep equal to the originals. The rest is scratch.
 */
public interface Operator {
  Communicator communicator();

  /** Returns how many leading entries of a vector count in an inner product. */
  int ownedLength();

  /** Returns how many leading entries of a vector have a meaning. */
  int length();

  double[] newVector();

  /** Collective: sets y to {@code A x}. */
  void multiply(double[] x, double[] y);

  /** Collective: sets y to {@code |A| |x|}, the scale of the rounding errors in a product. */
  void multiplyMagnitudes(double[] x, double[] y);

  /** Collective: returns the inner product. */
  default double dot(double[] x, double[] y) {
    return communicator().sum(Vectors.dot(ownedLength(), x, y));
  }

  /** Collective: returns the inner product of each pair, in one pass and one reduction. */
  default double[] dots(double[][] left, double[][] right) {
    double[] sums = new double[right.length];
    Vectors.dots(ownedLength(), left, right, sums);
    communicator().sum(sums);
    return sums;
  }
}
