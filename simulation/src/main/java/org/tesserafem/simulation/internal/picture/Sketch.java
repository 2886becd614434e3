package org.tesserafem.simulation.internal.picture;

import org.tesserafem.base.internal.WireReader;
import org.tesserafem.base.internal.WireWriter;

/** One subdomain's share of one frame of the picture. */
public final class Sketch {
  final Drawing drawing;

  /** A row for each point of the drawing. */
  final double[] values;

  /** The least and the greatest of each column, over all points of the piece, drawn or not. */
  final double[] ranges;

  Sketch(Drawing drawing, double[] values, double[] ranges) {
    this.drawing = drawing;
    this.values = values;
    this.ranges = ranges;
  }

  public void write(WireWriter out) {
    drawing.write(out);
    out.putDoubles(values);
    out.putDoubles(ranges);
  }

  public static Sketch read(WireReader in) {
    return new Sketch(Drawing.read(in), in.getDoubles(), in.getDoubles());
  }
}
