package org.tesserafem.krylov.internal.polynomial;

import java.util.function.Consumer;
import org.tesserafem.krylov.internal.method.Gmres;
import org.tesserafem.krylov.internal.method.KrylovMethod;
import org.tesserafem.krylov.internal.solve.MethodProvider;
import org.tesserafem.krylov.internal.solve.SolverSettings;
import org.tesserafem.krylov.internal.system.DistributedSystem;
import org.tesserafem.krylov.internal.system.ElementMatrix;
import org.tesserafem.krylov.internal.system.Operator;
import org.tesserafem.krylov.internal.system.Preconditioner;

/**
 * The basic element-based FGMRES of Liang, Kanapady and Tamma (Algorithm 5): {@link Gmres} on an
 * {@link AdditiveBasis}. On the element layout's own operator that method is their enhanced form
 * (Algorithm 6), and on the row layout's their row-based one (Algorithm 8).
 */
public final class BasicFgmres implements MethodProvider {
  @Override
  public String name() {
    return "fgmres-basic";
  }

  @Override
  public boolean needsSymmetry() {
    return false;
  }

  @Override
  public boolean needsRows(SolverSettings settings) {
    return false;
  }

  @Override
  public Iteration create(
      DistributedSystem system, SolverSettings settings, Consumer<String> notes) {
    String name = settings.preconditioner();
    if (name.equals("auto")) {
      name = GeneralisedLeastSquares.NAME;
      notes.accept("auto chose " + name + " for fgmres-basic");
    }
    Preconditioner inverse =
        SolverSettings.provider(name).create(system, settings.optionsOf(name), notes);
    if (!(system.operator() instanceof ElementMatrix matrix)) {
      notes.accept("in the row layout no entry is shared, so fgmres-basic is the same as fgmres");
      Operator rows = inverse.normed(system.operator());
      return new Iteration(new Gmres(rows, inverse, settings.restart(), true), name, inverse);
    }
    AdditiveBasis basis = new AdditiveBasis(matrix);
    Gmres gmres =
        new Gmres(inverse.normed(basis), basis.precondition(inverse), settings.restart(), true);
    KrylovMethod method =
        (r, norm, x, progress) -> {
          basis.distribute(r);
          return gmres.reduce(r, norm, x, progress);
        };
    return new Iteration(method, name, inverse);
  }
}
