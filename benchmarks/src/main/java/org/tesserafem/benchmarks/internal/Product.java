package org.tesserafem.benchmarks.internal;

import java.util.Arrays;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.tesserafem.linalg.internal.BlockMatrix;
import org.tesserafem.linalg.internal.SparseProduct;

/** The sparse product of the Krylov methods. */
@State(Scope.Thread)
public class Product {
  @Param public Stencil stencil = Stencil.HEAT_TRIANGLES;

  private BlockMatrix matrix = new BlockMatrix(1, 0, 0, new int[1], new int[0], new double[0]);
  private double[] x = new double[0];
  private double[] y = new double[0];

  @Setup
  public void build() {
    matrix = stencil.matrix();
    x = new double[matrix.rowCount() * matrix.blockSize()];
    y = new double[x.length];
    Arrays.fill(x, 1);
  }

  @Benchmark
  public double[] run() {
    SparseProduct.multiply(matrix, x, y, 0, matrix.rowCount());
    return y;
  }
}
