package org.tesserafem.krylov.internal.polynomial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tesserafem.cluster.internal.Communicator;
import org.tesserafem.krylov.internal.system.Operator;
import org.tesserafem.linalg.internal.Blocks;

/**
 * An operator whose inner product is that of the scaled vectors {@code D x}. A method that is
 * preconditioned from the right then takes the steps that it would on {@code D K D}.
 */
final class ScaledNorm implements Operator {
  private final Operator matrix;
  private final double[] roots;
  private final double[] squares;
  private final List<double[]> scratch = new ArrayList<>();

  /** Takes the diagonal of {@code D D}, of either sign. */
  ScaledNorm(Operator matrix, double[] weights) {
    this.matrix = matrix;
    squares = Arrays.stream(weights).map(Math::abs).toArray();
    roots = Arrays.stream(squares).map(Math::sqrt).toArray();
  }

  @Override
  public Communicator communicator() {
    return matrix.communicator();
  }

  @Override
  public int ownedLength() {
    return matrix.ownedLength();
  }

  @Override
  public int length() {
    return matrix.length();
  }

  @Override
  public double[] newVector() {
    return matrix.newVector();
  }

  @Override
  public void multiply(double[] x, double[] y) {
    matrix.multiply(x, y);
  }

  @Override
  public void multiplyMagnitudes(double[] x, double[] y) {
    matrix.multiplyMagnitudes(x, y);
  }

  @Override
  public double dot(double[] x, double[] y) {
    if (x == y) {
      double[] scaled = times(roots, x, 0);
      return matrix.dot(scaled, scaled);
    }
    return matrix.dot(x, times(squares, y, 0));
  }

  @Override
  public double[] dots(double[][] left, double[][] right) {
    double[][] scaled = new double[right.length][];
    int used = 0;
    for (int k = 0; k < right.length; k++) {
      boolean again = k > 0 && right[k] == right[k - 1];
      scaled[k] = again ? scaled[k - 1] : times(squares, right[k], used++);
    }
    return matrix.dots(left, scaled);
  }

  private double[] times(double[] diagonal, double[] x, int slot) {
    if (slot == scratch.size()) {
      scratch.add(newVector());
    }
    Blocks.multiplyDiagonal(1, length(), diagonal, x, scratch.get(slot));
    return scratch.get(slot);
  }
}
