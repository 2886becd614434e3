package org.tesserafem.krylov.internal.amg;

import org.tesserafem.krylov.internal.system.Halo;
import org.tesserafem.linalg.internal.Vectors;

/**
 * The near-null space on each aggregate, factorised as {@code Q R}. Q is the aggregate's basis, and
 * R the coarse level's near-null space.
 */
final class AggregateBases {
  /** A vector with less than this share left after projection depends on the earlier ones. */
  private static final double DEPENDENT = 1e-9;

  private final int modeCount;
  private final int dimension;
  private final double[] triangles;
  private final double[] centres;

  /** Collective: factorises the aggregates made here, and fetches the halo's others. */
  AggregateBases(Grid grid, Aggregation aggregation, Halo coarse) {
    modeCount = grid.modeCount();
    dimension = grid.dimension();
    triangles = new double[coarse.size() * modeCount * modeCount];
    centres = new double[coarse.size() * dimension];
    int rows = grid.matrix().local().rowCount();
    int[] first = new int[aggregation.count()];
    int[] sizes = new int[aggregation.count()];
    int[] next = new int[rows];
    int largest = 0;
    for (int i = rows - 1; i >= 0; i--) {
      int aggregate = aggregation.aggregateOf()[i];
      if (aggregate != Aggregation.NONE) {
        next[i] = first[aggregate];
        first[aggregate] = i;
        largest = Math.max(largest, ++sizes[aggregate]);
      }
    }
    int size = grid.matrix().local().blockSize();
    double[][] vectors = new double[modeCount][largest * size];
    for (int aggregate = 0; aggregate < first.length; aggregate++) {
      for (int k = 0, node = first[aggregate]; k < sizes[aggregate]; k++, node = next[node]) {
        copy(grid, node, vectors, k * size);
        for (int d = 0; d < dimension; d++) {
          centres[aggregate * dimension + d] +=
              grid.coordinates()[node * dimension + d] / sizes[aggregate];
        }
      }
      factorise(vectors, sizes[aggregate] * size, aggregate * modeCount * modeCount);
    }
    coarse.addToOwners(triangles, modeCount * modeCount);
    coarse.update(triangles, modeCount * modeCount);
    coarse.addToOwners(centres, dimension);
  }

  private void copy(Grid grid, int node, double[][] vectors, int at) {
    int size = grid.matrix().local().blockSize();
    for (int e = 0; e < size * modeCount; e++) {
      vectors[e % modeCount][at + e / modeCount] = grid.modes()[node * size * modeCount + e];
    }
  }

  /** Modified Gram-Schmidt. A dependent vector leaves a row of zeros in R. */
  private void factorise(double[][] vectors, int length, int at) {
    for (int j = 0; j < modeCount; j++) {
      double before = Vectors.dot(length, vectors[j], vectors[j]);
      for (int i = 0; i < j; i++) {
        double share = Vectors.dot(length, vectors[i], vectors[j]);
        triangles[at + i * modeCount + j] = share;
        Vectors.add(length, -share, vectors[i], vectors[j]);
      }
      double after = Vectors.dot(length, vectors[j], vectors[j]);
      double norm = after > DEPENDENT * DEPENDENT * before ? Math.sqrt(after) : 0;
      triangles[at + j * modeCount + j] = norm;
      Vectors.scale(length, norm == 0 ? 0 : 1 / norm, vectors[j]);
    }
  }

  /** Returns each aggregate's R by rows, which is the layout of {@link Grid#modes}. */
  double[] triangles() {
    return triangles;
  }

  /** Returns the owned aggregates' centres, each repeated for the rows of its point. */
  double[] centres(int ownedCount, int group) {
    double[] repeated = new double[ownedCount * group * dimension];
    for (int i = 0; i < ownedCount * group; i++) {
      System.arraycopy(centres, i / group * dimension, repeated, i * dimension, dimension);
    }
    return repeated;
  }

  /** Divides a row of values of the near-null vectors by an aggregate's R, from the right. */
  void express(int aggregate, double[] row, int at) {
    int m = modeCount;
    int r = aggregate * m * m;
    for (int j = 0; j < m; j++) {
      double sum = row[at + j];
      for (int i = 0; i < j; i++) {
        sum -= row[at + i] * triangles[r + i * m + j];
      }
      double pivot = triangles[r + j * m + j];
      row[at + j] = pivot == 0 ? 0 : sum / pivot;
    }
  }
}
