package org.tesserafem.krylov.internal.schur;

import java.util.function.BiConsumer;
import org.tesserafem.cluster.internal.Communicator;
import org.tesserafem.krylov.internal.system.Operator;

/** A distributed Schur complement, known by its collective product on a border's vectors. */
record BorderOperator(Border border, BiConsumer<double[], double[]> product) implements Operator {
  @Override
  public Communicator communicator() {
    return border.halo().communicator();
  }

  @Override
  public int ownedLength() {
    return border.size();
  }

  @Override
  public int length() {
    return border.size();
  }

  @Override
  public double[] newVector() {
    return border.newVector();
  }

  @Override
  public void multiply(double[] x, double[] y) {
    product.accept(x, y);
  }

  @Override
  public void multiplyMagnitudes(double[] x, double[] y) {
    throw new UnsupportedOperationException("an inner iteration does not judge its rounding");
  }
}
