package org.tesserafem.assembly.internal.batch;

import java.util.Arrays;
import org.tesserafem.assembly.internal.lanes.Lanes;
import org.tesserafem.assembly.internal.quadrature.Points;
import org.tesserafem.assembly.internal.quadrature.Quadrature;
import org.tesserafem.assembly.internal.quadrature.Rule;
import org.tesserafem.assembly.internal.space.Layout;
import org.tesserafem.assembly.internal.space.Space;
import org.tesserafem.mesh.CellShape;
import org.tesserafem.mesh.internal.MeshData;

/** Walks through a run of cells, a hundred or so at a time, at the points of one rule. */
public final class Batch {
  private final Space space;
  private final Rule rule;
  private final Remarks remarks;
  private final int[] cells;
  private final int[][] nodes;
  private final Geometry geometry;
  private final BasisLanes[] bases;
  private final int[] columns;
  private final CellRun run;
  private int next;
  private int count;
  private int serial;

  private Batch(Space space, CellRun run, Rule rule, int capacity, Remarks remarks) {
    this.space = space;
    this.run = run;
    this.rule = rule;
    this.remarks = remarks;
    Layout layout = space.layout();
    cells = new int[capacity];
    nodes = new int[layout.width(run.block())][capacity];
    geometry = new Geometry(layout, run.block(), rule, run.affine(), capacity);
    bases = new BasisLanes[layout.channels()];
    columns = new int[bases.length];
    for (int channel = 0; channel < bases.length; channel++) {
      bases[channel] =
          new BasisLanes(this, layout.placement(channel, run.block()), rule, run.affine());
      columns[channel] = layout.column(channel, run.block());
    }
  }

  /** Starts on a run, with as many lanes as keep the work arrays in cache. */
  public static Batch over(Space space, CellRun run, Rule rule, Remarks remarks) {
    int entries = space.layout().width(run.block()) * rule.size();
    // Multiples of 6 keep a lane on the same cell of a subdivided cube, and odd ones of a cache
    // line keep the arrays from sharing cache sets.
    int lanes = entries <= 24 ? 504 : entries <= 160 ? 168 : 72;
    return new Batch(space, run, rule, Math.min(lanes, run.cells().length), remarks);
  }

  /** Returns a rule on a run's cells or facets, exact for two basis functions times a degree. */
  public static Rule ruleFor(Layout layout, CellRun run, int extraDegree) {
    int highest = 1;
    for (int channel = 0; channel < layout.channels(); channel++) {
      highest = Math.max(highest, layout.placement(channel, run.block()).basis().highestDegree());
    }
    CellShape shape = layout.geometry(run.block()).shape();
    int degree = 2 * highest + extraDegree;
    return run.facet() < 0
        ? Quadrature.on(shape, degree)
        : Quadrature.onFacet(shape, run.facet(), degree);
  }

  /** Loads the run's next cells; returns false when none are left. */
  public boolean advance() {
    count = Math.min(cells.length, run.cells().length - next);
    if (count == 0) {
      return false;
    }
    System.arraycopy(run.cells(), next, cells, 0, count);
    next += count;
    serial++;
    for (int k = 0; k < nodes.length; k++) {
      Lanes.gatherIndices(nodes[k], space.table(run.block()), cells, nodes.length, k, count);
    }
    geometry.load(cells, count);
    return true;
  }

  /** Fills {@code out[a]} with entry {@code offset} of each cell's node a in one channel. */
  public void gather(int channel, double[] vector, int stride, int offset, double[][] out) {
    for (int a = 0; a < bases[channel].table().size(); a++) {
      Lanes.gather(out[a], vector, nodes(channel, a), stride, offset, count);
    }
  }

  /** Returns each cell's matrix node for one basis function. */
  public int[] nodes(int channel, int function) {
    return nodes[columns[channel] + function];
  }

  /** Returns where a channel starts among a cell's nodes. */
  public int column(int channel) {
    return columns[channel];
  }

  /** Returns the count of matrix nodes per cell. */
  public int width() {
    return nodes.length;
  }

  public Space space() {
    return space;
  }

  public CellRun run() {
    return run;
  }

  public Rule rule() {
    return rule;
  }

  Remarks remarks() {
    return remarks;
  }

  public Geometry geometry() {
    return geometry;
  }

  public BasisLanes basis(int channel) {
    return bases[channel];
  }

  /** Returns the cells now loaded, by their index within the block. */
  public int[] cells() {
    return cells;
  }

  public int count() {
    return count;
  }

  public int capacity() {
    return cells.length;
  }

  /** Returns a positive number that changes with every advance. */
  int serial() {
    return serial;
  }

  /** Names a loaded cell and a point in it, for a message. */
  public String place(int q, int lane) {
    MeshData mesh = space.layout().mesh();
    double[] position = new double[mesh.spaceDimension()];
    Arrays.setAll(position, axis -> geometry.position(q)[axis][lane]);
    int cell = mesh.blocks().get(run.block()).firstCell() + cells[lane];
    return "cell "
        + mesh.labels().cellTag().applyAsLong(cell)
        + " of "
        + mesh.labels().origin()
        + ", at "
        + Points.show(position);
  }
}
