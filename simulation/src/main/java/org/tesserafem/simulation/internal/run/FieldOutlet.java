package org.tesserafem.simulation.internal.run;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tesserafem.cluster.internal.Communicator;
import org.tesserafem.simulation.internal.result.FieldPiece;
import org.tesserafem.simulation.internal.result.Frames;

/**
 * Where a subdomain sends its fields.
 *
 * @param wantsFrames whether time steps and modes go too
 * @param mostCells the size of mesh past which a result goes piecewise
 */
record FieldOutlet(boolean wantsFrames, long mostCells, Consumer<Parcel> channel) {
  /** The size of a parcel of a piecewise result, whatever the size of a subdomain. */
  private static final long SLICE_BYTES = 16 << 20;

  @Nullable Frames frames(Communicator communicator) {
    return wantsFrames ? (subdomain, time, piece) -> send(communicator, time, piece) : null;
  }

  /** Collective. */
  void send(Communicator communicator, double time, FieldPiece piece) {
    boolean piecewise = communicator.sum(piece.cellSides().length) > (double) mostCells;
    int slices = piecewise ? piece.sliceCount(SLICE_BYTES) : 1;
    for (int slice = 0; slice < slices; slice++) {
      channel.accept(new Parcel(time, piecewise, slice, slices, piece.slice(slice, slices)));
    }
  }
}
