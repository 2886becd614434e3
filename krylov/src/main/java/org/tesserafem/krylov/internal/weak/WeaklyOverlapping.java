package org.tesserafem.krylov.internal.weak;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.tesserafem.krylov.internal.ilu.LocalSolver;
import org.tesserafem.krylov.internal.system.DistributedSystem;
import org.tesserafem.krylov.internal.system.Preconditioner;

/**
 * Each subdomain solves the {@link WholeProblem} for the restricted residual and keeps the values
 * in its own part, which are averaged on the interfaces (Jimack and Nadeem, 2002).
 */
final class WeaklyOverlapping implements Preconditioner {
  private final DistributedSystem system;
  private final Restriction restriction;
  private final LocalSolver solver;
  private final int[] fixedRows;
  private final int[] fixedUnknowns;

  /** By node, one over its count of holders, times the system's scale undone. */
  private final double[] weights;

  private final double[] restricted;
  private final double[] solution;
  private final double[] average;

  WeaklyOverlapping(DistributedSystem system, WholeProblem whole, LocalSolver solver) {
    this.system = system;
    this.solver = solver;
    restriction = whole.restriction();
    boolean[] fixed = whole.fixed();
    fixedRows = IntStream.range(0, fixed.length).filter(row -> fixed[row]).toArray();
    fixedUnknowns =
        IntStream.range(0, system.operator().length()).filter(system.hints()::isFixed).toArray();
    restricted = new double[fixed.length];
    solution = new double[fixed.length];
    weights = new double[system.plan().nodeCount()];
    average = new double[weights.length * system.blockSize()];
    Arrays.fill(weights, 1);
    system.plan().sum(weights, 1);
    Arrays.setAll(weights, node -> 1 / (weights[node] * system.scale()));
  }

  @Override
  public void apply(double[] r, double[] z) {
    int size = system.blockSize();
    restriction.restrict(r, restricted);
    for (int row : fixedRows) {
      restricted[row] = 0;
    }
    solver.solve(restricted, solution);
    keepOwn(solution, restriction.ownRows(), weights, size, average);
    system.plan().sum(average, size);
    System.arraycopy(average, 0, z, 0, system.operator().length());
    for (int unknown : fixedUnknowns) {
      z[unknown] = r[unknown] / system.diagonal()[unknown * size + unknown % size];
    }
  }

  private static void keepOwn(
      double[] whole, int[] rows, double[] weights, int size, double[] own) {
    for (int node = 0; node < rows.length; node++) {
      for (int c = 0; c < size; c++) {
        own[node * size + c] = weights[node] * whole[rows[node] * size + c];
      }
    }
  }

  @Override
  public String describe() {
    return "weakly-overlapping: "
        + solver.describe()
        + " on each subdomain's mesh of the whole domain";
  }

  @Override
  public Map<String, Double> figures() {
    double[] largest = {restricted.length - fixedRows.length, (double) solver.entries()};
    system.communicator().max(largest);
    Map<String, Double> figures = new LinkedHashMap<>();
    figures.put("largestLocalUnknowns", largest[0]);
    figures.put("largestFactorEntries", largest[1]);
    return figures;
  }
}
