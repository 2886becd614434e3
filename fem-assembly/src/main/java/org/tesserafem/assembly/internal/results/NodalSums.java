package org.tesserafem.assembly.internal.results;

import java.util.Arrays;
import java.util.List;
import org.tesserafem.assembly.internal.batch.Batch;
import org.tesserafem.assembly.internal.batch.CellCursor;
import org.tesserafem.assembly.internal.batch.CellRun;
import org.tesserafem.assembly.internal.batch.Cursor;
import org.tesserafem.assembly.internal.batch.Remarks;
import org.tesserafem.assembly.internal.element.Placement;
import org.tesserafem.assembly.internal.form.DeclaredOutput;
import org.tesserafem.assembly.internal.lanes.Lanes;
import org.tesserafem.assembly.internal.quadrature.Points;
import org.tesserafem.assembly.internal.quadrature.Rule;
import org.tesserafem.assembly.internal.space.Space;
import org.tesserafem.mesh.CellShape;

/**
 * Adds up each cell's outputs at the nodes of the first field, ready for averaging. A node's row
 * holds every output's components, and then the count of cells.
 */
public final class NodalSums {
  /** Sampling just inside a cell keeps to its side of a jump, and off a singular corner. */
  private static final double INSET = 1e-9;

  private final Space space;
  private final List<DeclaredOutput> outputs;
  private final double[] state;
  private final double time;
  private final Remarks remarks;
  private final int width;

  public NodalSums(
      Space space, List<DeclaredOutput> outputs, double[] state, double time, Remarks remarks) {
    this.space = space;
    this.outputs = outputs;
    this.state = state;
    this.time = time;
    this.remarks = remarks;
    int components = 0;
    for (DeclaredOutput output : outputs) {
      components += output.components().size();
    }
    width = components + 1;
  }

  /** Returns the length of a node's row. */
  public int width() {
    return width;
  }

  /** Tells, by parameter index, which ones the outputs read in a run's first cell. */
  public boolean[] parametersRead(CellRun run) {
    Batch batch = batchOver(run.only(run.cells()[0]));
    Cursor cursor = new Cursor(batch, time, state);
    batch.advance();
    cursor.sweep(new Sampler(batch));
    if (DeclaredOutput.anyByCell(outputs)) {
      CellOutputs.markParametersRead(
          new CellCursor(space, run, remarks, time, state), outputs, cursor.parametersRead());
    }
    return cursor.parametersRead();
  }

  public void add(CellRun run, double[] sums) {
    if (DeclaredOutput.anyByCell(outputs)) {
      CellOutputs.add(new CellCursor(space, run, remarks, time, state), outputs, sums, width);
    }
    Batch batch = batchOver(run);
    Cursor cursor = new Cursor(batch, time, state);
    Sampler sampler = new Sampler(batch);
    while (batch.advance()) {
      sampler.addTo(sums, cursor.sweep(sampler));
    }
  }

  private Batch batchOver(CellRun run) {
    Placement placement = space.layout().placement(0, run.block());
    CellShape shape = placement.basis().shape();
    double[] centre = shape.centre(shape.dimension(), 0);
    double[][] points = new double[placement.size()][];
    for (int a = 0; a < points.length; a++) {
      points[a] = placement.location(a);
      Points.addScaled(points[a], INSET, Points.difference(centre, points[a]));
    }
    return Batch.over(space, run, Rule.at(points), remarks);
  }

  private final class Sampler implements Cursor.Visitor {
    private final Batch batch;
    private final double[][][] samples;
    private final double[][] scratch = new double[outputs.size()][];
    private double[][] current;

    Sampler(Batch batch) {
      this.batch = batch;
      samples = new double[batch.rule().size()][width][batch.capacity()];
      for (double[][] point : samples) {
        Arrays.fill(point[width - 1], 1);
      }
      current = samples[0];
      Arrays.setAll(scratch, k -> new double[outputs.get(k).components().size()]);
    }

    @Override
    public void startPoint(int q) {
      current = samples[q];
    }

    @Override
    public void visit(Cursor point, int lane) {
      int column = 0;
      for (int k = 0; k < scratch.length; k++) {
        double[] components = scratch[k];
        outputs.get(k).integrand().accept(point, components);
        for (int c = 0; c < components.length; c++) {
          current[column++][lane] = components[c];
          components[c] = 0;
        }
      }
    }

    void addTo(double[] sums, Cursor.Variation variation) {
      for (int c = 0; c < width && variation == Cursor.Variation.CONSTANT; c++) {
        Arrays.fill(samples[0][c], samples[0][c][0]);
      }
      for (int a = 0; a < samples.length; a++) {
        double[][] point = samples[variation == Cursor.Variation.PER_POINT ? a : 0];
        for (int c = 0; c < width; c++) {
          Lanes.scatter(sums, batch.nodes(0, a), width, c, point[c], batch.count());
        }
      }
    }
  }
}
