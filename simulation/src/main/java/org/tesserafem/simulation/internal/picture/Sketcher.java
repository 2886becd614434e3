package org.tesserafem.simulation.internal.picture;

import org.jspecify.annotations.Nullable;
import org.tesserafem.cluster.internal.Communicator;
import org.tesserafem.mesh.internal.MeshData;
import org.tesserafem.simulation.internal.result.FieldPiece;

/** Sketches a subdomain's results. All that it is given lie on one mesh. */
public final class Sketcher {
  private final Communicator communicator;
  private final int mostPoints;
  private @Nullable Drawing drawing;

  /** Makes one of the sketchers that together draw at most so many points. */
  public Sketcher(Communicator communicator, int mostPoints) {
    this.communicator = communicator;
    this.mostPoints = mostPoints;
  }

  /**
   * Collective.
   *
   * @param mesh the piece's, with its share of the exterior
   */
  public Sketch sketch(MeshData mesh, FieldPiece piece) {
    int count = piece.pointNodes().length;
    if (drawing == null) {
      drawing =
          communicator.sum(count) <= mostPoints
              ? Drawing.inFull(mesh, piece)
              : Reduction.of(communicator, mesh, piece, mostPoints);
    }
    double[] all = piece.values();
    int width = all.length / count;
    int[] sources = drawing.sources();
    double[] values = new double[sources.length * width];
    for (int k = 0; k < sources.length; k++) {
      System.arraycopy(all, sources[k] * width, values, k * width, width);
    }
    double[] ranges = new double[2 * width];
    for (int column = 0; column < width; column++) {
      ranges[2 * column] = Double.POSITIVE_INFINITY;
      ranges[2 * column + 1] = Double.NEGATIVE_INFINITY;
    }
    for (int row = 0; row < all.length; row += width) {
      widen(ranges, all, row);
    }
    return new Sketch(drawing, values, ranges);
  }

  private static void widen(double[] ranges, double[] values, int row) {
    for (int at = 0; at < ranges.length; at += 2) {
      double value = values[row + at / 2];
      if (value < ranges[at] && Double.isFinite(value)) {
        ranges[at] = value;
      }
      if (value > ranges[at + 1] && Double.isFinite(value)) {
        ranges[at + 1] = value;
      }
    }
  }
}
