package org.tesserafem.linalg.internal.dense;

/**
 * Eliminates the leading rows and columns of a dense matrix by recursive LU with threshold
 * pivoting, and leaves their Schur complement in the rest. The matrix should be scaled to entries
 * of about 1.
 *
 * <p>A column whose large entries all lie outside the leading rows is passed over, and so becomes
 * part of the complement. The result has the same bits for any size of team.
 */
public final class PartialLu {
  /** The largest order whose square an array can hold. */
  public static final int MAX_ORDER = 46_340;

  /** Stands in for the pivot of a column of zeros, so that a null vector can be solved for. */
  public static final double NULL_PIVOT = 0x1p-200;

  /** The diagonal keeps the sparsity that was planned, so it is preferred down to this ratio. */
  private static final double DIAGONAL_THRESHOLD = 0.1;

  private static final double THRESHOLD = 0.01;
  private static final int UNBLOCKED_WIDTH = 8;
  private static final int TASK_ROWS = 512;
  private static final double FLOPS_WORTH_SHARING = 4e6;

  private final Team team;
  private final PackedProduct[] products;
  private double[] a = new double[0];
  private int[] rows = new int[0];
  private int[] columns = new int[0];
  private int order;
  private int leading;

  public PartialLu(Team team) {
    this.team = team;
    products = new PackedProduct[team.size()];
    for (int worker = 0; worker < products.length; worker++) {
      products[worker] = new PackedProduct();
    }
  }

  /**
   * Factors in place: a unit L below the diagonal, U on and above it.
   *
   * @param matrix a square matrix by columns, of the order of {@code rowLabels}
   * @param candidates how many leading rows and columns may be pivots
   * @param rowLabels is permuted as the rows are
   * @param columnLabels is permuted as the columns are
   * @return the count of pivots; all, when every row is a candidate
   */
  public int factor(double[] matrix, int candidates, int[] rowLabels, int[] columnLabels) {
    a = matrix;
    rows = rowLabels;
    columns = columnLabels;
    order = rowLabels.length;
    leading = candidates;
    int done = 0;
    for (int before = -1; done > before && done < leading; ) {
      before = done;
      done = eliminate(done, leading);
    }
    update(new Span(0, done), new Span(leading, order));
    return done;
  }

  /**
   * Takes what pivots it can in these columns, and returns where they end. The columns passed over
   * follow them, up to date.
   */
  private int eliminate(int from, int to) {
    if (to - from <= UNBLOCKED_WIDTH) {
      return eliminateUnblocked(from, to);
    }
    int middle = from + ((to - from) / 2 + UNBLOCKED_WIDTH - 1) / UNBLOCKED_WIDTH * UNBLOCKED_WIDTH;
    int first = eliminate(from, middle);
    update(new Span(from, first), new Span(middle, to));
    int passed = middle - first;
    for (int i = 0; i < Math.min(passed, to - middle); i++) {
      swapBoth(first + i, to - 1 - i);
    }
    int second = eliminate(first, to - passed);
    update(new Span(first, second), new Span(to - passed, to));
    return second;
  }

  private int eliminateUnblocked(int from, int to) {
    int k = from;
    for (int end = to; k < end; ) {
      int pivot = choosePivot(k);
      if (pivot < 0) {
        swapBoth(k, --end);
        continue;
      }
      swapRows(k, pivot);
      int column = k * order;
      if (Math.abs(a[column + k]) < Double.MIN_NORMAL) {
        a[column + k] = NULL_PIVOT;
      }
      scale(a, column + k + 1, order - k - 1, 1 / a[column + k]);
      for (int j = k + 1; j < to; j++) {
        subtractMultiple(a, j * order + k + 1, column + k + 1, order - k - 1, a[j * order + k]);
      }
      k++;
    }
    return k;
  }

  /** Returns the pivot's row in column k, or -1. */
  private int choosePivot(int k) {
    int column = k * order;
    int best = largest(a, column + k, column + leading);
    double max = Math.abs(a[best]);
    if (leading < order) {
      max = Math.max(max, Math.abs(a[largest(a, column + leading, column + order)]));
    }
    if (Math.abs(a[column + k]) >= DIAGONAL_THRESHOLD * max) {
      return k;
    }
    return Math.abs(a[best]) < THRESHOLD * max ? -1 : best - column;
  }

  private void update(Span pivots, Span targets) {
    if (pivots.size() == 0) {
      return;
    }
    Span below = new Span(pivots.to(), order);
    int width = PackedProduct.MAX_COLUMNS;
    double flops = 2.0 * pivots.size() * targets.size() * (order - pivots.from());
    if (team.size() == 1 || flops < FLOPS_WORTH_SHARING) {
      for (int j = 0; j < targets.pieces(width); j++) {
        products[0].solve(a, order, pivots, targets.piece(j, width));
        products[0].subtract(a, order, below, pivots, targets.piece(j, width));
      }
      return;
    }
    team.forEach(
        targets.pieces(width / 2),
        (worker, j) -> products[worker].solve(a, order, pivots, targets.piece(j, width / 2)));
    int down = below.pieces(TASK_ROWS);
    team.forEach(
        down * targets.pieces(width),
        (worker, t) ->
            products[worker].subtract(
                a,
                order,
                below.piece(t % down, TASK_ROWS),
                pivots,
                targets.piece(t / down, width)));
  }

  /** Swaps two rows and the same two columns, which keeps diagonal entries on the diagonal. */
  private void swapBoth(int i, int j) {
    if (i != j) {
      swapRows(i, j);
      swap(a, i * order, j * order, 1, order);
      swap(columns, i, j);
    }
  }

  private void swapRows(int i, int j) {
    if (i != j) {
      swap(a, i, j, order, order);
      swap(rows, i, j);
    }
  }

  private static void swap(int[] labels, int i, int j) {
    int kept = labels[i];
    labels[i] = labels[j];
    labels[j] = kept;
  }

  private static void swap(double[] a, int first, int second, int stride, int count) {
    for (int k = 0; k < count; k++) {
      double kept = a[first + k * stride];
      a[first + k * stride] = a[second + k * stride];
      a[second + k * stride] = kept;
    }
  }

  private static int largest(double[] a, int from, int to) {
    int best = from;
    double max = 0;
    for (int i = from; i < to; i++) {
      if (Math.abs(a[i]) > max) {
        max = Math.abs(a[i]);
        best = i;
      }
    }
    return best;
  }

  private static void scale(double[] a, int from, int count, double factor) {
    for (int i = from; i < from + count; i++) {
      a[i] *= factor;
    }
  }

  private static void subtractMultiple(double[] a, int to, int from, int count, double factor) {
    for (int i = 0; i < count; i++) {
      a[to + i] -= factor * a[from + i];
    }
  }
}
