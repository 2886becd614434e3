package org.tesserafem.krylov.internal.direct;

import org.tesserafem.linalg.internal.dense.Team;

/** The LU factors of a scaled and permuted matrix. */
final class Lu implements Factor {
  private final Front[] fronts;
  private final Scaling scaling;
  private final int[] matrixRows;
  private final int[] matrixColumns;
  private final double[] byRow;
  private final double[] byColumn;
  private final double[] work;

  Lu(LuInput input, Supernodes tree, Team team) {
    int n = tree.unknowns();
    fronts = new Multifrontal(input, tree).run(team);
    scaling = input.scaling();
    matrixColumns = tree.order();
    matrixRows = new int[n];
    for (int k = 0; k < n; k++) {
      matrixRows[k] = input.sourceRows()[matrixColumns[k]];
    }
    byRow = new double[n];
    byColumn = new double[n];
    int largest = 0;
    for (Front front : fronts) {
      largest = Math.max(largest, front.order());
    }
    work = new double[largest];
  }

  @Override
  public void solve(double[] b, double[] x) {
    gather(b, matrixRows, scaling.rows(), byRow);
    for (Front front : fronts) {
      front.forward(byRow, work);
    }
    for (int s = fronts.length - 1; s >= 0; s--) {
      fronts[s].backward(byRow, byColumn, work);
    }
    scatter(byColumn, matrixColumns, scaling.columns(), x);
  }

  @Override
  public void solveTransposed(double[] b, double[] x) {
    gather(b, matrixColumns, scaling.columns(), byColumn);
    for (Front front : fronts) {
      front.forwardTransposed(byColumn, work);
    }
    for (int s = fronts.length - 1; s >= 0; s--) {
      fronts[s].backwardTransposed(byColumn, byRow, work);
    }
    scatter(byRow, matrixRows, scaling.rows(), x);
  }

  @Override
  public long entries() {
    long entries = 0;
    for (Front front : fronts) {
      entries += (long) front.left().length + front.right().length;
    }
    return entries;
  }

  @Override
  public Pivot smallestPivot() {
    int row = 0;
    double smallest = 1;
    for (Front front : fronts) {
      for (int k = 0; k < front.pivots(); k++) {
        double size = Double.isFinite(front.pivot(k)) ? Math.abs(front.pivot(k)) : 0;
        if (size < smallest) {
          smallest = size;
          row = matrixRows[front.rows()[k]];
        }
      }
    }
    return new Pivot(row, smallest);
  }

  @Override
  public Scaling scaling() {
    return scaling;
  }

  private static void gather(double[] from, int[] indices, double[] scales, double[] to) {
    for (int k = 0; k < indices.length; k++) {
      to[k] = from[indices[k]] * scales[indices[k]];
    }
  }

  private static void scatter(double[] from, int[] indices, double[] scales, double[] to) {
    for (int k = 0; k < indices.length; k++) {
      to[indices[k]] = from[k] * scales[indices[k]];
    }
  }
}
