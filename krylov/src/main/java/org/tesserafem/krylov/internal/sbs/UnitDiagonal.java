package org.tesserafem.krylov.internal.sbs;

import java.util.Arrays;
import org.tesserafem.krylov.internal.condense.Substructure;
import org.tesserafem.krylov.internal.system.Diagonal;
import org.tesserafem.krylov.internal.system.DistributedSystem;
import org.tesserafem.krylov.internal.system.Hints;
import org.tesserafem.krylov.internal.system.LocalSystem;
import org.tesserafem.krylov.internal.system.Operator;
import org.tesserafem.linalg.internal.BlockMatrix;
import org.tesserafem.linalg.internal.SparseProduct;

/** The symmetric scaling that gives an assembled matrix a unit diagonal. */
final class UnitDiagonal {
  private UnitDiagonal() {}

  /** Collective: returns the inverse square roots of the assembled diagonal entries. */
  static double[] scaling(Substructure part) {
    int size = part.matrix().blockSize();
    double[] blocks = Diagonal.of(part.matrix());
    double[] scaling = new double[part.matrix().rowCount() * size];
    for (int i = 0; i < scaling.length; i++) {
      scaling[i] = blocks[i * size + i % size];
    }
    part.plan().sum(scaling, size);
    for (int i = 0; i < scaling.length; i++) {
      scaling[i] = 1 / Math.sqrt(scaling[i]);
    }
    return scaling;
  }

  /**
   * Collective: returns Gershgorin's bound on the scaled matrix's eigenvalues. Shared entries are
   * summed before their magnitudes are taken, so the bound does not depend on the partition.
   */
  static double gershgorinBound(Substructure part, double[] scaling) {
    double[] sums = new double[scaling.length];
    SparseProduct.multiplyMagnitudes(part.matrix(), scaling, sums);
    int inner = part.interiorLength();
    int outer = part.interfaceLength();
    BlockMatrix shared = part.interfaceBlock();
    double[] outerScaling = Arrays.copyOfRange(scaling, inner, inner + outer);
    double[] unassembled = new double[outer];
    SparseProduct.multiplyMagnitudes(shared, outerScaling, unassembled);
    for (int i = 0; i < outer; i++) {
      sums[inner + i] -= unassembled[i];
    }
    part.plan().sum(sums, shared.blockSize());

    DistributedSystem border =
        new DistributedSystem(
            new LocalSystem(part.interfacePlan(), shared, true, Hints.none()), true);
    Operator rows = border.operator();
    double[] assembled = rows.newVector();
    rows.multiplyMagnitudes(Arrays.copyOf(outerScaling, assembled.length), assembled);
    double bound = 1;
    for (int i = 0; i < inner + rows.ownedLength(); i++) {
      double sum = i < inner ? sums[i] : sums[i] + assembled[i - inner] / border.scale();
      bound = Math.max(bound, sum * scaling[i]);
    }
    return part.plan().communicator().max(bound);
  }
}
