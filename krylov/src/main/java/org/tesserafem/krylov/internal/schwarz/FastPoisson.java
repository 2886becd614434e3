package org.tesserafem.krylov.internal.schwarz;

import java.util.Arrays;
import org.tesserafem.base.InputException;
import org.tesserafem.linalg.internal.BlockMatrix;

/**
 * Solves a {@link Lattice}'s system exactly, in two numbers of storage for each unknown. Sine
 * transforms along all axes but the last leave a tridiagonal system for each wave (Hockney).
 */
final class FastPoisson {
  private final Lattice lattice;
  private final SineTransform[] transforms;
  private final double[] lonerInverses;

  /** The entry beside the diagonal in each wave's system. */
  private final double[] beside;

  private final double[] inversePivots;
  private final double[] work;
  private final double scale;

  /** Prepares the solver, or throws an {@link InputException} with the reason why it cannot. */
  FastPoisson(BlockMatrix a, double[] positions, int dimension) {
    lattice = Lattice.of(a, positions, dimension);
    lonerInverses = new double[lattice.loners().length];
    Arrays.setAll(lonerInverses, k -> inverseDiagonal(a, lattice.loners()[k]));
    int[] counts = lattice.counts();
    transforms = new SineTransform[counts.length - 1];
    int waves = 1;
    double growth = 1;
    for (int axis = 0; axis < transforms.length; axis++) {
      transforms[axis] = new SineTransform(counts[axis]);
      waves *= counts[axis];
      growth *= (counts[axis] + 1) / 2.0;
    }
    scale = 1 / growth;
    beside = new double[waves];
    work = new double[lattice.nodes().length];
    inversePivots = new double[work.length];
    for (int wave = 0; wave < waves; wave++) {
      beside[wave] = symbol(wave, 1 << transforms.length);
      factorise(wave, symbol(wave, 0));
    }
  }

  private static double inverseDiagonal(BlockMatrix a, int row) {
    int k = Arrays.binarySearch(a.columns(), a.rowStart()[row], a.rowStart()[row + 1], row);
    return 1 / a.values()[k];
  }

  /** Returns what the part of the stencil from that entry on multiplies a wave by. */
  private double symbol(int wave, int first) {
    double sum = 0;
    for (int axes = 0; axes < 1 << transforms.length; axes++) {
      double term = lattice.stencil()[first + axes];
      int rest = wave;
      for (int axis = 0; axis < transforms.length; axis++) {
        int count = lattice.counts()[axis];
        if ((axes >> axis & 1) == 1) {
          term *= 2 * StrictMath.cos(Math.PI * (rest % count + 1) / (count + 1));
        }
        rest /= count;
      }
      sum += term;
    }
    return sum;
  }

  private void factorise(int wave, double diagonal) {
    double inverse = 0;
    for (int at = wave; at < work.length; at += beside.length) {
      double pivot = diagonal - beside[wave] * inverse * beside[wave];
      if (!(pivot > 1e-13 * lattice.stencil()[0])) {
        throw new InputException("its matrix is not positive definite");
      }
      inverse = 1 / pivot;
      inversePivots[at] = inverse;
    }
  }

  /** Sets x to the solution for b. */
  void solve(double[] b, double[] x) {
    int[] nodes = lattice.nodes();
    for (int point = 0; point < nodes.length; point++) {
      work[point] = scale * b[nodes[point]];
    }
    transform();
    eliminate(work, beside, inversePivots);
    transform();
    for (int point = 0; point < nodes.length; point++) {
      x[nodes[point]] = work[point];
    }
    for (int k = 0; k < lonerInverses.length; k++) {
      x[lattice.loners()[k]] = lonerInverses[k] * b[lattice.loners()[k]];
    }
  }

  private void transform() {
    int stride = 1;
    for (int axis = 0; axis < transforms.length; axis++) {
      int count = lattice.counts()[axis];
      int lines = work.length / count;
      for (int line = 0; line < lines; line += 2) {
        int next = Math.min(line + 1, lines - 1);
        transforms[axis].apply(
            work, start(line, stride, count), start(next, stride, count), stride);
      }
      stride *= count;
    }
  }

  private static int start(int line, int stride, int count) {
    return line / stride * stride * count + line % stride;
  }

  private static void eliminate(double[] x, double[] beside, double[] inversePivots) {
    int waves = beside.length;
    for (int at = 0; at < x.length; at += waves) {
      for (int w = 0; w < waves; w++) {
        double earlier = at == 0 ? 0 : beside[w] * x[at - waves + w];
        x[at + w] = (x[at + w] - earlier) * inversePivots[at + w];
      }
    }
    for (int at = x.length - 2 * waves; at >= 0; at -= waves) {
      for (int w = 0; w < waves; w++) {
        x[at + w] -= beside[w] * inversePivots[at + w] * x[at + waves + w];
      }
    }
  }
}
