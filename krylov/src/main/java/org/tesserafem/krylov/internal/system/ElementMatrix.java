package org.tesserafem.krylov.internal.system;

import org.tesserafem.cluster.internal.Communicator;
import org.tesserafem.linalg.internal.BlockMatrix;
import org.tesserafem.linalg.internal.SparseProduct;
import org.tesserafem.partition.internal.ExchangePlan;

/** The element-based layout: unassembled local matrices, whose products are summed. */
public record ElementMatrix(ExchangePlan plan, BlockMatrix local) implements Operator {
  @Override
  public Communicator communicator() {
    return plan.communicator();
  }

  @Override
  public int ownedLength() {
    return plan.ownedCount() * local.blockSize();
  }

  @Override
  public int length() {
    return plan.nodeCount() * local.blockSize();
  }

  @Override
  public double[] newVector() {
    return new double[length()];
  }

  @Override
  public void multiply(double[] x, double[] y) {
    SparseProduct.multiply(local, x, y, plan.interiorCount(), plan.nodeCount());
    plan.begin(y, local.blockSize());
    SparseProduct.multiply(local, x, y, 0, plan.interiorCount());
    plan.end(y, local.blockSize(), Double::sum);
  }

  @Override
  public void multiplyMagnitudes(double[] x, double[] y) {
    SparseProduct.multiplyMagnitudes(local, x, y);
    plan.sum(y, local.blockSize());
  }
}
