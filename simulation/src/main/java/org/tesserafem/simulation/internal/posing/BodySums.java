package org.tesserafem.simulation.internal.posing;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.tesserafem.simulation.internal.domain.Subdomain;

/** Collective sums over the unknowns of each body. */
final class BodySums {
  private final Subdomain domain;
  private final Bodies bodies;
  private final int blockSize;

  BodySums(Subdomain domain, Bodies bodies) {
    this.domain = domain;
    this.bodies = bodies;
    blockSize = domain.layout().blockSize();
  }

  int count() {
    return bodies.count();
  }

  int bodyOf(int unknown) {
    return bodies.of(unknown / blockSize);
  }

  /** Returns, by body, the sum of a term over the owned unknowns. */
  double[] sum(IntToDoubleFunction term) {
    double[] sums = new double[count()];
    for (int unknown = 0, owned = domain.ownedUnknowns(); unknown < owned; unknown++) {
      sums[bodyOf(unknown)] += term.applyAsDouble(unknown);
    }
    domain.communicator().sum(sums);
    return sums;
  }

  /** Returns, by body, the vectors' products with each other over those unknowns that are owned. */
  double[][][] gram(double[][] vectors, int[] unknowns) {
    int m = vectors.length;
    double[] sums = new double[count() * m * m];
    int owned = domain.ownedUnknowns();
    for (int unknown : unknowns) {
      if (unknown < owned) {
        addOuter(vectors, unknown, sums, bodyOf(unknown) * m * m);
      }
    }
    domain.communicator().sum(sums);
    double[][][] grams = new double[count()][m][];
    for (int row = 0; row < count() * m; row++) {
      grams[row / m][row % m] = Arrays.copyOfRange(sums, row * m, (row + 1) * m);
    }
    return grams;
  }

  private static void addOuter(double[][] vectors, int unknown, double[] sums, int start) {
    int at = start;
    for (double[] left : vectors) {
      for (double[] right : vectors) {
        sums[at++] += left[unknown] * right[unknown];
      }
    }
  }

  /** Subtracts from a vector, in each body, that body's multiple of another. */
  void subtract(double[] vector, double[] factors, double[] other) {
    for (int unknown = 0; unknown < vector.length; unknown++) {
      vector[unknown] -= factors[bodyOf(unknown)] * other[unknown];
    }
  }
}
