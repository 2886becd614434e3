package org.tesserafem.krylov.internal.precondition;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.tesserafem.base.InputException;
import org.tesserafem.krylov.internal.system.DistributedSystem;
import org.tesserafem.krylov.internal.system.Preconditioner;
import org.tesserafem.linalg.internal.Blocks;

/**
 * Division by the magnitude of the diagonal, which is definite whatever the matrix; or, with a
 * block size, exact solves with the diagonal blocks.
 */
public final class Jacobi implements PreconditionerProvider {
  /** The key for the count of unknowns in a block. */
  public static final String BLOCK = "block";

  @Override
  public String name() {
    return "jacobi";
  }

  @Override
  public List<String> optionKeys() {
    return List.of(BLOCK);
  }

  @Override
  public void check(Options options) {
    block(options);
  }

  private static int block(Options options) {
    return options.integer(BLOCK, 1, 1, Integer.MAX_VALUE);
  }

  @Override
  public boolean needsRows() {
    return false;
  }

  @Override
  public Preconditioner create(DistributedSystem system, Options options, Consumer<String> notes) {
    if (block(options) > 1) {
      return system.fromRows(new DiagonalBlocks(system, block(options)));
    }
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

      @Override
      public Map<String, Double> figures() {
        return Map.of("preconditionerBytes", 8.0 * system.unknowns());
      }
    };
  }
}
