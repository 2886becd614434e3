package org.tesserafem.assembly.internal.results;

import org.tesserafem.assembly.internal.batch.Batch;
import org.tesserafem.assembly.internal.batch.CellRun;
import org.tesserafem.assembly.internal.batch.Remarks;
import org.tesserafem.assembly.internal.form.DeclaredSlot;
import org.tesserafem.assembly.internal.quadrature.Rule;
import org.tesserafem.assembly.internal.space.Layout;
import org.tesserafem.assembly.internal.space.Space;

/** Evaluates the solution and the averaged outputs at given reference points of cells. */
public final class Sampling {
  private final Space space;
  private final double[] state;
  private final double[] averages;
  private final int stride;

  /** Receives one result at one point of each loaded cell. */
  @FunctionalInterface
  public interface Sink {
    /** The columns are the fields' components, then the outputs'. */
    void accept(Batch batch, int point, int column, double[] values);
  }

  /** Takes the averaged rows of {@link NodalSums}, whose width is {@code stride}. */
  public Sampling(Space space, double[] state, double[] averages, int stride) {
    this.space = space;
    this.state = state;
    this.averages = averages;
    this.stride = stride;
  }

  public int columns() {
    return space.layout().form().components().size() + stride - 1;
  }

  public void sample(CellRun run, double[][] points, Sink sink) {
    Layout layout = space.layout();
    int components = layout.form().components().size();
    Batch batch = Batch.over(space, run, Rule.at(points), new Remarks());
    double[][] coefficients = new double[batch.width()][batch.capacity()];
    double[] values = new double[batch.capacity()];
    while (batch.advance()) {
      for (int column = 0; column < columns(); column++) {
        int channel = column < components ? layout.channelOf(column) : 0;
        if (column < components) {
          batch.gather(channel, state, layout.blockSize(), layout.offsetOf(column), coefficients);
        } else {
          batch.gather(channel, averages, stride, column - components, coefficients);
        }
        for (int q = 0; q < points.length; q++) {
          batch.basis(channel).expand(DeclaredSlot.VALUE, q, coefficients, values);
          sink.accept(batch, q, column, values);
        }
      }
    }
  }
}
