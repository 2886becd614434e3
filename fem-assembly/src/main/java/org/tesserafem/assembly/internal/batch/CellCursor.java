package org.tesserafem.assembly.internal.batch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tesserafem.assembly.element.Basis;
import org.tesserafem.assembly.form.Cell;
import org.tesserafem.assembly.form.Point;
import org.tesserafem.assembly.internal.lanes.Lanes;
import org.tesserafem.assembly.internal.quadrature.Points;
import org.tesserafem.assembly.internal.quadrature.Rule;
import org.tesserafem.assembly.internal.space.Layout;
import org.tesserafem.assembly.internal.space.Space;
import org.tesserafem.base.InputException;

/** The {@link Cell} that integrands see. It walks through a run one cell at a time. */
public final class CellCursor implements Cell {
  /** Bounds the memory of an integrand that asks for other points in every cell. */
  private static final int MOST_SITES = 128;

  private final Space space;
  private final CellRun run;
  private final Remarks remarks;
  private final double time;
  private final double @Nullable [] state;
  private final Basis basis;
  private final int[] table;
  private final int width;
  private final int blockSize;
  private final int spaceDimension;
  private final List<Site> sites = new ArrayList<>();
  private int index = -1;
  private int first;

  /** One reference point, on a batch of its own that follows this cursor when it is asked for. */
  private final class Site {
    final double[] reference;
    final Batch batch;
    final Cursor cursor;
    int passed;

    Site(double[] point) {
      reference = point.clone();
      batch = Batch.over(space, run, Rule.at(reference), remarks);
      cursor = new Cursor(batch, time, state);
    }

    Point catchUp() {
      while (index >= passed) {
        batch.advance();
        passed += batch.count();
      }
      cursor.moveTo(index - passed + batch.count());
      return cursor;
    }
  }

  /** Starts before the run's first cell. Takes the solution, if integrands may read it. */
  public CellCursor(
      Space space, CellRun run, Remarks remarks, double time, double @Nullable [] state) {
    this.space = space;
    this.run = run;
    this.remarks = remarks;
    this.time = time;
    this.state = state;
    Layout layout = space.layout();
    basis = layout.placement(0, run.block()).basis();
    table = space.table(run.block());
    width = layout.width(run.block());
    blockSize = layout.blockSize();
    spaceDimension = layout.mesh().spaceDimension();
  }

  /** Moves to the next cell; returns false when none is left. */
  public boolean advance() {
    if (++index == run.cells().length) {
      return false;
    }
    first = run.cells()[index] * width;
    return true;
  }

  public int nodeCount() {
    return width;
  }

  public int matrixNode(int node) {
    return table[first + Objects.checkIndex(node, width)];
  }

  /** Sets the flags, by parameter index, of those that have been read so far. */
  public void markParametersRead(boolean[] read) {
    for (Site site : sites) {
      for (int p = 0; p < read.length; p++) {
        read[p] |= site.cursor.parametersRead()[p];
      }
    }
  }

  /** Refuses results that are not numbers. */
  public void requireFinite(double[][] rows) {
    for (double[] row : rows) {
      int bad = Lanes.firstNotFinite(row, row.length);
      if (bad >= 0) {
        throw at(basis.shape().centre(basis.shape().dimension(), 0))
            .refusal(
                "a term of the model is "
                    + Points.number(row[bad])
                    + "; check the parameters there, and their units");
      }
    }
  }

  @Override
  public Basis basis() {
    return basis;
  }

  @Override
  public double position(int node, int axis) {
    return Objects.checkIndex(axis, 3) < spaceDimension
        ? space.positions()[matrixNode(node) * spaceDimension + axis]
        : 0;
  }

  @Override
  public double solution(int node, int component) {
    if (state == null) {
      throw new InputException("the model reads the solution in a cell matrix; only outputs may");
    }
    return state[matrixNode(node) * blockSize + Objects.checkIndex(component, blockSize)];
  }

  @Override
  public Point at(double[] reference) {
    for (int s = 0; s < sites.size(); s++) {
      if (Arrays.equals(sites.get(s).reference, reference)) {
        return sites.get(s).catchUp();
      }
    }
    if (reference.length != basis.shape().dimension()) {
      throw new InputException(
          "the model asks for the point "
              + Points.show(reference)
              + " of a "
              + basis.shape()
              + "; give one coordinate per axis of the reference cell");
    }
    if (sites.size() == MOST_SITES) {
      sites.remove(MOST_SITES - 1);
    }
    Site site = new Site(reference);
    sites.add(site);
    return site.catchUp();
  }
}
