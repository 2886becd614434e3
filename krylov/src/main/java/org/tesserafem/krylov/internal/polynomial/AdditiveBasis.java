package org.tesserafem.krylov.internal.polynomial;

import java.util.Arrays;
import org.tesserafem.cluster.internal.Communicator;
import org.tesserafem.krylov.internal.system.ElementMatrix;
import org.tesserafem.krylov.internal.system.Operator;
import org.tesserafem.krylov.internal.system.Preconditioner;
import org.tesserafem.linalg.internal.SparseProduct;

/**
 * The element layout as Algorithm 5 of Liang, Kanapady and Tamma sees it. The Krylov basis is
 * additive, so a product needs no exchange, but the preconditioner and each inner product need one.
 *
 * <p>{@link #multiply} takes a consistent vector and gives an additive one; the inner products take
 * additive ones. That suits flexible GMRES, which never mixes the two.
 */
final class AdditiveBasis implements Operator {
  private final ElementMatrix matrix;
  private final double[] summed;

  AdditiveBasis(ElementMatrix matrix) {
    this.matrix = matrix;
    summed = matrix.newVector();
  }

  /** Makes a consistent vector additive, by leaving each shared entry to its owner. */
  void distribute(double[] vector) {
    Arrays.fill(vector, matrix.ownedLength(), length(), 0);
  }

  /** Makes a preconditioner take additive vectors. */
  Preconditioner precondition(Preconditioner inverse) {
    return new Preconditioner() {
      @Override
      public void apply(double[] r, double[] z) {
        inverse.apply(sum(r), z);
      }

      @Override
      public String describe() {
        return inverse.describe();
      }
    };
  }

  /** Collective: returns an additive vector's consistent form, which lasts until the next call. */
  private double[] sum(double[] additive) {
    System.arraycopy(additive, 0, summed, 0, length());
    matrix.plan().sum(summed, matrix.local().blockSize());
    return summed;
  }

  @Override
  public Communicator communicator() {
    return matrix.communicator();
  }

  /** Every entry counts in the product of an additive vector and a consistent one. */
  @Override
  public int ownedLength() {
    return length();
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
    SparseProduct.multiply(matrix.local(), x, y, 0, matrix.plan().nodeCount());
  }

  @Override
  public void multiplyMagnitudes(double[] x, double[] y) {
    SparseProduct.multiplyMagnitudes(matrix.local(), x, y);
  }

  @Override
  public double dot(double[] x, double[] y) {
    double[] whole = sum(y);
    // Shares that nearly cancel could make a square negative; the whole values cannot.
    return x == y ? matrix.dot(whole, whole) : Operator.super.dot(x, whole);
  }

  /** Takes one exchange, so every right-hand vector must be the same one. */
  @Override
  public double[] dots(double[][] left, double[][] right) {
    double[][] whole = new double[right.length][];
    for (double[] vector : right) {
      if (vector != right[0]) {
        throw new IllegalArgumentException("the products must share their right-hand vector");
      }
    }
    Arrays.fill(whole, sum(right[0]));
    return Operator.super.dots(left, whole);
  }
}
