package org.tesserafem.krylov.internal.direct;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import org.tesserafem.base.internal.IntList;
import org.tesserafem.linalg.internal.BlockMatrix;
import org.tesserafem.linalg.internal.dense.Panel;
import org.tesserafem.linalg.internal.dense.Team;

/**
 * Left-looking Cholesky by panels, which needs no memory beside the factor.
 *
 * <p>One thread finishes a panel: it loads the matrix's entries, subtracts the earlier panels'
 * updates in ascending order, and factors. So the bits do not depend on the threads. These take
 * whole subtrees first, then the top panels one by one, and wait only for a panel that they are
 * about to read, which pipelines the panels of a large supernode.
 */
final class LeftLooking {
  private final BlockMatrix matrix;
  private final Supernodes tree;
  private final Panel[] panels;
  private final int[] firstPanel;

  /** One for each column to eliminate. Later panels get their updates, but are not factored. */
  private final double[] inverseDiagonal;

  /** The updates that each panel receives; an update is a source panel and its first row. */
  private final Buckets updates;

  private final IntList sources = new IntList();
  private final IntList firstRows = new IntList();
  private final AtomicIntegerArray finished;
  private final ReentrantLock lock = new ReentrantLock();
  private final Condition progress = lock.newCondition();
  private volatile boolean abandoned;

  LeftLooking(BlockMatrix matrix, Supernodes tree, PanelLayout layout, double[] inverseDiagonal) {
    this.matrix = matrix;
    this.tree = tree;
    this.inverseDiagonal = inverseDiagonal;
    panels = layout.panels();
    firstPanel = layout.firstPanel();
    finished = new AtomicIntegerArray(panels.length);
    int[] panelOf = new int[tree.unknowns()];
    for (int p = 0; p < panels.length; p++) {
      Arrays.fill(panelOf, panels[p].row(0), panels[p].row(0) + panels[p].width(), p);
    }
    IntList targets = new IntList();
    for (int p = 0; p < panels.length && isEliminated(panels[p]); p++) {
      listUpdates(p, panelOf, targets);
    }
    updates = Buckets.of(targets.toArray(), panels.length);
  }

  private boolean isEliminated(Panel panel) {
    return panel.row(0) < inverseDiagonal.length;
  }

  private void listUpdates(int p, int[] panelOf, IntList targets) {
    Panel source = panels[p];
    for (int i = source.width(), last = -1; i < source.height(); i++) {
      if (panelOf[source.row(i)] != last) {
        last = panelOf[source.row(i)];
        targets.add(last);
        sources.add(p);
        firstRows.add(i);
      }
    }
  }

  /** Factors, and tells whether all pivots were positive. */
  boolean run(Team team) {
    Schedule schedule = Schedule.of(tree, team.size());
    IntList from = new IntList();
    IntList to = new IntList();
    for (int t = 0; t < schedule.root().length; t++) {
      from.add(firstPanel[schedule.first()[t]]);
      to.add(firstPanel[schedule.root()[t] + 1]);
    }
    for (int s : schedule.top()) {
      for (int p = firstPanel[s]; p < firstPanel[s + 1]; p++) {
        from.add(p);
        to.add(p + 1);
      }
    }
    Panel.Scratch[] scratch = new Panel.Scratch[team.size()];
    for (int worker = 0; worker < scratch.length; worker++) {
      scratch[worker] = new Panel.Scratch(tree.unknowns());
    }
    team.forEach(from.size(), (worker, t) -> finishAll(from.get(t), to.get(t), scratch[worker]));
    return !abandoned;
  }

  private void finishAll(int from, int to, Panel.Scratch scratch) {
    int p = from;
    try {
      while (p < to && !abandoned && finish(p, scratch)) {
        finished.set(p++, 1);
      }
    } finally {
      lock.lock();
      try {
        if (p < to) {
          abandoned = true;
        }
        progress.signalAll();
      } finally {
        lock.unlock();
      }
    }
  }

  private boolean finish(int p, Panel.Scratch scratch) {
    Panel panel = panels[p];
    scratch.select(panel);
    for (int j = 0; j < panel.width(); j++) {
      load(panel, j, scratch);
    }
    for (int at = updates.from(p); at < updates.to(p); at++) {
      int update = updates.item(at);
      int source = sources.get(update);
      if (finished.get(source) == 0 && !await(source)) {
        return false;
      }
      boolean more = update + 1 < sources.size() && sources.get(update + 1) == source;
      int end = more ? firstRows.get(update + 1) : panels[source].height();
      panel.subtract(panels[source], firstRows.get(update), end, scratch);
    }
    return !isEliminated(panel) || panel.factor(inverseDiagonal, scratch);
  }

  /** Loads a column from the matrix's row of the same unknown. */
  private void load(Panel panel, int j, Panel.Scratch scratch) {
    int size = matrix.blockSize();
    int column = panel.row(j);
    int unknown = tree.order()[column];
    int[] position = tree.position();
    for (int k = matrix.rowStart()[unknown / size], end = matrix.rowStart()[unknown / size + 1];
        k < end;
        k++) {
      int row = position[matrix.columns()[k] * size];
      int at = (k * size + unknown % size) * size;
      for (int i = Math.max(0, column - row); i < size; i++) {
        panel.add(row + i, j, matrix.values()[at + i], scratch);
      }
    }
  }

  private boolean await(int source) {
    lock.lock();
    try {
      while (finished.get(source) == 0 && !abandoned) {
        progress.awaitUninterruptibly();
      }
      return !abandoned;
    } finally {
      lock.unlock();
    }
  }
}
