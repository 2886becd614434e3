package org.tesserafem.simulation.internal.run;

import org.jspecify.annotations.Nullable;
import org.tesserafem.base.internal.WireReader;
import org.tesserafem.base.internal.WireWriter;
import org.tesserafem.simulation.internal.picture.Sketch;
import org.tesserafem.simulation.internal.result.FieldPiece;

/**
 * Fields on their way from a subdomain to whoever started the run.
 *
 * @param time that of a frame, or {@link #FINAL}
 * @param piecewise whether the result is too large to be joined; the same from every subdomain
 * @param slice which of the subdomain's {@code slices} parcels for this time it is
 * @param sketch with the first slice, if a picture is wanted
 */
record Parcel(
    double time,
    boolean piecewise,
    int slice,
    int slices,
    FieldPiece piece,
    @Nullable Sketch sketch) {
  /** Stands for the time of the run's result, which follows all frames. */
  static final double FINAL = Double.POSITIVE_INFINITY;

  void write(WireWriter out) {
    out.putDouble(time);
    out.putBoolean(piecewise);
    out.putInt(slice);
    out.putInt(slices);
    piece.write(out);
    out.putBoolean(sketch != null);
    if (sketch != null) {
      sketch.write(out);
    }
  }

  static Parcel read(WireReader in) {
    return new Parcel(
        in.getDouble(),
        in.getBoolean(),
        in.getInt(),
        in.getInt(),
        FieldPiece.read(in),
        in.getBoolean() ? Sketch.read(in) : null);
  }
}
