package org.tesserafem.krylov.internal.direct;

import java.util.Arrays;
import org.tesserafem.linalg.internal.BlockMatrix;
import org.tesserafem.linalg.internal.dense.PartialLu;
import org.tesserafem.linalg.internal.dense.Team;

/**
 * Multifrontal LU with delayed pivots (Duff and Reid). Threads take whole subtrees first, and then
 * share the products within each front at the top. A front adds up its children in a fixed order,
 * so the bits do not depend on the threads.
 */
final class Multifrontal {
  private static final double[] CONSUMED = new double[0];

  private final LuInput input;
  private final Supernodes tree;
  private final Buckets children;

  /** The matrix's blocks, by the supernode that holds the earlier of their row and column. */
  private final Buckets blocks;

  private final int[] blockRows;
  private final Front[] fronts;
  private final double[][] complements;

  Multifrontal(LuInput input, Supernodes tree) {
    this.input = input;
    this.tree = tree;
    children = tree.children();
    fronts = new Front[tree.count()];
    complements = new double[tree.count()][];
    BlockMatrix matrix = input.matrix();
    int[] supernodeOf = new int[matrix.rowCount()];
    for (int s = 0; s < tree.count(); s++) {
      for (int k = tree.start()[s]; k < tree.start()[s + 1]; k += matrix.blockSize()) {
        supernodeOf[tree.order()[k] / matrix.blockSize()] = s;
      }
    }
    blockRows = new int[matrix.blockCount()];
    int[] owners = new int[matrix.blockCount()];
    for (int row = 0; row < matrix.rowCount(); row++) {
      for (int k = matrix.rowStart()[row]; k < matrix.rowStart()[row + 1]; k++) {
        blockRows[k] = row;
        owners[k] = Math.min(supernodeOf[row], supernodeOf[matrix.columns()[k]]);
      }
    }
    blocks = Buckets.of(owners, tree.count());
  }

  Front[] run(Team team) {
    Schedule schedule = Schedule.of(tree, team.size());
    factorSubtrees(schedule, team);
    if (schedule.top().length > 0) {
      Worker shared = new Worker(team);
      for (int s : schedule.top()) {
        shared.factor(s);
      }
    }
    return fronts;
  }

  private void factorSubtrees(Schedule schedule, Team team) {
    Worker[] workers = new Worker[team.size()];
    for (int worker = 0; worker < workers.length; worker++) {
      workers[worker] = new Worker(new Team(1));
    }
    team.forEach(
        schedule.root().length,
        (worker, t) -> {
          for (int s = schedule.first()[t]; s <= schedule.root()[t]; s++) {
            workers[worker].factor(s);
          }
        });
  }

  /** The work space for one front at a time. */
  private final class Worker {
    private final PartialLu lu;
    private final int[] localRow = new int[tree.unknowns()];
    private final int[] localColumn = new int[tree.unknowns()];
    private double[] front = new double[0];
    private int[] targetRows = new int[0];
    private int order;

    Worker(Team team) {
      lu = new PartialLu(team);
    }

    void factor(int s) {
      int delayed = 0;
      for (int c = children.from(s); c < children.to(s); c++) {
        delayed += delayedBy(children.item(c));
      }
      clear(tree.height(s) + delayed);
      int[] rows = labels(s, true, localRow);
      int[] columns = labels(s, false, localColumn);
      for (int at = blocks.from(s); at < blocks.to(s); at++) {
        addBlock(blocks.item(at));
      }
      for (int c = children.from(s); c < children.to(s); c++) {
        addComplement(children.item(c));
      }
      int pivots = lu.factor(front, tree.width(s) + delayed, rows, columns);
      double[] left = Arrays.copyOf(front, pivots * order);
      fronts[s] = new Front(pivots, rows, columns, left, copyRight(0, pivots, pivots));
      complements[s] = copyRight(pivots, order - pivots, pivots);
    }

    private int delayedBy(int child) {
      return fronts[child].order()
          - fronts[child].pivots()
          - (tree.height(child) - tree.width(child));
    }

    private void clear(int newOrder) {
      if (newOrder > PartialLu.MAX_ORDER) {
        throw FactorizationPlan.frontTooLarge(newOrder);
      }
      order = newOrder;
      if (order > targetRows.length) {
        front = new double[order * order];
        targetRows = new int[order];
      } else {
        Arrays.fill(front, 0, order * order, 0);
      }
    }

    /** Lists the front's rows or columns: its own, those that its children delayed, its border. */
    private int[] labels(int s, boolean ofRows, int[] local) {
      int[] labels = new int[order];
      int width = tree.width(s);
      System.arraycopy(tree.rows()[s], 0, labels, 0, width);
      int size = width;
      for (int c = children.from(s); c < children.to(s); c++) {
        Front child = fronts[children.item(c)];
        int delayed = delayedBy(children.item(c));
        System.arraycopy(
            ofRows ? child.rows() : child.columns(), child.pivots(), labels, size, delayed);
        size += delayed;
      }
      System.arraycopy(tree.rows()[s], width, labels, size, order - size);
      for (int i = 0; i < order; i++) {
        local[labels[i]] = i;
      }
      return labels;
    }

    private void addBlock(int k) {
      BlockMatrix matrix = input.matrix();
      int size = matrix.blockSize();
      int row = blockRows[k] * size;
      int column = matrix.columns()[k] * size;
      int corner = localColumn[tree.position()[column]] * order + localRow[tree.position()[row]];
      for (int i = 0; i < size; i++) {
        double rowScale = input.scaling().rows()[input.sourceRows()[row + i]];
        for (int j = 0; j < size; j++) {
          double value = matrix.values()[(k * size + i) * size + j];
          front[corner + j * order + i] += value * rowScale * input.scaling().columns()[column + j];
        }
      }
    }

    private void addComplement(int c) {
      Front child = fronts[c];
      int size = child.order() - child.pivots();
      for (int i = 0; i < size; i++) {
        targetRows[i] = localRow[child.rows()[child.pivots() + i]];
      }
      for (int j = 0; j < size; j++) {
        addColumn(
            complements[c],
            j * size,
            size,
            localColumn[child.columns()[child.pivots() + j]] * order);
      }
      complements[c] = CONSUMED;
    }

    private void addColumn(double[] complement, int from, int count, int column) {
      for (int i = 0; i < count; i++) {
        front[column + targetRows[i]] += complement[from + i];
      }
    }

    /** Copies some rows of the columns to the right of the pivots. */
    private double[] copyRight(int firstRow, int height, int pivots) {
      double[] copy = new double[height * (order - pivots)];
      for (int j = pivots; j < order; j++) {
        System.arraycopy(front, j * order + firstRow, copy, (j - pivots) * height, height);
      }
      return copy;
    }
  }
}
