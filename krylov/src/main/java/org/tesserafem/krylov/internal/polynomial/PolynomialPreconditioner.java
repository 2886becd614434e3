package org.tesserafem.krylov.internal.polynomial;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.tesserafem.krylov.internal.system.ElementMatrix;
import org.tesserafem.krylov.internal.system.Operator;
import org.tesserafem.krylov.internal.system.Preconditioner;
import org.tesserafem.krylov.internal.system.RowMatrix;
import org.tesserafem.linalg.internal.BlockMatrix;
import org.tesserafem.linalg.internal.RecurrenceKernel;
import org.tesserafem.linalg.internal.RecurrenceKernel.Operands;
import org.tesserafem.linalg.internal.RecurrenceKernel.Step;
import org.tesserafem.linalg.internal.SparseProduct;
import org.tesserafem.partition.internal.ExchangePlan;

/**
 * Applies {@code P(W K) W} in either layout, with one exchange for each degree and no reduction.
 */
final class PolynomialPreconditioner implements Preconditioner {
  private final Operator matrix;
  private final Polynomial polynomial;
  private final double[] weights;
  private final boolean scaledResidual;
  private final String description;
  private final Map<String, Double> figures = new TreeMap<>();
  private final RecurrenceKernel kernel;
  private final double[] other;
  private final double[] scratch;

  PolynomialPreconditioner(
      Operator matrix,
      double[] weights,
      Polynomial polynomial,
      boolean scaledResidual,
      String description) {
    this.weights = weights;
    this.scaledResidual = scaledResidual;
    this.matrix = matrix;
    this.polynomial = polynomial;
    this.description = description;
    figures.put("degree", (double) polynomial.degree());
    figures.put("stabilityBound", polynomial.stabilityBound());
    BlockMatrix local =
        matrix instanceof RowMatrix rows ? rows.local() : ((ElementMatrix) matrix).local();
    kernel = new RecurrenceKernel(local, weights);
    other = matrix.newVector();
    scratch = matrix.newVector();
  }

  @Override
  public void apply(double[] r, double[] z) {
    // The terms take turns in two vectors, so that the last lands in z.
    boolean even = polynomial.degree() % 2 == 0;
    double[] last = even ? z : other;
    double[] next = even ? other : z;
    kernel.start(polynomial.first(), r, last);
    // The first step has no older term, and what the free vector holds may not be finite.
    double[] older = last;
    for (Step step : polynomial.steps()) {
      Operands operands = new Operands(r, last, older, next);
      if (matrix instanceof RowMatrix rows) {
        advance(rows, step, operands);
      } else {
        advance((ElementMatrix) matrix, step, operands);
      }
      older = last;
      last = next;
      next = older;
    }
  }

  private void advance(ElementMatrix elements, Step step, Operands on) {
    ExchangePlan plan = elements.plan();
    BlockMatrix local = elements.local();
    SparseProduct.multiply(local, on.x(), scratch, plan.interiorCount(), plan.nodeCount());
    plan.begin(scratch, local.blockSize());
    kernel.advance(step, on, scratch, 0, plan.interiorCount());
    plan.end(scratch, local.blockSize(), Double::sum);
    kernel.finish(step, on, scratch, plan.interiorCount(), plan.nodeCount());
  }

  private void advance(RowMatrix rows, Step step, Operands on) {
    int size = rows.local().blockSize();
    rows.halo().begin(on.x(), size);
    Arrays.fill(on.x(), rows.ownedLength(), rows.halo().size() * size, 0);
    kernel.advance(step, on, scratch, 0, rows.local().rowCount());
    rows.halo().end(on.x(), size);
    for (int k = 0; k < rows.borderRows().length; k++) {
      kernel.addBlocks(step, on, scratch, rows.borderRows()[k], rows.firstGhost()[k]);
    }
  }

  @Override
  public Operator normed(Operator operator) {
    return scaledResidual ? new ScaledNorm(operator, weights) : operator;
  }

  @Override
  public String describe() {
    return description;
  }

  @Override
  public Map<String, Double> figures() {
    return figures;
  }
}
