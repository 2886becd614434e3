package org.tesserafem.simulation.internal.run;

import org.tesserafem.base.internal.WireReader;
import org.tesserafem.base.internal.WireWriter;
import org.tesserafem.simulation.internal.result.FieldPiece;

/**
 * Fields on their way from a subdomain to whoever started the run.
 *
 * @param time that of a frame, or {@link #FINAL}
 * @param piecewise whether the result is too large to be joined; the same from every subdomain
 * @param slice which of the subdomain's {@code slices} parcels for this time it is
 */
record Parcel(double time, boolean piecewise, int slice, int slices, FieldPiece piece) {
  /** Stands for the time of the run's result, which follows all frames. */
  static final double FINAL = Double.POSITIVE_INFINITY;

  void write(WireWriter out) {
    out.putDouble(time);
    out.putBoolean(piecewise);
    out.putInt(slice);
    out.putInt(slices);
    piece.write(out);
  }

  static Parcel read(WireReader in) {
    return new Parcel(
        in.getDouble(), in.getBoolean(), in.getInt(), in.getInt(), FieldPiece.read(in));
  }
}
