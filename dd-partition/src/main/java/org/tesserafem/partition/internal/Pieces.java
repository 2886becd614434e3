package org.tesserafem.partition.internal;

import org.tesserafem.base.internal.WireReader;
import org.tesserafem.base.internal.WireWriter;

/** The source of a decomposition's pieces. Any thread may call it. */
interface Pieces {
  int EXTRACTED = 0;
  int BOXES = 1;
  int REGIONS = 2;
  int REFINED = 3;

  MeshPiece piece(int rank);

  /** Writes which kind this is, and what another process needs to have the same piece. */
  void write(WireWriter out, int rank);

  /** Returns the subdomain of each cell at the level that was partitioned, in a new array. */
  int[] cellParts();

  /** Makes the piece that {@link #write} described. */
  static MeshPiece read(WireReader in) {
    int kind = in.getInt();
    return switch (kind) {
      case EXTRACTED -> ExtractedPieces.read(in);
      case BOXES -> GridPieces.read(in);
      case REGIONS -> RegionPieces.read(in);
      case REFINED -> RefinedPieces.read(in);
      default -> throw new IllegalArgumentException("no pieces of kind " + kind);
    };
  }
}
