package org.tesserafem.krylov.internal.split;

import java.util.List;
import java.util.SplittableRandom;
import org.tesserafem.krylov.internal.system.DistributedSystem;
import org.tesserafem.krylov.internal.system.RowMatrix;
import org.tesserafem.linalg.internal.Vectors;

/**
 * What a few products with a constraint's Schur complement reveal: its sign, which depends on how
 * the model wrote its equations, and whether it resists the constant far less than its stand-in
 * does. That is so when one pinned unknown alone holds the pressure of an enclosed flow, and it
 * would cost more iterations the finer the mesh.
 */
final class SchurProbe {
  /** A share of the stand-in's energy below which the constant counts as not resisted at all. */
  private static final double SINGULAR = 1e-13;

  private final RowMatrix matrix;
  private final List<PartSolver> primal;
  private final double sign;
  private final double[] constant;
  private final double boost;

  /** Collective. */
  SchurProbe(DistributedSystem system, PartSolver constraint, List<PartSolver> primal) {
    matrix = system.rows();
    this.primal = primal;
    constant = matrix.newVector();
    double[] rough = matrix.newVector();
    SplittableRandom random = new SplittableRandom(system.communicator().rank());
    for (int k = 0; k < constraint.owned(); k++) {
      int unknown = constraint.part().unknowns()[k];
      if (!system.hints().isFixed(unknown)) {
        constant[unknown] = 1;
        rough[unknown] = random.nextDouble(-1, 1);
      }
    }
    double direction = Math.signum(system.scale());
    sign = energy(rough, direction) < 0 ? -1 : 1;
    double actual = sign * energy(constant, direction);
    double assumed = constraint.energy(constant);
    boost = actual > SINGULAR * assumed && actual < assumed ? 1 / actual - 1 / assumed : 0;
  }

  private double energy(double[] multiplier, double direction) {
    double[] force = matrix.newVector();
    double[] response = multiplier.clone();
    matrix.multiply(multiplier, force);
    for (PartSolver solver : primal) {
      solver.apply(solver.isNegative() ? direction : -direction, force, response);
    }
    matrix.multiply(response, force);
    return matrix.dot(multiplier, force);
  }

  double sign() {
    return sign;
  }

  /** Collective: adds to z what the stand-in misses of the response to {@code factor * r}. */
  void addConstant(double factor, double[] r, double[] z) {
    if (boost > 0) {
      Vectors.add(matrix.ownedLength(), factor * boost * matrix.dot(constant, r), constant, z);
    }
  }
}
