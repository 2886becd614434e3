package org.tesserafem.krylov.internal.schwarz;

import java.util.Arrays;
import org.tesserafem.cluster.internal.Communicator;
import org.tesserafem.krylov.internal.amg.SpectralRadius;
import org.tesserafem.krylov.internal.system.DistributedSystem;
import org.tesserafem.krylov.internal.system.Hints;
import org.tesserafem.krylov.internal.system.NodeTable;
import org.tesserafem.krylov.internal.system.RowMatrix;
import org.tesserafem.linalg.internal.BlockMatrix;
import org.tesserafem.linalg.internal.BlockRows;
import org.tesserafem.linalg.internal.Blocks;
import org.tesserafem.linalg.internal.RowBuilder;

/**
 * The coarse space of the near-null vectors, cut into pieces on aggregates and then smoothed
 * (Brezina and Vaněk). Where none are known, each component's constant stands in.
 */
final class AggregateSpace {
  /** A vector with less than this share left after projection depends on the earlier ones. */
  private static final double DEPENDENT = 1e-8;

  private AggregateSpace() {}

  /** Collective: returns the space, smoothed by a polynomial of the given degree. */
  static CoarseSpace of(DistributedSystem system, int aggregateSize, int degree) {
    RowMatrix matrix = system.rows();
    Aggregates aggregates = new Aggregates(matrix.local(), aggregateSize);
    BlockRows pieces = pieces(system.hints(), matrix.local(), aggregates);
    orthonormalise(pieces, aggregates.count());
    Communicator communicator = matrix.communicator();
    String description =
        pieces.width()
            + (pieces.width() == 1 ? " vector on each of " : " vectors on each of ")
            + (long) communicator.sum(aggregates.count())
            + (degree > 0 ? " smoothed aggregates" : " aggregates");
    NodeTable nodes = new NodeTable(communicator.rank(), aggregates.count());
    CoarseSpace space = new CoarseSpace(pieces, nodes, description);
    if (degree == 0) {
      return space;
    }
    double[] inverse = inverseDiagonal(system);
    double radius = SpectralRadius.estimate(matrix, inverse);
    for (int k = degree; k > 0; k--) {
      // With these roots, the polynomial p makes the largest t p(t)^2 up to the radius least.
      double root = radius / 2 * (1 - StrictMath.cos(2 * Math.PI * k / (2 * degree + 1)));
      BlockRows product = space.times(matrix);
      relax(space.rows(), inverse, 1 / root, product);
      space = new CoarseSpace(product, nodes, description);
    }
    return space;
  }

  private static BlockRows pieces(Hints hints, BlockMatrix matrix, Aggregates aggregates) {
    int size = matrix.blockSize();
    double[][] modes = hints.nearNullSpace();
    int width = modes.length > 0 ? modes.length : size;
    RowBuilder rows = new RowBuilder(size, width, matrix.rowCount(), matrix.rowCount());
    double[] block = new double[size * width];
    for (int node = 0; node < matrix.rowCount(); node++) {
      if (aggregates.of(node) != Aggregates.NONE) {
        for (int e = 0; e < block.length; e++) {
          int unknown = node * size + e / width;
          boolean constant = e / width == e % width && !hints.isFixed(unknown);
          block[e] = modes.length > 0 ? modes[e % width][unknown] : constant ? 1 : 0;
        }
        rows.add(aggregates.of(node), block, 0);
      }
      rows.endRow();
    }
    return rows.build();
  }

  /** Modified Gram-Schmidt on all aggregates at once. A dependent vector becomes zero. */
  private static void orthonormalise(BlockRows pieces, int count) {
    for (int j = 0; j < pieces.width(); j++) {
      double[] before = dots(pieces, count, j, j);
      for (int i = 0; i < j; i++) {
        subtract(pieces, dots(pieces, count, i, j), i, j);
      }
      double[] after = dots(pieces, count, j, j);
      for (int row = 0; row < pieces.blockCount() * pieces.height(); row++) {
        int aggregate = pieces.columns()[row / pieces.height()];
        boolean independent = after[aggregate] > DEPENDENT * DEPENDENT * before[aggregate];
        pieces.values()[row * pieces.width() + j] *=
            independent ? 1 / Math.sqrt(after[aggregate]) : 0;
      }
    }
  }

  private static double[] dots(BlockRows pieces, int count, int i, int j) {
    double[] sums = new double[count];
    double[] values = pieces.values();
    for (int row = 0; row < pieces.blockCount() * pieces.height(); row++) {
      int at = row * pieces.width();
      sums[pieces.columns()[row / pieces.height()]] += values[at + i] * values[at + j];
    }
    return sums;
  }

  private static void subtract(BlockRows pieces, double[] shares, int i, int j) {
    double[] values = pieces.values();
    for (int row = 0; row < pieces.blockCount() * pieces.height(); row++) {
      int at = row * pieces.width();
      values[at + j] -= shares[pieces.columns()[row / pieces.height()]] * values[at + i];
    }
  }

  /** Returns the inverse diagonal blocks; zero for a singular one, whose node is left rough. */
  private static double[] inverseDiagonal(DistributedSystem system) {
    int size = system.blockSize();
    int area = size * size;
    double[] inverse = Arrays.copyOf(system.diagonal(), system.rows().local().rowCount() * area);
    double[] scratch = new double[size];
    for (int at = 0; at < inverse.length; at += area) {
      if (Blocks.invert(size, inverse, at, scratch) == 0) {
        Arrays.fill(inverse, at, at + area, 0);
      }
    }
    return inverse;
  }

  /** Turns {@code A P} into {@code P - damping D^-1 A P}. Its pattern includes that of P. */
  private static void relax(BlockRows p, double[] inverse, double damping, BlockRows product) {
    int size = p.height();
    int area = size * p.width();
    double[] values = product.values();
    double[] step = new double[area];
    for (int i = 0; i < p.rowCount(); i++) {
      int old = p.rowStart()[i];
      for (int k = product.rowStart()[i]; k < product.rowStart()[i + 1]; k++) {
        Arrays.fill(step, 0);
        Blocks.multiplyAdd(
            size, size, p.width(), inverse, i * size * size, values, k * area, step, 0);
        boolean had = old < p.rowStart()[i + 1] && p.columns()[old] == product.columns()[k];
        for (int e = 0; e < area; e++) {
          values[k * area + e] = (had ? p.values()[old * area + e] : 0) - damping * step[e];
        }
        old += had ? 1 : 0;
      }
    }
  }
}
