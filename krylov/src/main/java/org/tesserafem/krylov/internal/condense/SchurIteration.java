package org.tesserafem.krylov.internal.condense;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tesserafem.krylov.internal.method.ConjugateGradient;
import org.tesserafem.krylov.internal.method.KrylovMethod;
import org.tesserafem.krylov.internal.method.Progress;
import org.tesserafem.krylov.internal.method.StopReason;
import org.tesserafem.krylov.internal.system.DistributedSystem;
import org.tesserafem.krylov.internal.system.Preconditioner;
import org.tesserafem.linalg.internal.Vectors;

/**
 * Condenses a residual, runs conjugate gradients on the interface, and recovers the interiors.
 *
 * <p>The interiors are then in balance, so the interface's residual is that of the whole system. As
 * a preconditioner it does the same with one application of the interface's own.
 */
final class SchurIteration implements KrylovMethod, Preconditioner {
  private final DistributedSystem whole;
  private final InterfaceProblem problem;
  private final Preconditioner preconditioner;
  private final ConjugateGradient method;
  private final double[] load;
  private final double[] condensed;
  private final double[] values;
  private final Map<String, Double> sizes = new LinkedHashMap<>();

  /** The norm of the last solve's first residual once condensed, over its norm before. */
  private double loadRatio = 1;

  /** Collective. */
  SchurIteration(DistributedSystem whole, InterfaceProblem problem, Preconditioner preconditioner) {
    this.whole = whole;
    this.problem = problem;
    this.preconditioner = preconditioner;
    method = new ConjugateGradient(problem.operator(), preconditioner);
    load = whole.operator().newVector();
    condensed = problem.operator().newVector();
    values = problem.operator().newVector();
    double[] bytes = {
      8.0 * problem.interior().factorEntries(),
      problem.explicit() ? Substructure.of(problem.system()).bytes() : 0
    };
    whole.communicator().sum(bytes);
    sizes.put("interfaceUnknowns", (double) problem.system().unknowns());
    sizes.put("factorBytes", bytes[0]);
    sizes.put("complementBytes", bytes[1]);
  }

  @Override
  public @Nullable StopReason reduce(double[] r, double norm, double[] x, Progress progress) {
    condense(r);
    Arrays.fill(values, 0);
    double left = Math.sqrt(problem.operator().dot(condensed, condensed));
    if (progress.iterations() == 0) {
      loadRatio = left / norm;
    }
    StopReason stop =
        progress.isMetBy(left)
            ? progress.step(left)
            : method.reduce(condensed, left, values, progress);
    Vectors.add(whole.operator().length(), 1, recover(), x);
    return stop;
  }

  @Override
  public void apply(double[] r, double[] z) {
    condense(r);
    preconditioner.apply(condensed, values);
    System.arraycopy(recover(), 0, z, 0, whole.operator().length());
  }

  private void condense(double[] r) {
    System.arraycopy(r, 0, load, 0, whole.operator().length());
    whole.makeConsistent(load);
    problem.interior().condense(load, condensed);
  }

  private double[] recover() {
    Vectors.scale(values.length, problem.scale(), values);
    return problem.interior().recover(load, values);
  }

  @Override
  public double[] eigenvalueRange() {
    return method.eigenvalueRange();
  }

  @Override
  public String describe() {
    return (problem.explicit() ? "explicit" : "implicit")
        + " Schur complement of "
        + problem.system().unknowns()
        + " unknowns\n  "
        + preconditioner.describe().replace("\n", "\n  ");
  }

  @Override
  public Map<String, Double> figures() {
    Map<String, Double> figures = new LinkedHashMap<>(sizes);
    figures.put("condensedLoadRatio", loadRatio);
    figures.putAll(preconditioner.figures());
    return figures;
  }
}
