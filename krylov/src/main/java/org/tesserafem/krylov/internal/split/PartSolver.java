package org.tesserafem.krylov.internal.split;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.tesserafem.base.InputException;
import org.tesserafem.krylov.internal.amg.AmgProvider;
import org.tesserafem.krylov.internal.precondition.Options;
import org.tesserafem.krylov.internal.system.DistributedSystem;
import org.tesserafem.krylov.internal.system.Fields;
import org.tesserafem.krylov.internal.system.Operator;
import org.tesserafem.krylov.internal.system.Preconditioner;

/** One multigrid cycle on one part, between vectors of the whole system's rows. */
final class PartSolver {
  private final Fields.Part part;
  private final Preconditioner cycle;
  private final int owned;
  private final double factor;
  private final double[] load;
  private final double[] solution;

  /** Collective. */
  PartSolver(DistributedSystem whole, Fields.Part part, Options options, Consumer<String> notes) {
    this.part = part;
    DistributedSystem system = part.system();
    if (!system.hasPositiveDiagonal()) {
      throw new InputException(
          "the preconditioner "
              + options.name()
              + " needs a diagonal of one sign, without zeros, in the block of '"
              + part.name()
              + "'; if that field is a multiplier, have the model declare it with constraint(...),"
              + " or else use method = \"direct\"");
    }
    // A step on the whole system costs far more than a sweep on a part.
    Map<String, String> keys = new HashMap<>(options.all());
    keys.putIfAbsent("amg.sweeps", "2");
    cycle = new AmgProvider().create(system, new Options("amg", keys), notes);
    owned = system.operator().ownedLength();
    factor = system.scale() / Math.abs(whole.scale());
    load = system.operator().newVector();
    solution = system.operator().newVector();
  }

  Fields.Part part() {
    return part;
  }

  /** Returns how many of the part's unknowns are owned here; they come first. */
  int owned() {
    return owned;
  }

  /** Tells whether the part's matrix is negative definite. */
  boolean isNegative() {
    return factor < 0;
  }

  /** Collective: sets the part's entries of z to a definite inverse times {@code sign * r}. */
  void apply(double sign, double[] r, double[] z) {
    int[] unknowns = part.unknowns();
    for (int k = 0; k < owned; k++) {
      load[k] = r[unknowns[k]];
    }
    cycle.apply(load, solution);
    double weight = sign * Math.abs(factor);
    for (int k = 0; k < owned; k++) {
      z[unknowns[k]] = weight * solution[k];
    }
  }

  /** Collective: returns the energy, in the part's definite matrix, of a vector of the whole. */
  double energy(double[] vector) {
    for (int k = 0; k < owned; k++) {
      load[k] = vector[part.unknowns()[k]];
    }
    Operator matrix = part.system().operator();
    matrix.multiply(load, solution);
    return matrix.dot(load, solution) / Math.abs(factor);
  }

  String describe() {
    return part.name()
        + (part.isConstraint() ? ", for its Schur complement, " : ", ")
        + cycle.describe().replace("\n", "\n  ");
  }
}
