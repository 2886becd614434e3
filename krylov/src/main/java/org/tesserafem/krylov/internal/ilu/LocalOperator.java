package org.tesserafem.krylov.internal.ilu;

import org.tesserafem.cluster.internal.Communicator;
import org.tesserafem.krylov.internal.system.Operator;
import org.tesserafem.linalg.internal.BlockMatrix;
import org.tesserafem.linalg.internal.SparseProduct;
import org.tesserafem.linalg.internal.Vectors;

/** A square matrix that one subdomain has to itself, so that inner products need no reduction. */
public record LocalOperator(BlockMatrix matrix) implements Operator {
  @Override
  public Communicator communicator() {
    throw new UnsupportedOperationException("a local solve does not communicate");
  }

  @Override
  public int ownedLength() {
    return matrix.rowCount() * matrix.blockSize();
  }

  @Override
  public int length() {
    return ownedLength();
  }

  @Override
  public double[] newVector() {
    return new double[length()];
  }

  @Override
  public void multiply(double[] x, double[] y) {
    SparseProduct.multiply(matrix, x, y, 0, matrix.rowCount());
  }

  @Override
  public void multiplyMagnitudes(double[] x, double[] y) {
    SparseProduct.multiplyMagnitudes(matrix, x, y);
  }

  @Override
  public double dot(double[] x, double[] y) {
    return Vectors.dot(length(), x, y);
  }

  @Override
  public double[] dots(double[][] left, double[][] right) {
    double[] sums = new double[right.length];
    Vectors.dots(length(), left, right, sums);
    return sums;
  }
}
