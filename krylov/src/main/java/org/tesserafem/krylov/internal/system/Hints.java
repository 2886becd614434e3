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
 * @param source what answers {@link #find}
 */
public record Hints(
    double[][] nearNullSpace,
    boolean[] fixed,
    double[] coordinates,
    int dimension,
    @Nullable Interpolation vertexInterpolation,
    double peclet,
    boolean bending,
    Source source) {

  /** Knows more of a problem than its matrix. */
  @FunctionalInterface
  public interface Source {
    @Nullable Object find(Class<?> type);
  }

  /** Each node's vertex nodes and weights, in compressed rows. A vertex is its own only parent. */
  public record Interpolation(int[] start, int[] vertices, double[] weights) {}

  public static Hints none() {
    return new Hints(
        new double[0][], new boolean[0], new double[0], 0, null, 0, false, type -> null);
  }

  public Hints withNearNullSpace(double[][] vectors) {
    return new Hints(
        vectors, fixed, coordinates, dimension, vertexInterpolation, peclet, bending, source);
  }

  public Hints withFixed(boolean[] unknowns) {
    return new Hints(
        nearNullSpace,
        unknowns,
        coordinates,
        dimension,
        vertexInterpolation,
        peclet,
        bending,
        source);
  }

  public Hints withCoordinates(double[] byNode, int count) {
    return new Hints(
        nearNullSpace, fixed, byNode, count, vertexInterpolation, peclet, bending, source);
  }

  public Hints withVertexInterpolation(int[] start, int[] vertices, double[] weights) {
    Interpolation interpolation = new Interpolation(start, vertices, weights);
    return new Hints(
        nearNullSpace, fixed, coordinates, dimension, interpolation, peclet, bending, source);
  }

  public Hints withPeclet(double largest) {
    return new Hints(
        nearNullSpace,
        fixed,
        coordinates,
        dimension,
        vertexInterpolation,
        largest,
        bending,
        source);
  }

  public Hints withBending(boolean bends) {
    return new Hints(
        nearNullSpace, fixed, coordinates, dimension, vertexInterpolation, peclet, bends, source);
  }

  public Hints withSource(Source other) {
    return new Hints(
        nearNullSpace, fixed, coordinates, dimension, vertexInterpolation, peclet, bending, other);
  }

  /** Collective: returns what the type tells of the problem, or null if there is only a matrix. */
  public <T> @Nullable T find(Class<T> type) {
    return type.cast(source.find(type));
  }

  public boolean isFixed(int unknown) {
    return fixed.length > 0 && fixed[unknown];
  }
}
