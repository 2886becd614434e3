package org.tesserafem.krylov.internal.schur;

import java.util.function.BiConsumer;
import org.tesserafem.krylov.internal.system.Preconditioner;

/** A preconditioner that is given as a function. */
record Part(String describe, BiConsumer<double[], double[]> solve) implements Preconditioner {
  @Override
  public void apply(double[] r, double[] z) {
    solve.accept(r, z);
  }
}
