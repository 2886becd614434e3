package org.tesserafem.krylov.internal.amg;

import org.tesserafem.krylov.internal.system.Preconditioner;
import org.tesserafem.krylov.internal.system.RowMatrix;
import org.tesserafem.linalg.internal.Vectors;

/**
 * One level of the cycle, which approximates its matrix's inverse with the coarser levels' help.
 */
final class Level implements Preconditioner {
  private final Smoother smoother;
  private final Transfer transfer;
  private final Preconditioner coarser;
  private final double secondVisit;
  private final String label;
  private final double[] residual;
  private final double[] coarseLoad;
  private final double[] coarseSolution;
  private final double[] coarseStep;

  /**
   * Makes a level.
   *
   * @param secondVisit 0 to visit the coarser level once, or else the weight of each of two visits
   */
  Level(
      RowMatrix matrix,
      Smoother smoother,
      Transfer transfer,
      Preconditioner coarser,
      double secondVisit,
      String label) {
    this.smoother = smoother;
    this.transfer = transfer;
    this.coarser = coarser;
    this.secondVisit = secondVisit;
    this.label = label;
    residual = matrix.newVector();
    coarseLoad = transfer.newCoarseVector();
    coarseSolution = transfer.newCoarseVector();
    coarseStep = secondVisit > 0 ? transfer.newCoarseVector() : new double[0];
  }

  @Override
  public void apply(double[] b, double[] x) {
    smoother.before(b, x, residual);
    transfer.restrict(residual, coarseLoad);
    coarser.apply(coarseLoad, coarseSolution);
    if (secondVisit > 0) {
      int n = transfer.coarse().length();
      transfer.coarse().multiply(coarseSolution, coarseStep);
      Vectors.add(n, -secondVisit, coarseStep, coarseLoad);
      coarser.apply(coarseLoad, coarseStep);
      Vectors.combine(n, secondVisit, coarseStep, secondVisit, coarseSolution);
    }
    transfer.prolong(coarseSolution, x);
    smoother.after(b, x, residual);
  }

  @Override
  public String describe() {
    String visits = secondVisit > 0 ? ", then the next level twice" : "";
    return label + ": " + smoother.describe() + visits + "\n" + coarser.describe();
  }
}
