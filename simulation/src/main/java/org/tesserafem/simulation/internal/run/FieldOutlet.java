package org.tesserafem.simulation.internal.run;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tesserafem.cluster.internal.Communicator;
import org.tesserafem.mesh.internal.MeshData;
import org.tesserafem.simulation.internal.picture.Sketch;
import org.tesserafem.simulation.internal.picture.Sketcher;
import org.tesserafem.simulation.internal.result.FieldPiece;
import org.tesserafem.simulation.internal.result.Frames;

/**
 * Where a subdomain sends its fields.
 *
 * @param wantsFrames whether time steps and modes go too
 * @param mostCells the size of mesh past which a result goes piecewise
 * @param picturePoints the most points of the picture; 0 for no picture
 */
record FieldOutlet(
    boolean wantsFrames, long mostCells, int picturePoints, Consumer<Parcel> channel) {
  /** The size of a parcel of a piecewise result, whatever the size of a subdomain. */
  private static final long SLICE_BYTES = 16 << 20;

  @Nullable Frames frames(Communicator communicator, Supplier<MeshData> mesh) {
    if (!wantsFrames) {
      return null;
    }
    Sketcher sketcher = new Sketcher(communicator, picturePoints);
    return (subdomain, time, piece) ->
        send(
            communicator,
            time,
            piece,
            picturePoints > 0 ? sketcher.sketch(mesh.get(), piece) : null);
  }

  /** Collective. */
  void sendResult(Communicator communicator, MeshData mesh, FieldPiece piece) {
    Sketch sketch =
        picturePoints > 0 ? new Sketcher(communicator, picturePoints).sketch(mesh, piece) : null;
    send(communicator, Parcel.FINAL, piece, sketch);
  }

  private void send(
      Communicator communicator, double time, FieldPiece piece, @Nullable Sketch sketch) {
    boolean piecewise = communicator.sum(piece.cellSides().length) > (double) mostCells;
    int slices = piecewise ? piece.sliceCount(SLICE_BYTES) : 1;
    for (int slice = 0; slice < slices; slice++) {
      channel.accept(
          new Parcel(
              time,
              piecewise,
              slice,
              slices,
              piece.slice(slice, slices),
              slice == 0 ? sketch : null));
    }
  }
}
