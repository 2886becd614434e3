package org.tesserafem.krylov.internal.system;

import org.jspecify.annotations.Nullable;

/**
 * What a solver may know beside the matrix. Every subdomain gives the same kinds of hints; an array
 * is empty where its hint is not given.
 *
 * @param nearNullSpace consistent vectors of little energy, zero at fixed unknowns
 * @param fixed for each unknown, whether its row and column are zero but for a positive diagonal
 * @param coordinates {@code dimension} numbers for each node
 * @param dimension 0 if there are no coordinates
 * @param vertexInterpolation how the linear element's values spread to a quadratic one's nodes
 * @param peclet the largest cell Peclet number of this subdomain
 * @param bending whether the problem is a plate or a shell, on which multigrid is slow
 */
public record Hints(
    double[][] nearNullSpace,
    boolean[] fixed,
    double[] coordinates,
    int dimension,
    @Nullable Interpolation vertexInterpolation,
    double peclet,
    boolean bending) {

  /** Each node's vertex nodes and weights, in compressed rows. A vertex is its own only parent. */
  public record Interpolation(int[] start, int[] vertices, double[] weights) {}

  public static Hints none() {
    return new Hints(new double[0][], new boolean[0], new double[0], 0, null, 0, false);
  }

  public Hints withNearNullSpace(double[][] vectors) {
    return new Hints(vectors, fixed, coordinates, dimension, vertexInterpolation, peclet, bending);
  }

  public Hints withFixed(boolean[] unknowns) {
    return new Hints(
        nearNullSpace, unknowns, coordinates, dimension, vertexInterpolation, peclet, bending);
  }

  public Hints withCoordinates(double[] byNode, int count) {
    return new Hints(nearNullSpace, fixed, byNode, count, vertexInterpolation, peclet, bending);
  }

  public Hints withVertexInterpolation(int[] start, int[] vertices, double[] weights) {
    Interpolation interpolation = new Interpolation(start, vertices, weights);
    return new Hints(nearNullSpace, fixed, coordinates, dimension, interpolation, peclet, bending);
  }

  public Hints withPeclet(double largest) {
    return new Hints(
        nearNullSpace, fixed, coordinates, dimension, vertexInterpolation, largest, bending);
  }

  public Hints withBending(boolean bends) {
    return new Hints(
        nearNullSpace, fixed, coordinates, dimension, vertexInterpolation, peclet, bends);
  }

  public boolean isFixed(int unknown) {
    return fixed.length > 0 && fixed[unknown];
  }
}
