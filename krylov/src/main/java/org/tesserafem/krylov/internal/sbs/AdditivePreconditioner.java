package org.tesserafem.krylov.internal.sbs;

import java.util.Map;
import org.tesserafem.krylov.internal.system.DistributedSystem;
import org.tesserafem.krylov.internal.system.Preconditioner;
import org.tesserafem.linalg.internal.Blocks;
import org.tesserafem.linalg.internal.FloatRows;
import org.tesserafem.linalg.internal.Vectors;

/**
 * The sum of the subdomains' terms and a multiple of the identity, between two diagonal scalings.
 * The terms stay scaled, so that single precision holds them whatever the units.
 */
record AdditivePreconditioner(
    DistributedSystem system,
    double[] scaling,
    double constant,
    FloatRows triangle,
    double[] scaled,
    String describe,
    Map<String, Double> figures)
    implements Preconditioner {

  @Override
  public void apply(double[] r, double[] z) {
    int n = system.operator().length();
    Blocks.multiplyDiagonal(1, n, scaling, r, scaled);
    system.makeConsistent(scaled);
    triangle.multiply(1, scaled, z);
    triangle.addTransposed(scaled, z);
    system.plan().sum(z, system.blockSize());
    Vectors.add(n, constant, scaled, z);
    Blocks.multiplyDiagonal(1, n, scaling, z, z);
  }
}
