package org.tesserafem.partition.internal;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import org.tesserafem.cluster.internal.Communicator;

/**
 * Which of a subdomain's nodes its neighbours hold too. A node here is a block row of the matrix.
 *
 * <p>The lowest subdomain that holds a node owns it. Nodes are numbered in three runs: interior,
 * shared and owned, shared and owned elsewhere.
 *
 * @param interiorCount the nodes below it belong to this subdomain alone
 * @param ownedCount the nodes below it are owned here
 * @param neighbours the subdomains that share a node with this one, ascending
 * @param shared for each neighbour the common nodes, in the same order on both sides
 */
public record ExchangePlan(
    Communicator communicator,
    int interiorCount,
    int ownedCount,
    int nodeCount,
    int[] neighbours,
    int[][] shared) {

  /** Collective: replaces the {@code width} values of each shared node by their sums. */
  public void sum(double[] values, int width) {
    begin(values, width);
    end(values, width, Double::sum);
  }

  /** Collective: replaces the {@code width} values of each shared node by their maxima. */
  public void max(double[] values, int width) {
    begin(values, width);
    end(values, width, Math::max);
  }

  /**
   * Collective: sends the values of the shared nodes, which must stay as they are until the end.
   */
  public void begin(double[] values, int width) {
    communicator.countExchange();
    for (int n = 0; n < neighbours.length; n++) {
      int[] nodes = shared[n];
      double[] message = new double[nodes.length * width];
      for (int k = 0; k < nodes.length; k++) {
        for (int c = 0; c < width; c++) {
          message[k * width + c] = values[nodes[k] * width + c];
        }
      }
      communicator.send(neighbours[n], message);
    }
  }

  /** Collective: folds all holders' values in subdomain order, so that all get the same bits. */
  public void end(double[] values, int width, DoubleBinaryOperator operator) {
    int lower = 0;
    while (lower < neighbours.length && neighbours[lower] < communicator.rank()) {
      lower++;
    }
    double[] own = Arrays.copyOfRange(values, ownedCount * width, nodeCount * width);
    boolean[] started = new boolean[nodeCount - ownedCount];
    for (int n = 0; n < lower; n++) {
      double[] message = communicator.receive(neighbours[n], double[].class);
      for (int k = 0; k < shared[n].length; k++) {
        int node = shared[n][k];
        if (started[node - ownedCount]) {
          fold(values, node * width, message, k * width, width, operator);
        } else {
          System.arraycopy(message, k * width, values, node * width, width);
          started[node - ownedCount] = true;
        }
      }
    }
    fold(values, ownedCount * width, own, 0, own.length, operator);
    for (int n = lower; n < neighbours.length; n++) {
      double[] message = communicator.receive(neighbours[n], double[].class);
      for (int k = 0; k < shared[n].length; k++) {
        fold(values, shared[n][k] * width, message, k * width, width, operator);
      }
    }
  }

  private static void fold(
      double[] into, int at, double[] from, int start, int count, DoubleBinaryOperator operator) {
    for (int c = 0; c < count; c++) {
      into[at + c] = operator.applyAsDouble(into[at + c], from[start + c]);
    }
  }
}
