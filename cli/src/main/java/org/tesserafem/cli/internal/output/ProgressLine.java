package org.tesserafem.cli.internal.output;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.tesserafem.krylov.internal.solve.Monitor;
import org.tesserafem.simulation.internal.result.Progress;

/**
 * Redraws one line on a terminal, and is silent elsewhere. It prints the notes when it closes, so
 * that a failed run shows them too.
 */
public final class ProgressLine implements Progress, Monitor, AutoCloseable {
  private static final long NANOS_BETWEEN_DRAWS = 100_000_000;
  private static final int BAR_WIDTH = 20;

  private final Console console;
  private final double tolerance;
  private final Set<String> notes = new LinkedHashSet<>();
  private long nextDraw = System.nanoTime();
  private int drawnWidth;
  private boolean stepping;

  public ProgressLine(Console console, double tolerance) {
    this.console = console;
    this.tolerance = tolerance;
  }

  @Override
  public synchronized void phase(String name) {
    if (console.terminal() && !stepping) {
      draw(name + " ...");
    }
  }

  /** The bar shows the share of the digits that the residual has gained. */
  @Override
  public synchronized void iteration(int count, double relativeResidual) {
    if (!stepping && isDue()) {
      double share = Math.log(relativeResidual) / Math.log(tolerance);

      draw(
          "solve "
              + bar(share)
              + " iteration "
              + count
              + ", residual "
              + Numbers.of(relativeResidual, 2));
    }
  }

  /** From the first time step on, the steps take the place of the iterations. */
  @Override
  public synchronized void step(int done, int all) {
    stepping = true;
    if (isDue()) {
      draw("time " + bar((double) done / all) + " step " + done + " of " + all);
    }
  }

  @Override
  public synchronized void note(String message) {
    notes.add(message);
  }

  /** Adds a result's notes to those heard, and returns each of them once. */
  public synchronized List<String> notesWith(List<String> more) {
    notes.addAll(more);
    return List.copyOf(notes);
  }

  @Override
  public synchronized void close() {
    if (drawnWidth > 0) {
      draw("");
    }
    console.notes(notes);
  }

  private boolean isDue() {
    if (!console.terminal() || System.nanoTime() - nextDraw < 0) {
      return false;
    }
    nextDraw = System.nanoTime() + NANOS_BETWEEN_DRAWS;
    return true;
  }

  private static String bar(double share) {
    int done = Math.max(0, Math.min(BAR_WIDTH, (int) (share * BAR_WIDTH)));
    return "[" + "#".repeat(done) + "-".repeat(BAR_WIDTH - done) + "]";
  }

  private void draw(String line) {
    console.err().print("\r" + line + " ".repeat(Math.max(0, drawnWidth - line.length())) + "\r");
    console.err().flush();
    drawnWidth = line.length();
  }
}
