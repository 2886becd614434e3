package org.tesserafem.krylov.internal.schwarz;

import java.util.Arrays;
import org.tesserafem.linalg.internal.BlockMatrix;
import org.tesserafem.linalg.internal.Blocks;

/**
 * A subdomain's nodes in connected groups of about one size. A node that is coupled to no other,
 * such as a fixed one, is in none.
 */
final class Aggregates {
  static final int NONE = -1;

  private final BlockMatrix matrix;
  private final int[] aggregateOf;
  private final int[] queue;
  private int count;

  Aggregates(BlockMatrix matrix, int size) {
    this.matrix = matrix;
    int nodes = matrix.rowCount();
    aggregateOf = new int[nodes];
    queue = new int[nodes];
    Arrays.fill(aggregateOf, NONE);
    for (int seed = 0; seed < nodes; seed++) {
      if (aggregateOf[seed] == NONE && isCoupled(seed)) {
        int grown = grow(seed, size);
        int host = 3L * grown < size ? strongestNeighbour(grown) : NONE;
        if (host == NONE) {
          count++;
        } else {
          for (int k = 0; k < grown; k++) {
            aggregateOf[queue[k]] = host;
          }
        }
      }
    }
  }

  int count() {
    return count;
  }

  int of(int node) {
    return aggregateOf[node];
  }

  private boolean couples(int block) {
    int area = matrix.blockSize() * matrix.blockSize();
    return !Products.isZero(matrix.values(), block * area, area);
  }

  private boolean isCoupled(int node) {
    for (int k = matrix.rowStart()[node]; k < matrix.rowStart()[node + 1]; k++) {
      if (matrix.columns()[k] != node && couples(k)) {
        return true;
      }
    }
    return false;
  }

  /** Puts the free nodes nearest to a seed in the queue and in the next aggregate. */
  private int grow(int seed, int size) {
    queue[0] = seed;
    aggregateOf[seed] = count;
    int end = 1;
    for (int next = 0; next < end && end < size; next++) {
      int node = queue[next];
      for (int k = matrix.rowStart()[node]; k < matrix.rowStart()[node + 1] && end < size; k++) {
        int other = matrix.columns()[k];
        if (other < queue.length && aggregateOf[other] == NONE && couples(k) && isCoupled(other)) {
          aggregateOf[other] = count;
          queue[end++] = other;
        }
      }
    }
    return end;
  }

  /** Returns the earlier aggregate that the queue's nodes have their largest block for. */
  private int strongestNeighbour(int grown) {
    int area = matrix.blockSize() * matrix.blockSize();
    int host = NONE;
    double strongest = 0;
    for (int i = 0; i < grown; i++) {
      for (int k = matrix.rowStart()[queue[i]]; k < matrix.rowStart()[queue[i] + 1]; k++) {
        int other = matrix.columns()[k] < queue.length ? aggregateOf[matrix.columns()[k]] : NONE;
        double strength = Blocks.squaredNorm(matrix.values(), k * area, area);
        if (other != NONE && other != count && strength > strongest) {
          host = other;
          strongest = strength;
        }
      }
    }
    return host;
  }
}
