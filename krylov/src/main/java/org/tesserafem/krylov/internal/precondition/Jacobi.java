package org.tesserafem.krylov.internal.precondition;

import java.util.function.Consumer;
import org.tesserafem.base.InputException;
import org.tesserafem.krylov.internal.system.DistributedSystem;
import org.tesserafem.krylov.internal.system.Preconditioner;
import org.tesserafem.linalg.internal.Blocks;

/** Division by the magnitude of the diagonal, which is definite whatever the matrix. */
public final class Jacobi implements PreconditionerProvider {
  @Override
  public String name() {
    return "jacobi";
  }

  @Override
  public boolean needsRows() {
    return false;
  }

  @Override
  public Preconditioner create(DistributedSystem system, Options options, Consumer<String> notes) {
    if (system.hasZeroOnDiagonal()) {
      throw new InputException(
          "the preconditioner jacobi divides by the diagonal, which has a zero; use"
              + " preconditioner = \"block-jacobi\" or method = \"direct\"");
    }
    int size = system.blockSize();
    double[] inverse = new double[system.operator().length()];
    for (int i = 0; i < inverse.length; i++) {
      double entry = system.diagonal()[i * size + i % size];
      inverse[i] = 1 / (system.symmetric() ? Math.abs(entry) : entry);
    }
    return new Preconditioner() {
      @Override
      public void apply(double[] r, double[] z) {
        Blocks.multiplyDiagonal(1, inverse.length, inverse, r, z);
      }

      @Override
      public String describe() {
        return "jacobi";
      }
    };
  }
}
